using SchedBench.Problems.EqualPreemptive;

namespace SchedBench.Generators.Hunting;

/// <summary>Releases close enough for jobs to wait, which is where preemption can pay.</summary>
public sealed class EqualPreemptiveSampler : Sampler
{
    public override Problem Problem => Problem.Of(typeof(EqualPreemptiveInstance));

    public override IReadOnlyList<string[]> Units => [["length", "release"]];

    public override Instance Draw(int n, SeededRandom random)
    {
        var (m, p) = (Pick(random, 1, 2, 2, 2, 3, 3, 4), Pick(random, 1L, 2, 3, 4, 5, 7, 12, 100));
        var (origin, divisor) = (DrawOrigin(random), DrawDivisor(random));
        var lastRelease = n * p * Pick(random, 1, 2, 3, 4, 4, 6) / (4 * m);
        return new EqualPreemptiveInstance(
            m, p / divisor, [.. Each(n, () => origin + random.Between(0, lastRelease) / divisor)]);
    }
}
