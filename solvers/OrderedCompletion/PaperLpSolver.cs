using SchedBench.Problems.OrderedCompletion;
using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>
/// The method of Kravchenko and Werner (2010) for a fixed order: one <see cref="PaperLp"/>, then a flow.
/// </summary>
public abstract class PaperLpSolver : WholeLpSolver
{
    // Rows (2.5) and (2.6) divide by the speeds. Beyond this ratio, GLOP fails or calls feasible models infeasible.
    private const double WidestSpeedRatio = 1e6;

    private static readonly Parameter<string> Keep =
        Parameter.Choice("misprint", "a slip of the paper to leave uncorrected", Keywords.All<Misprint>())
            .OrElse("none");

    private protected PaperLpSolver(LpEngine engine)
        : base(engine)
    {
    }

    public override string Name => $"paper-lp-{Engine.Name}";

    public override IReadOnlyList<Parameter> Options => [.. base.Options, Keep];

    public override IReadOnlyList<Column> Counters =>
        [new("z", "distinct releases, due dates and deadlines"), .. base.Counters];

    private protected override Solution Solve(OrderedCompletionInstance instance, Sequence jobs, SolveContext context)
    {
        var misprint = Keywords.Parse<Misprint>(context.Options.Get(Keep));
        if (misprint is Misprint.StartAtDue or Misprint.ClosedTardiness
            && instance.Objective != Criterion.WeightedTardiness)
        {
            return Solution.Unsupported("that misprint is in section 3, which is about weighted-tardiness only.");
        }

        if (jobs.Speeds[0] > WidestSpeedRatio * jobs.Speeds[^1])
        {
            return Solution.Unsupported(
                "its speeds span more than six powers of ten, beyond the engine's precision. Use lazy-cuts.");
        }

        var lp = new PaperLp(jobs, Array.ConvertAll(jobs.Jobs, job => instance.Jobs[job.Job].Due), misprint);
        var solution = SolveWhole(instance, jobs, lp, context);
        solution.Counters["z"] = lp.Z;
        return solution;
    }
}

/// <inheritdoc cref="PaperLpSolver"/>
public sealed class GlopPaperLpSolver() : PaperLpSolver(LpEngine.Glop)
{
    public override string Summary => "the paper's O(mn²z) linear program, corrected, solved by GLOP";
}

/// <inheritdoc cref="PaperLpSolver"/>
public sealed class HighsPaperLpSolver() : PaperLpSolver(LpEngine.Highs)
{
    public override string Summary => "the paper's O(mn²z) linear program, corrected, solved by HiGHS";
}
