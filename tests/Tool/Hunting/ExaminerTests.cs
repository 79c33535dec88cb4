using SchedBench.Hunting;
using SchedBench.Planning;
using SchedBench.Problems.EqualTails;
using SchedBench.Problems.OrderedCompletion;
using SchedBench.Running;
using SchedBench.Tests.Extensions;

namespace SchedBench.Tests.Hunting;

/// <summary>What a hunt believes, and whom it blames.</summary>
public sealed class ExaminerTests : IDisposable
{
    private readonly Cli cli = new();
    private readonly Catalog catalog;
    private readonly List<string> warnings = [];

    public ExaminerTests() => catalog = ExperimentFile.LoadCatalog(
        cli.PathTo(cli.Write("own.yaml", $"solvers: {{ faulty: {{ assembly: {Own.Assembly} }} }}")));

    public void Dispose() => cli.Dispose();

    // The jobs miss the deadline by 1 in 2 × 10⁷. The LP of compact-lp-glop lets that pass, and so does the checker.
    [Fact]
    public void A_schedule_that_needs_the_tolerance_refutes_nobody()
    {
        var instance = new OrderedCompletionInstance(
            [1], Criterion.Makespan, [new(10_125_000), new(10_125_000, Deadline: 20_249_999)]);
        var lenient = Choose(instance, "compact-lp-glop");
        Assert.Equal(Status.Optimal, DirectSolve.Solve(new InstanceEntry(instance), [lenient], 60).Solution.Status);
        using var examiner = Examine(instance, "lazy-cuts");

        Assert.Null(examiner.FirstFault([new Specimen(instance)], CancellationToken.None));
        Assert.Equal(1, examiner.Tally.Answered);
    }

    [SkippableTheory]
    [InlineData(1_000_000, 0, true)]
    [InlineData(1, 1_700_000_000, false)]
    public void A_solver_that_is_slow_on_large_numbers_gets_no_more_of_them(long length, long release, bool isStretched)
    {
        Own.NeedLinux();
        var specimen = new Specimen(new EqualTailsInstance(1, length, UrgencyForm.Tail, [release], [0]), isStretched);
        using var examiner = Examine(specimen.Instance, "faulty:fault=loop", seconds: 0.1);

        Assert.Null(examiner.FirstFault([specimen, specimen], CancellationToken.None));
        Assert.Equal((1, 0), (examiner.Tally.Tried, examiner.Digits));
        Assert.Contains("goes on with --digits 0", Assert.Single(warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_rival_that_shares_the_fault_hides_nothing()
    {
        var instance = InstanceJson.Parse(Own.TwoJobs).Instance;
        using var examiner = Examine(instance, "faulty:fault=optimal", against: "faulty:fault=optimal:from=2");

        var finding = examiner.FirstFault([new Specimen(instance)], CancellationToken.None);

        Assert.Contains("barriers has a checked schedule with 3", finding.Fault, StringComparison.Ordinal);
    }

    [Fact]
    public void A_rival_that_fails_is_dropped_with_a_warning()
    {
        var instance = InstanceJson.Parse(Own.TwoJobs).Instance;
        using var examiner = Examine(instance, "barriers", against: "faulty:fault=throw");

        Assert.Null(examiner.FirstFault([new Specimen(instance)], CancellationToken.None));
        Assert.Contains("no longer used", Assert.Single(warnings), StringComparison.Ordinal);
    }

    private SolverChoice Choose(Instance instance, string solver) =>
        solver is null ? null : catalog.Choose(instance.Problem, new TextNode(solver, "solver"));

    private Examiner Examine(Instance instance, string hunted, double seconds = 60, string against = null)
    {
        var settings = new HuntSettings(
            Seed: 1, MostJobs: 8, Digits: 6, new(seconds, 4L << 30), Choose(instance, against), IsHeuristic: false);
        return new Examiner(catalog, Choose(instance, hunted), settings, notice: _ => { }, warnings.Add);
    }
}
