using SchedBench.Problems.UniformDeadlines;

namespace SchedBench.Generators.Hunting;

/// <summary>Deadlines from impossible to absent, under each of the three objectives.</summary>
public sealed class UniformDeadlinesSampler : Sampler
{
    public override Problem Problem => Problem.Of(typeof(UniformDeadlinesInstance));

    public override IReadOnlyList<string[]> Units =>
    [
        ["processing", "deadline", "due"],
        ["processing", "speeds"],
        ["completionWeight", "latenessWeight", "makespanWeight"],
    ];

    public override Instance Draw(int n, SeededRandom random)
    {
        var (speeds, longest, divisor) = (DrawSpeeds(random), Pick(random, 3, 6, 10, 10, 40), DrawDivisor(random));
        var works = Each(n, () => random.Between(1, longest));
        var slack = (long)(works.Sum() / speeds.Sum() * Pick(random, 1, 1.5, 2)) + 1;
        var deadlineShare = Pick(random, 0, 0.3, 0.6, 0.6, 1);
        var objective = random.Chance(0.6) ? DeadlineObjective.TotalCompletion
            : Pick(random, DeadlineObjective.LatenessFirst, DeadlineObjective.Weighted);

        // The first job's due date gives Lmax a meaning.
        var jobs = works.Select((work, job) => new DeadlineJob(
            work / divisor,
            random.Chance(deadlineShare) ? (Math.Ceiling(work / speeds.Max()) + random.Between(0, slack)) / divisor
                : double.PositiveInfinity,
            objective != DeadlineObjective.TotalCompletion && (job == 0 || random.Chance(0.8))
                ? random.Between(0, slack) / divisor : double.PositiveInfinity));
        var weights = new ObjectiveWeights(random.Between(0, 2), random.Between(0, 4), random.Between(0, 4));
        return new UniformDeadlinesInstance([.. speeds], [.. jobs])
        {
            Objective = objective,
            Weights = objective == DeadlineObjective.Weighted && weights != default
                ? weights
                : ObjectiveWeights.CompletionOnly,
        };
    }

    public override Instance InBasicForm(Instance instance) =>
        instance is UniformDeadlinesInstance other
            && (other.Objective != DeadlineObjective.TotalCompletion || other.Jobs.Any(job => job.HasDue))
            ? new UniformDeadlinesInstance(
                other.Speeds, [.. other.Jobs.Select(job => job with { Due = double.PositiveInfinity })])
            : instance;
}
