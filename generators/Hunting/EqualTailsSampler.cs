using SchedBench.Problems.EqualTails;

namespace SchedBench.Generators.Hunting;

/// <summary>Jobs that compete for the machines, with tails, due dates or deadlines.</summary>
public sealed class EqualTailsSampler : Sampler
{
    public override Problem Problem => Problem.Of(typeof(EqualTailsInstance));

    public override IReadOnlyList<string[]> Units => [["length", "release", "tail", "due", "deadline"]];

    public override Instance Draw(int n, SeededRandom random)
    {
        var (m, p, origin) =
            (DrawMachines(random), Pick(random, 1L, 2, 2, 3, 3, 4, 5, 8, 20, 1000), DrawOrigin(random));
        var busy = (n + m - 1) / m * p;
        var (lastRelease, longestTail) =
            (busy * Pick(random, 1, 2, 3, 3, 4, 6) / 4, (busy + p) * Pick(random, 2, 4, 4, 6) / 4);
        var releases = Each(n, () => origin + random.Between(0, lastRelease));
        var tails = Each(n, () => random.Between(0, longestTail));

        // Where the later jobs are the more urgent, it pays to leave a machine idle.
        if (random.Chance(0.4))
        {
            Array.Sort(releases);
            Array.Sort(tails);
        }

        // Deadlines near the least makespan, so that some can be met and some cannot.
        var form =
            Pick(random, UrgencyForm.Tail, UrgencyForm.Tail, UrgencyForm.Tail, UrgencyForm.Due, UrgencyForm.Deadline);
        var end = releases.Zip(tails, (release, tail) => release + p + tail).Max()
            + random.Between(form == UrgencyForm.Due ? -busy : -1, busy / 2 + 1);
        return new EqualTailsInstance(
            m, p, form, [.. releases], [.. tails.Select(tail => form == UrgencyForm.Tail ? tail : end - tail)]);
    }

    public override Instance InBasicForm(Instance instance) =>
        instance is EqualTailsInstance { Form: not UrgencyForm.Tail, Urgencies: var dates } dated
        ? dated with { Form = UrgencyForm.Tail, Urgencies = [.. dates.Select(date => dates.Max() - date)] }
        : instance;
}
