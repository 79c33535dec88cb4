using SchedBench.Hunting;
using SchedBench.Planning;
using SchedBench.Problems.EqualTails;
using SchedBench.Problems.OrderedCompletion;
using SchedBench.Running;
using SchedBench.Tests.Extensions;

namespace SchedBench.Tests.Hunting;

/// <summary>A solver that is right must not be blamed.</summary>
public sealed class ExaminerTests
{
    private readonly List<string> warnings = [];

    // The jobs miss the deadline by 1 in 2 × 10⁷. The LP of compact-lp-glop lets that pass, and so does the checker.
    [Fact]
    public void A_schedule_that_needs_the_tolerance_refutes_nobody()
    {
        var instance = new OrderedCompletionInstance(
            [1], Criterion.Makespan, [new(10_125_000), new(10_125_000, Deadline: 20_249_999)]);
        var lenient = Choose(Catalog.BuiltIn, instance, "compact-lp-glop");
        Assert.Equal(Status.Optimal, DirectSolve.Solve(new InstanceEntry(instance), [lenient], 60).Solution.Status);
        using var examiner = Examine(Catalog.BuiltIn, Choose(Catalog.BuiltIn, instance, "lazy-cuts"), seconds: 60);

        Assert.Null(examiner.FirstFault([new Specimen(instance)], CancellationToken.None));
        Assert.Equal(1, examiner.Tally.Answered);
    }

    [SkippableFact]
    public void A_solver_that_is_slow_on_large_numbers_gets_no_more_of_them()
    {
        Own.NeedLinux();
        using var cli = new Cli();
        var file = cli.Write("own.yaml", $"solvers: {{ faulty: {{ assembly: {Own.Assembly} }} }}");
        var catalog = ExperimentFile.LoadCatalog(cli.PathTo(file));
        var instance = new EqualTailsInstance(1, 1_000_000, UrgencyForm.Tail, [0], [0]);
        var specimen = new Specimen(instance, isStretched: true);
        using var examiner = Examine(catalog, Choose(catalog, instance, "faulty:fault=loop"), seconds: 0.1);

        Assert.Null(examiner.FirstFault([specimen, specimen], CancellationToken.None));
        Assert.Equal((1, 0), (examiner.Tally.Tried, examiner.Digits));
        Assert.Contains("goes on with --digits 0", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private static SolverChoice Choose(Catalog catalog, Instance instance, string solver) =>
        catalog.Choose(instance.Problem, new TextNode(solver, "solver"));

    private Examiner Examine(Catalog catalog, SolverChoice hunted, double seconds)
    {
        var settings = new HuntSettings(
            Seed: 1, MostJobs: 8, Digits: 6, new SolveLimits(seconds, 4L << 30), Against: null, IsHeuristic: false);
        return new Examiner(catalog, hunted, settings, notice: _ => { }, warnings.Add);
    }
}
