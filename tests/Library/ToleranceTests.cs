using SchedBench.Problems.OrderedCompletion;
using SchedBench.Problems.UniformDeadlines;

namespace SchedBench.Tests;

/// <summary>The checker tells an exact schedule from one that its tolerance lets through.</summary>
public class ToleranceTests
{
    private const double Hair = 1e-8;

    private static readonly OrderedCompletionInstance TwoJobs =
        new([1], Criterion.Makespan, [new(0.1, Release: 0.2), new(0.4, Deadline: 0.7)]);

    [Theory]
    [InlineData(0, 0, 0, 0, false)]
    [InlineData(-Hair, -Hair, 0, 0, true)]
    [InlineData(0, -Hair, 0, 0, true)]
    [InlineData(0, 0, -Hair, -Hair, true)]
    [InlineData(0, 0, Hair, Hair, true)]
    public void A_rule_broken_by_a_hair_needs_the_tolerance_and_rounding_does_not(
        double start, double end, double nextStart, double nextEnd, bool needsTolerance)
    {
        Piece<double>[] pieces =
            [new(0, 0, 0.2 + start, 0.2 + 0.1 + end), new(1, 0, 0.3 + nextStart, 0.2 + 0.1 + 0.4 + nextEnd)];
        var result = TwoJobs.Problem.Check(TwoJobs, Schedule.Of(pieces));
        Assert.Equal((true, needsTolerance), (result.IsValid, result.NeedsTolerance));
    }

    [Theory]
    [InlineData(0, true, false)]
    [InlineData(Hair, true, true)]
    [InlineData(1e-3, false, false)]
    public void So_does_a_lateness_that_is_not_quite_the_least(double delay, bool isValid, bool needsTolerance)
    {
        var instance = new UniformDeadlinesInstance([1], [new(1, Due: 0)])
        {
            Objective = DeadlineObjective.LatenessFirst,
        };
        var result = instance.Problem.Check(instance, Schedule.Of([new Piece<double>(0, 0, delay, delay + 1)]));
        Assert.Equal((isValid, needsTolerance), (result.IsValid, result.NeedsTolerance));
    }
}
