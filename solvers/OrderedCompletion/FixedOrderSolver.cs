using SchedBench.Problems.OrderedCompletion;
using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>
/// The two steps of Kravchenko and Werner: completion times from an LP, then a <see cref="Timetable"/>.
/// </summary>
public abstract class FixedOrderSolver : Solver<OrderedCompletionInstance>
{
    private const string FellShort = "no schedule meets the LP's completion times.";

    private protected FixedOrderSolver()
    {
    }

    public override bool IsExact => true;

    public override IReadOnlyList<Column> Counters =>
    [
        new("lp_objective", "the optimum of the LP"),
        new("shortfall", "the largest share of a job's work that does not fit before the LP's completion times"),
        new("schedule_seconds", "time to turn the completion times into a schedule"),
    ];

    protected sealed override Solution Solve(OrderedCompletionInstance instance, SolveContext context)
    {
        if (instance.Order == OrderRule.Any)
        {
            return Solution.Unsupported(
                "it needs an order of completion. Set 'order' to given, release, due or deadline, "
                + "or use order-search.");
        }

        var jobs = new Sequence(instance, Demand.AllOf(instance));
        for (var j = 0; j < jobs.Count; j++)
        {
            if (jobs.MissesDeadlineAlone(j))
            {
                var cause =
                    jobs.Deadline[j] < jobs.Jobs[j].Deadline ? "the deadline of a job after it" : "its deadline";
                return Solution.Infeasible(
                    $"job {jobs.Jobs[j].Job} cannot meet {cause}, even alone on the fastest machine.");
            }
        }

        return Solve(instance, jobs, context);
    }

    private protected abstract Solution Solve(OrderedCompletionInstance instance, Sequence jobs, SolveContext context);

    /// <summary>The second step. The answer is optimal only if the schedule itself attains the LP's value.</summary>
    /// <param name="lp">Its first values are the delays, and its bound is in the input's units.</param>
    private protected static Solution Conclude(
        OrderedCompletionInstance instance, Sequence jobs, EngineResult lp, Dictionary<string, double> counters,
        SolveContext context)
    {
        if (!lp.HasSolution)
        {
            var hasBound = lp.Status == Status.Timeout && double.IsFinite(lp.Bound);
            return (hasBound ? Solution.Timeout(lp.Bound) : lp.WithoutSchedule()) with { Counters = counters };
        }

        var started = context.ElapsedSeconds;
        var timetable = Timetable.Build(jobs, lp.Values, context);
        counters["lp_objective"] = lp.Bound;
        counters["shortfall"] = timetable.Shortfall;
        counters["schedule_seconds"] = context.ElapsedSeconds - started;
        if (timetable.Status == Status.Timeout)
            return Solution.Timeout(lp.Bound) with { Counters = counters };
        if (timetable.Status == Status.Infeasible)
            return Solution.Infeasible() with { Counters = counters };

        var objective = jobs.Objective(timetable.Ends);
        var solution = objective - lp.Bound <= instance.Problem.Tolerance(instance, objective) / 2
            ? Solution.Optimal(timetable.Schedule, objective)
            : Solution.Feasible(timetable.Schedule, objective, lp.Bound) with { Reason = FellShort };
        return solution with { Counters = counters };
    }
}
