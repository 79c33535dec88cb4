using System.Globalization;
using SchedBench.Problems.OrderedCompletion;
using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>Builds all of a formulation, if it will fit in memory, and gives it to an engine.</summary>
public abstract class WholeLpSolver : FixedOrderSolver
{
    // About the measured peak of an engine, for each row or column of either model.
    private const double BytesPerLine = 1000;

    // Beyond this, the entries could not be numbered in 32 bits.
    private const double MostLines = 3e8;

    private const double Mebibyte = 1 << 20;

    private protected WholeLpSolver(LpEngine engine) => Engine = engine;

    public override string WorkStep => LpEngine.WorkStep;

    public override IReadOnlyList<Column> Counters => [.. LpEngine.Counters, .. base.Counters];

    public override IReadOnlyList<Parameter> Options => Engine.Options;

    private protected LpEngine Engine { get; }

    private protected Solution SolveWhole(
        OrderedCompletionInstance instance, Sequence jobs, IFormulation formulation, SolveContext context)
    {
        var (rows, columns) = formulation.Size();
        var needed = BytesPerLine * (rows + columns);
        var allowed = Math.Min(
            Math.Min(context.MemoryLimit, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes), BytesPerLine * MostLines);
        if (needed > allowed)
        {
            return Solution.Unsupported(string.Create(
                CultureInfo.InvariantCulture,
                $"the model would have about {rows:N0} rows and {columns:N0} columns, and need "
                + $"{needed / Mebibyte:N0} MiB where {allowed / Mebibyte:N0} are allowed. Use lazy-cuts."));
        }

        var started = context.ElapsedSeconds;
        var model = CompletionLp.Create(jobs);
        formulation.AddTo(model, context);
        var built = context.ElapsedSeconds;
        var result = context.IsOutOfTime ? new EngineResult(Status.Timeout) : Engine.Solve(model, context);
        var solution = ConcludeFrom(result);

        // The engine's tolerance can leave the completion times so early that no schedule attains their value.
        return solution.Status == Status.Feasible && Engine.SolveClosely(model, context) is { HasSolution: true } closer
            ? ConcludeFrom(closer with { Iterations = result.Iterations + closer.Iterations })
            : solution;

        Solution ConcludeFrom(EngineResult lp)
        {
            var counters = LpEngine.Count(model, lp, built - started, context.ElapsedSeconds - built);
            return Conclude(instance, jobs, lp with { Bound = jobs.Unscale(lp.Bound) }, counters, context);
        }
    }
}
