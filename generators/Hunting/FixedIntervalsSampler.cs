using SchedBench.Problems.FixedIntervals;

namespace SchedBench.Generators.Hunting;

/// <summary>
/// Both start rules, and each special case that has an algorithm of its own as often as the general one.
/// </summary>
public sealed class FixedIntervalsSampler : Sampler
{
    public override Problem Problem => Problem.Of(typeof(FixedIntervalsInstance));

    public override IReadOnlyList<string[]> Units => [["release", "slow", "fast"], ["slowCost", "fastCost"]];

    public override Instance Draw(int n, SeededRandom random)
    {
        var (dates, gap, origin) = (Pick(random, 1, 2, 3, n, 2 * n), Pick(random, 1, 1, 2, 3), DrawOrigin(random));
        var longestSlow = Pick(random, 3, 6, 12) * gap;

        // Unit times, times that fit between two release dates, or any.
        var longestFast = Pick(random, 1, gap, longestSlow);
        var slowCost = random.Between(1, 5);
        return new FixedIntervalsInstance(
            Pick(random, StartRule.Fixed, StartRule.Variable),
            slowCost,
            random.Between(1, Pick(random, 2, 3, 5) * slowCost),
            [.. Each(n, () =>
            {
                var slow = random.Between(1, longestSlow);
                return new IntervalTask(
                    origin + gap * random.Index(dates), slow, random.Between(1, Math.Min(slow, longestFast)));
            })]);
    }
}
