namespace SchedBench.Solvers.Engines;

/// <summary>HiGHS as an LP engine, by dual simplex or by interior point with crossover.</summary>
internal sealed class HighsEngine : LpEngine
{
    public static Parameter<string> Method { get; } =
        Parameter.Choice("method", "HiGHS' algorithm", "simplex", "ipm").OrElse("simplex");

    public override string Name => "highs";

    public override IReadOnlyList<Parameter> Options => [Method];

    // Strategy 4 is the primal simplex.
    private protected override IEnumerable<(string, string)[]> Fallbacks =>
    [
        [("presolve", "off")],
        [("presolve", "off"), ("solver", "simplex"), ("simplex_strategy", "4")],
        [("presolve", "off"), ("solver", "ipm")],
    ];

    private protected override EngineResult Run(
        LinearModel model, (string Name, string Value)[] settings, SolveContext context)
    {
        using var highs = new HighsSession();
        highs.Set("solver", context.Options.Get(Method));
        highs.Set(settings);
        highs.Load(model);
        return highs.Run(context.RemainingSeconds);
    }
}
