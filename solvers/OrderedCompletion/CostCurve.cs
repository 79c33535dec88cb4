using SchedBench.Problems.OrderedCompletion;

namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>
/// The line through (Time, Value). In a <see cref="CostCurve"/>, it takes over from the last line there.
/// </summary>
internal readonly record struct Line(double Time, double Value, double Slope)
{
    public double At(double time) => Value + Slope * (time - Time);
}

/// <summary>A job's convex cost under any objective: the highest of some lines, by rising slope.</summary>
internal sealed class CostCurve(params Line[] lines)
{
    /// <summary>Empty for a job that takes no part in a maximum.</summary>
    public Line[] Lines { get; } = lines;

    public static CostCurve Of(OrderedCompletionInstance instance, OrderedJob job) =>
        (instance.Objective, job.Due) switch
        {
            (Criterion.WeightedCompletion, _) => new(new Line(0, 0, job.Weight)),
            (Criterion.WeightedTardiness, { } due) => new(new Line(due, 0, 0), new Line(due, 0, job.Weight)),
            (Criterion.MaxLateness, { } due) => new(new Line(due, 0, 1)),
            (Criterion.Makespan, _) => new(new Line(0, 0, 1)),
            (Criterion.TotalCost or Criterion.MaxCost, _) when job.Cost is [var first, ..] => new(
            [
                new Line(first.Time, first.Cost, 0),
                .. job.Cost.Zip(
                    job.Cost.Skip(1), (a, b) => new Line(a.Time, a.Cost, (b.Cost - a.Cost) / (b.Time - a.Time))),
            ]),
            _ => instance.IsMinimax ? new() : new(new Line(0, 0, 0)),
        };

    public double At(double time)
    {
        var cost = double.NegativeInfinity;
        foreach (var line in Lines)
            cost = Math.Max(cost, line.At(time));
        return cost;
    }

    /// <summary>The slope just after this time.</summary>
    public double SlopeAt(double time) =>
        Lines.Where((line, index) => index == 0 || line.Time <= time).LastOrDefault().Slope;

    /// <summary>When the cost rises above this level.</summary>
    public double LatestWithin(double level)
    {
        var latest = double.PositiveInfinity;
        foreach (var line in Lines)
        {
            if (line.Slope > 0)
                latest = Math.Min(latest, line.Time + (level - line.Value) / line.Slope);
        }

        return latest;
    }

    /// <summary>The same curve with both axes measured from a new origin, in new units.</summary>
    public CostCurve Rescale(double time, double timeUnit, double cost, double costUnit) => new(Array.ConvertAll(
        Lines, line => new Line(
            (line.Time - time) / timeUnit, (line.Value - cost) / costUnit, line.Slope * timeUnit / costUnit)));
}
