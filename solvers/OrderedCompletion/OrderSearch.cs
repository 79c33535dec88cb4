using SchedBench.Problems.OrderedCompletion;

namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>The state of a search over orders of completion: the best schedule so far, and what is proven.</summary>
internal sealed class OrderSearch(OrderedCompletionInstance instance, SolveContext context) : IDisposable
{
    private readonly CuttingPlanes planes = new(context);
    private Schedule? schedule;
    private double objective = double.PositiveInfinity, cutoff = double.PositiveInfinity;
    private double bound = double.NegativeInfinity;
    private bool wasCutShort, hasEngineFailed;

    public static IReadOnlyList<Column> Counters { get; } =
    [
        new("orders", "orders and relaxations solved"),
        new("improvements", "times that the best schedule was replaced"),
    ];

    /// <summary>The jobs as they finish in the best schedule.</summary>
    public Demand[] Best { get; private set; } = Demand.AllOf(instance);

    public long Orders { get; private set; }

    public long Improvements { get; private set; }

    /// <summary>Nothing is left to find, or there is no time to find it.</summary>
    public bool IsOver => bound >= cutoff || (wasCutShort |= context.IsOutOfTime);

    /// <summary>Tries the orders of a few simple rules, and sets the lower bound.</summary>
    public void Start()
    {
        // If any order is feasible, this one is: it tightens no deadline. For the makespan it is the best too, and so
        // it is for the lateness if there are no deadlines.
        var jobs = Best;
        Try([.. jobs.OrderBy(job => job.Deadline).ThenBy(Due).ThenBy(job => job.EarliestEnd)]);
        if (schedule is null || instance.Objective == Criterion.Makespan
            || (instance.Objective == Criterion.MaxLateness && jobs.All(job => double.IsInfinity(job.Deadline))))
        {
            Exhaust();
            return;
        }

        bound = Relax([], jobs);
        Func<Demand, double>[] rules =
        [
            job => job.EarliestEnd, job => job.Release, Due, job => job.Job,
            job => job.Duration / job.Cost.Lines.LastOrDefault().Slope,
        ];
        foreach (var rule in rules.TakeWhile(_ => !IsOver))
            Try([.. jobs.OrderBy(rule)]);

        double Due(Demand job) => instance.Jobs[job.Job].Due ?? double.PositiveInfinity;
    }

    /// <summary>Solves an order, and keeps its schedule if that is the best so far.</summary>
    public bool Try(Demand[] order)
    {
        var jobs = new Sequence(instance, order);
        var result = planes.Solve(jobs, cutoff);
        Count(result.Status);
        if (!result.HasSolution)
            return false;
        var timetable = Timetable.Build(jobs, result.Values, context);
        wasCutShort |= timetable.Status == Status.Timeout;
        if (timetable.Status != Status.Feasible)
            return false;

        // With no order to keep, a job whose work ends early need not wait for those before it.
        var (finishing, ends) = ((Demand[])order.Clone(), (double[])timetable.Ends.Clone());
        Array.Sort(ends, finishing);
        var value = new Sequence(instance, finishing).Objective(ends);
        if (value >= cutoff)
            return false;
        (Best, schedule, objective) = (finishing, timetable.Schedule, value);
        cutoff = value - Math.Max(instance.Problem.Tolerance(instance, value) / 4, double.Epsilon);
        Improvements++;
        if (!finishing.SequenceEqual(order))
            Try(finishing);
        return true;
    }

    /// <summary>Whether some order that starts with these jobs might beat the best schedule.</summary>
    public bool IsPromising(IEnumerable<Demand> first, IReadOnlyList<Demand> rest) => Relax(first, rest) < cutoff;

    /// <summary>Records that every order has been tried or ruled out, unless one of them was left unfinished.</summary>
    public void Exhaust()
    {
        if (!wasCutShort && !hasEngineFailed)
            bound = objective;
    }

    public Solution Conclude()
    {
        var known = double.IsFinite(bound) ? (Number?)Math.Min(bound, objective) : null;
        var solution =
            bound >= cutoff ? (schedule is null ? Solution.Infeasible() : Solution.Optimal(schedule, objective))
            : schedule is not null ? Solution.Feasible(schedule, objective, known) with { HitTimeLimit = wasCutShort }
            : wasCutShort ? Solution.Timeout()
            : Solution.Error("the LP engine failed.");
        var work = planes.Iterations + planes.FlowSteps;
        return solution with
        {
            Counters = new() { ["work"] = work, ["orders"] = Orders, ["improvements"] = Improvements },
        };
    }

    public void Dispose() => planes.Dispose();

    /// <summary>
    /// A lower bound on all orders that start with some jobs. The rest are made so alike that shortest first is their
    /// best order: all get the first of their releases, their deadlines are dealt out in rising order, and each cost
    /// becomes a line below it, with one slope for all.
    /// </summary>
    private double Relax(IEnumerable<Demand> first, IReadOnlyList<Demand> rest)
    {
        var release = rest.Min(job => job.Release);
        var slope = instance.IsMinimax ? 0 : rest.Min(job => job.Cost.SlopeAt(job.EarliestEnd));
        var deadlines = rest.Select(job => job.Deadline).Order();
        var alike = rest.OrderBy(job => job.Duration).Zip(deadlines, (job, deadline) => job with
        {
            Release = release,
            Deadline = deadline,
            Cost = job.Cost.Lines is []
                ? job.Cost
                : new CostCurve(new Line(job.EarliestEnd, job.Cost.At(job.EarliestEnd), slope)),
        });
        var result = planes.Solve(new Sequence(instance, [.. first, .. alike]), cutoff);
        Count(result.Status);
        return result.Status == Status.Infeasible ? cutoff : result.Bound;
    }

    private void Count(Status status)
    {
        Orders++;
        wasCutShort |= status == Status.Timeout;
        hasEngineFailed |= status == Status.Error;
    }
}
