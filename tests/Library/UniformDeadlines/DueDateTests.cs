using SchedBench.Problems.UniformDeadlines;
using SchedBench.Solvers.UniformDeadlines;
using static SchedBench.Tests.UniformDeadlines.Samples;

namespace SchedBench.Tests.UniformDeadlines;

public class DueDateTests
{
    // Short job first gives ΣC 5 and Lmax 1, and long job first ΣC 7 and Lmax 0.
    private static readonly UniformDeadlinesInstance TwoJobs = new([1], [new(1, Due: 9), new(3, Due: 3)]);

    [Fact]
    public void Lateness_first_gives_up_total_completion_for_it() => Assert.All(
        new Solver[] { new BranchAndBoundSolver(), new SmithSolver(), new MipSolver(), new JopFastSpSolver() },
        solver =>
        {
            Assert.Equal(5, solver.SolveChecked(TwoJobs).Value(), 1e-9);
            Assert.Equal(
                7, solver.SolveChecked(TwoJobs with { Objective = DeadlineObjective.LatenessFirst }).Value(), 1e-9);
        });

    [Theory]
    [InlineData(1, 1, 0, 6)]
    [InlineData(1, 3, 0, 7)]
    [InlineData(0, 1, 0, 0)]
    [InlineData(2, 0, 0.5, 12)]
    public void The_weights_decide_the_order(double completion, double lateness, double makespan, double optimum)
    {
        var entry = new InstanceEntry(Weighted(TwoJobs, completion, lateness, makespan)) { Optimum = new(optimum) };
        new ParametricSolver().AssertProves(entry);
        new MipSolver().AssertProves(entry);
        Assert.Equal(Status.Unsupported, new BranchAndBoundSolver().SolveChecked(entry).Status);
    }

    [Fact]
    public void Lateness_first_agrees_with_the_mip() => Small(5).ForSamples(10, instance =>
        new BranchAndBoundSolver()
            .AssertProves((instance with { Objective = DeadlineObjective.LatenessFirst }).SolvedBy(new MipSolver())));

    [Theory]
    [InlineData(1, 2, 0)]
    [InlineData(1, 0, 3)]
    [InlineData(0, 1, 2)]
    [InlineData(0.5, 1.5, 1)]
    public void The_weighted_objective_agrees_with_the_mip(double completion, double lateness, double makespan) =>
        Small(5).ForSamples(8, instance => new ParametricSolver()
            .AssertProves(Weighted(instance, completion, lateness, makespan).SolvedBy(new MipSolver())));

    // Three sets of jobs fit exactly at the least Lmax. An Lmax lower by 3e-11 would cost 14 in ΣC.
    [Fact]
    public void Rounding_in_the_least_lateness_rules_out_no_exact_fit()
    {
        DeadlineJob[] jobs =
        [
            new(0.8, 0.04), new(0.3, 0.047), new(0.7, 0.0806), new(0.5, 0.23888), new(100, 5.107224), new(0.8, 313),
            new(200, 14.1335552), new(0.9, 14.3585552), new(4000, 1012.734342208, Due: 781), new(20000, Due: 762),
        ];
        var instance = new UniformDeadlinesInstance([20, 4], [.. jobs]) { Objective = DeadlineObjective.LatenessFirst };
        Assert.Equal(2059.1673255678, new BranchAndBoundSolver().SolveChecked(instance).Value(), 1e-6);
    }

    // The long job sets Lmax at 0.25, and the short ones may be as late. Its rounding exceeds their whole tolerance.
    [Fact]
    public void The_rounding_of_a_long_job_does_not_convict_a_short_one()
    {
        DeadlineJob[] jobs = [new(10, Due: 5), new(1, 2, Due: 3), new(8e9 + 1, Due: 2e9), new(4, Due: 7), new(3)];
        var instance = new UniformDeadlinesInstance([2, 4, 2], [.. jobs])
        {
            Objective = DeadlineObjective.LatenessFirst,
        };
        var solution = new BranchAndBoundSolver().SolveChecked(instance);
        Assert.Equal(0.25, instance.Problem.Check(instance, solution.Schedule!).Measures["max_lateness"], 1e-5);
    }

    [Fact]
    public void Timestamps_as_due_dates_only_shift_the_lateness()
    {
        var instance = Draw("tight", "n=6 m=3 goal=lateness-first");
        instance = instance with { Jobs = [.. instance.Jobs.Select(job => job with { Due = Math.Round(job.Due) })] };
        var shifted = instance with { Jobs = [.. instance.Jobs.Select(job => job with { Due = job.Due + 1.7e9 })] };
        Assert.Equal(new BranchAndBoundSolver().SolveChecked(instance).Value(),
            new BranchAndBoundSolver().SolveChecked(shifted).Value(), 1e-9);
        Assert.Equal(
            new ParametricSolver().SolveChecked(Weighted(instance, 1, 2, 1)).Value() - 2 * 1.7e9,
            new ParametricSolver().SolveChecked(Weighted(shifted, 1, 2, 1)).Value(), 1e-5);
    }

    [Theory]
    [InlineData(310, None)]
    [InlineData(30, 0)]
    public void An_unproven_weighted_answer_is_feasible_with_a_bound(int n, double timeLimit)
    {
        var solution =
            new ParametricSolver().SolveChecked(Draw("tight", $"n={n} m=3 goal=weighted"), timeLimit: timeLimit);
        Assert.Equal((Status.Feasible, timeLimit == 0), (solution.Status, solution.HitTimeLimit));
        Assert.InRange(solution.Bound!.Value.ToDouble(), 0.3 * solution.Value(), solution.Value());
    }

    [Fact]
    public void With_no_time_to_find_the_least_lateness_there_is_no_answer() => Assert.Equal(
        Status.Timeout,
        new RecurrenceSolver().SolveChecked(Draw("tight", "n=30 m=3 goal=lateness-first"), timeLimit: 0).Status);

    private static UniformDeadlinesInstance Weighted(
        UniformDeadlinesInstance instance, double completion, double lateness, double makespan) =>
        instance with { Objective = DeadlineObjective.Weighted, Weights = new(completion, lateness, makespan) };
}
