using SchedBench.Problems.UniformDeadlines;
using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.UniformDeadlines;

/// <summary>HiGHS with tolerances far below the checker's, which its defaults are not.</summary>
internal static class PreciseHighs
{
    private const double WidestRange = 1e5;

    /// <summary>
    /// Whether the lengths and the speeds each span a range in which those tolerances still mean something.
    /// </summary>
    public static bool CanResolve(UniformDeadlinesInstance instance) =>
        instance.Jobs.Max(job => job.Processing) <= WidestRange * instance.Jobs.Min(job => job.Processing)
        && instance.Speeds.Max() <= WidestRange * instance.Speeds.Min();

    public static EngineResult SolveLp(LinearModel model, double seconds)
    {
        using var highs = new HighsSession();
        highs.Set(LpEngine.CloseTolerances);
        highs.Load(model);
        return highs.Run(seconds);
    }

    public static EngineResult SolveMip(LinearModel model, double seconds) =>
        ConfirmedMip.Solve(model, seconds, presolveFirst: false, configure: highs =>
        {
            highs.Set("mip_abs_gap", "1e-9");
            highs.Set("mip_feasibility_tolerance", "1e-8");

            // Its fixed effort is most of the time that a small model takes.
            highs.Set("mip_heuristic_run_feasibility_jump", "false");
        });
}
