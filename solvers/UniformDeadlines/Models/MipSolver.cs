using SchedBench.Problems.UniformDeadlines;
using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.UniformDeadlines;

/// <summary>
/// The oracle for the other solvers: <see cref="IntervalModel"/>, of n² binaries and O(n²m) entries, solved by HiGHS.
/// Where Lmax comes first, it is solved twice.
/// </summary>
public sealed class MipSolver : Solver<UniformDeadlinesInstance>
{
    private const long BytesPerColumn = 2000, MostColumns = 1_000_000;

    // The rest of the time is kept for the LP of the order found.
    private const double SearchShare = 0.95;

    // The first stage's Lmax is only as exact as the engine is.
    private const double LatenessMargin = 1e-11;

    public override string Name => "mip-highs";

    public override string Summary => "an independent mixed-integer model of all three objectives, solved by HiGHS";

    public override string WorkStep => LpEngine.WorkStep;

    public override IReadOnlyList<Column> Counters => [new("nodes", "nodes of the engine's search")];

    public override bool IsExact => true;

    protected override Solution Solve(UniformDeadlinesInstance instance, SolveContext context)
    {
        double n = instance.JobCount, columns = n * n * (1 + Math.Min(n, instance.Speeds.Length) / 2);
        if (columns > Math.Min(MostColumns, context.MemoryLimit / BytesPerColumn))
            return Solution.Unsupported($"the model would have about {(long)columns} variables, too many to solve");
        if (!PreciseHighs.CanResolve(instance))
        {
            return Solution.Unsupported(
                "its lengths or speeds span more than five powers of ten, beyond the engine's precision");
        }

        var counters = new Dictionary<string, double> { ["work"] = 0, ["nodes"] = 0 };
        return Solve(instance, new IntervalModel(instance), context, counters) with { Counters = counters };
    }

    private static Solution Solve(
        UniformDeadlinesInstance instance, IntervalModel model, SolveContext context,
        Dictionary<string, double> counters)
    {
        if (instance.Objective == DeadlineObjective.LatenessFirst)
        {
            // A schedule whose Lmax is not proven least is no answer at all.
            var first = Minimise(model, new ObjectiveWeights(0, 1, 0), context, counters);
            if (first.Status != Status.Optimal)
                return first.HasSolution ? Solution.Timeout() : first.WithoutSchedule();
            model.LimitLateness(first.Objective + LatenessMargin);
        }

        var weights = instance.Weights;
        var result = Minimise(model, weights, context, counters);
        if (!result.HasSolution)
            return result.WithoutSchedule();

        var pieces = model.PiecesOf(result.Values);
        var (schedule, objective) = (Schedule.Of(pieces), Evaluate(instance, pieces));
        var bound = model.Unscale(Math.Max(0, result.Bound), weights);
        return result.Status == Status.Optimal
            ? Solution.Optimal(schedule, objective)
            : Solution.Feasible(schedule, objective, bound) with { HitTimeLimit = true };
    }

    // In an order that is not optimal, a job can be done before the model's time for it.
    private static double Evaluate(UniformDeadlinesInstance instance, Piece<double>[] pieces)
    {
        var (ends, weights) =
            (pieces.GroupBy(piece => piece.Job, (_, own) => own.MaxBy(piece => piece.End)).ToList(), instance.Weights);
        var lateness = weights.Lateness > 0 ? ends.Max(last => last.End - instance.Jobs[last.Job].Due) : 0;
        return weights.Completion * ends.Sum(last => last.End) + weights.Lateness * lateness
            + weights.Makespan * ends.Max(last => last.End);
    }

    /// <summary>
    /// A MIP's solution is only nearly integral, so its order is solved again as an LP. An order that fits only within
    /// the MIP's tolerance is forbidden, and the search is repeated.
    /// </summary>
    private static EngineResult Minimise(
        IntervalModel model, ObjectiveWeights weights, SolveContext context, Dictionary<string, double> counters)
    {
        model.Minimise(weights);
        while (true)
        {
            model.FixOrder(null);
            var search = Count(PreciseHighs.SolveMip(model.Model, SearchShare * context.RemainingSeconds));
            if (!search.HasSolution)
                return search;

            var order = model.OrderOf(search.Values);
            model.FixOrder(order);
            var exact = Count(PreciseHighs.SolveLp(model.Model, context.RemainingSeconds));
            if (exact.Status != Status.Infeasible)
                return exact.HasSolution ? exact with { Status = search.Status, Bound = search.Bound } : exact;
            model.Forbid(order);
        }

        EngineResult Count(EngineResult result)
        {
            counters["work"] += result.Iterations;
            counters["nodes"] += result.Nodes;
            return result;
        }
    }
}
