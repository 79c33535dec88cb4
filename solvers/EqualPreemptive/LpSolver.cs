using SchedBench.Problems.EqualPreemptive;
using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.EqualPreemptive;

/// <summary>
/// The paper's method: one <see cref="NormalScheduleLp"/>, whose solution is an optimal schedule (Theorem 5).
/// </summary>
public abstract class LpSolver : Solver<EqualPreemptiveInstance>
{
    private readonly LpEngine engine;

    private protected LpSolver(LpEngine engine) => this.engine = engine;

    public override string Name => $"lp-{engine.Name}";

    public override string WorkStep => LpEngine.WorkStep;

    public override IReadOnlyList<Column> Counters => LpEngine.Counters;

    public override IReadOnlyList<Parameter> Options => engine.Options;

    public override bool IsExact => true;

    protected override Solution Solve(EqualPreemptiveInstance instance, SolveContext context)
    {
        var started = context.ElapsedSeconds;
        var order = new ReleaseOrder(instance);
        var lp = new NormalScheduleLp(order.Releases, instance.Machines, instance.Length);
        var built = context.ElapsedSeconds;
        var result = engine.Solve(lp.Model, context);
        var counters = LpEngine.Count(lp.Model, result, built - started, context.ElapsedSeconds - built);
        if (!result.HasSolution)
            return result.WithoutSchedule() with { Counters = counters };

        var pieces = new List<Piece<double>>();
        var flowTime = lp.AddPieces(result.Values, order.Jobs, pieces);
        var schedule = Schedule.Of(pieces.ToArray());
        return Solution.Optimal(schedule, order.TotalCompletion(flowTime)) with { Counters = counters };
    }
}

/// <inheritdoc cref="LpSolver"/>
public sealed class GlopLpSolver() : LpSolver(LpEngine.Glop)
{
    public override string Summary => "the paper's O(mn) linear program, solved by GLOP";
}

/// <inheritdoc cref="LpSolver"/>
public sealed class HighsLpSolver() : LpSolver(LpEngine.Highs)
{
    public override string Summary => "the paper's O(mn) linear program, solved by HiGHS";

    public override int? DefaultRank => 10;
}
