using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>
/// Finds the best completion times for an order with an LP over those times alone. Each round solves the LP, tries to
/// fit the work into its answer by a flow, and adds a <see cref="CapacityCut"/> for each job that does not fit. The
/// LP's value is always a lower bound, so the first answer that fits is optimal. One object serves many orders.
/// </summary>
internal sealed class CuttingPlanes : IDisposable
{
    private const double LeastViolation = CapacityCut.LeastViolation;

    private readonly HighsSession highs = new();
    private readonly SolveContext context;

    public CuttingPlanes(SolveContext context)
    {
        this.context = context;
        highs.Set("presolve", "off");
        highs.Set(LpEngine.CloseTolerances);

        // Devex pricing. Steepest edge would work out all its weights again in every round.
        highs.Set("simplex_dual_edge_weight_strategy", "1");
    }

    public long Rounds { get; private set; }

    public long Cuts { get; private set; }

    public long Iterations { get; private set; }

    /// <summary>Arcs tried by the flows.</summary>
    public long FlowSteps { get; private set; }

    /// <summary>
    /// The result's values are delays, and its bound is in the input's units. Once the bound reaches
    /// <paramref name="cutoff"/>, the order counts as infeasible.
    /// </summary>
    public EngineResult Solve(Sequence jobs, double cutoff = double.PositiveInfinity)
    {
        var model = CompletionLp.Create(jobs);
        for (var j = 0; j < jobs.Count; j++)
        {
            if (jobs.MissesDeadlineAlone(j))
                return new EngineResult(Status.Infeasible);
            model.ColumnLower[j] = Math.Min(jobs.LeastDelay(j), model.ColumnUpper[j]);
        }

        highs.Load(model);
        var fitted = new Fit[jobs.Count];
        for (var (bound, isFirst) = (double.NegativeInfinity, true); ; isFirst = false)
        {
            var result = SolveRound(model);

            // The deadlines meet every row, so only the engine's rounding can make the LP infeasible.
            if (!result.HasSolution)
            {
                var status = result.Status == Status.Timeout ? Status.Timeout : Status.Error;
                return result with { Status = status, Bound = bound };
            }

            bound = jobs.Unscale(result.Objective);
            if (bound >= cutoff)
                return new EngineResult(Status.Infeasible) { Bound = bound };

            // If the last cuts moved nothing, they were within the engine's tolerance, and so would the next be.
            var (delays, rows) = (PutOff(jobs, result), model.Rows);
            if ((isFirst || result.Iterations > 0) && !TryAddCuts(jobs, delays, fitted, model))
                return new EngineResult(Status.Infeasible);
            if (context.IsOutOfTime)
                return new EngineResult(Status.Timeout) { Bound = bound };
            if (model.Rows == rows)
                return result with { Values = delays, Bound = bound };
            Cuts += model.Rows - rows;
            highs.LoadAdditions(model);
        }
    }

    public void Dispose() => highs.Dispose();

    /// <summary>
    /// Makes each completion as late as it can be at no cost. Otherwise rounds would be spent on jobs that the LP
    /// finishes early for no reason. A cut that these delays break is broken by the LP's too.
    /// </summary>
    private static double[] PutOff(Sequence jobs, EngineResult result)
    {
        var delays = result.Values[..jobs.Count];
        var latest = jobs.Work.Sum();
        for (var j = jobs.Count - 1; j >= 0; j--)
        {
            var free = jobs.Costs[j].LatestWithin(jobs.IsMinimax ? result.Objective : jobs.Costs[j].At(delays[j]));
            delays[j] = Math.Max(delays[j], Math.Min(latest, Math.Min(free, jobs.MostDelay(j))));
            latest = delays[j] + jobs.Gap(j);
        }

        return delays;
    }

    private static bool StillFits(Block block, double[] delays, Fit[] fitted)
    {
        for (var j = block.First; j < block.End; j++)
        {
            if (fitted[j].Block != fitted[block.First].Block || fitted[j].Round != fitted[block.First].Round
                || fitted[j].Round == 0 || delays[j] < fitted[j].Delay - LeastViolation / 1000)
            {
                return false;
            }
        }

        return true;
    }

    // Where speeds differ a billionfold, the last round's basis can be too ill-conditioned to go on from.
    private EngineResult SolveRound(LinearModel model)
    {
        var result = highs.Run(context.RemainingSeconds);
        if (result.Status is Status.Error or Status.Infeasible)
        {
            Iterations += result.Iterations;
            highs.Load(model);
            result = highs.Run(context.RemainingSeconds);
        }

        (Rounds, Iterations) = (Rounds + 1, Iterations + result.Iterations);
        return result;
    }

    /// <summary>Returns false at a cut that the deadlines cannot meet.</summary>
    private bool TryAddCuts(Sequence jobs, double[] delays, Fit[] fitted, LinearModel model)
    {
        foreach (var block in jobs.Blocks(delays).Where(block => !StillFits(block, delays, fitted)))
        {
            var (network, rows) = (new WorkNetwork(jobs, block, delays), model.Rows);
            for (var j = 0; j < block.Count && !context.IsOutOfTime; j++)
            {
                if (network.Place(j) <= LeastViolation)
                    continue;
                var set = network.Overloaded.Select(job => block.First + job).ToArray();
                Array.Sort(set);
                var cut = CapacityCut.Of(jobs, set, delays).WithinDeadlines(jobs, set.Sum(job => jobs.Work[job]));
                if (cut is null)
                {
                    FlowSteps += network.Steps;
                    return false;
                }

                if (cut.Violation(delays) > LeastViolation)
                    model.AddAtLeast(cut.Least, cut.Terms);
            }

            FlowSteps += network.Steps;
            for (var j = block.First; j < block.End && model.Rows == rows; j++)
                fitted[j] = new Fit(Rounds, block, delays[j]);
        }

        return true;
    }

    /// <summary>When a job last fitted, with which others, and at what delay.</summary>
    private readonly record struct Fit(long Round, Block Block, double Delay);
}
