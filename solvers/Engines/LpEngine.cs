namespace SchedBench.Solvers.Engines;

/// <summary>A linear-programming library, run on one thread.</summary>
internal abstract class LpEngine
{
    public const string WorkStep = "an iteration of the LP engine";

    public static LpEngine Glop { get; } = new GlopEngine();

    public static LpEngine Highs { get; } = new HighsEngine();

    /// <summary>The counters of a solver that builds one model and solves it.</summary>
    public static IReadOnlyList<Column> Counters { get; } =
    [
        new("rows", "constraints of the model"),
        new("columns", "variables of the model"),
        new("nonzeros", "entries of the constraint matrix"),
        new("iterations", "simplex, interior-point and crossover iterations"),
        new("build_seconds", "time to build the sparse model"),
        new("solve_seconds", "time in the engine, loading the model included"),
    ];

    /// <summary>Far below the checker's, which the defaults are not. Both engines spell them alike.</summary>
    public static (string Name, string Value)[] CloseTolerances { get; } =
        [("primal_feasibility_tolerance", "1e-10"), ("dual_feasibility_tolerance", "1e-9")];

    /// <summary>The name in lower case, as it ends a solver's name.</summary>
    public abstract string Name { get; }

    public virtual IReadOnlyList<Parameter> Options => [];

    /// <summary>The settings to try in turn after the first run. None of them presolves.</summary>
    private protected abstract IEnumerable<(string Name, string Value)[]> Fallbacks { get; }

    /// <summary>Values for <c>work</c> and <see cref="Counters"/>.</summary>
    public static Dictionary<string, double> Count(
        LinearModel model, EngineResult result, double buildSeconds, double solveSeconds) => new()
        {
            ["work"] = result.Iterations,
            ["rows"] = model.Rows,
            ["columns"] = model.Columns,
            ["nonzeros"] = model.NonZeros,
            ["iterations"] = result.Iterations,
            ["build_seconds"] = buildSeconds,
            ["solve_seconds"] = solveSeconds,
        };

    /// <summary>
    /// Solves with the engine's own settings, and with others if that gives no answer. Both engines can give up where
    /// numbers of very different sizes meet, and their presolve can take an exact fit for infeasible. So that status
    /// counts only from a second run. The iterations are those of all runs.
    /// </summary>
    public EngineResult Solve(LinearModel model, SolveContext context)
    {
        var result = Run(model, [], context);
        if (result.Status is not (Status.Error or Status.Infeasible))
            return result;

        foreach (var settings in Fallbacks)
        {
            var next = Run(model, settings, context);
            result = next with { Iterations = result.Iterations + next.Iterations };
            if (result.Status != Status.Error)
                break;
        }

        return result;
    }

    /// <summary>Solves once more, with tolerances far below the engine's own.</summary>
    public EngineResult SolveClosely(LinearModel model, SolveContext context) => Run(model, CloseTolerances, context);

    private protected abstract EngineResult Run(
        LinearModel model, (string Name, string Value)[] settings, SolveContext context);
}
