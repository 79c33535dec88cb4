using SchedBench.Results;

namespace SchedBench.Analysis;

/// <summary>What a row tells of a quantity: its value, or only a range if the solve was cut short or failed.</summary>
internal readonly record struct Reading(double Low, double High)
{
    // Stands for "any larger value" when probing which way more time could have moved an expression.
    private const double Huge = 1e30;

    private const int FewestTimes = 3;
    private const double Spike = 3;

    // These describe the instance or how the solve ended, so more time would not have added to them.
    private static readonly HashSet<string> Settled =
        ["n", "m", "seed", "hit_limit", "proven", "optimum", "known_optimum", "tolerance", "array_sort_seconds"];

    public static Reading Unknown { get; } = new(double.NegativeInfinity, double.PositiveInfinity);

    public bool IsExact => Low == High;

    /// <summary>Null where a whole solve has no such value, as an infeasible instance has no objective.</summary>
    /// <param name="isAnytime">
    /// The claim is about what the solver has at the time limit, so that answer is final.
    /// </param>
    public static Reading? Of(Expression expression, Row row, bool isAnytime = false)
    {
        var recorded = expression.Evaluate(column => row[column]);
        if (row.IsSample || (isAnytime && row.IsAnswered))
            return recorded is { } exact ? new Reading(exact, exact) : null;
        if (recorded is not { } value || !(row.IsAnswered || row.Status == Status.Timeout))
            return Unknown;

        var (low, high) = (value, value);
        foreach (var open in expression.Variables.Where(
            column => !Settled.Contains(column) && row.Point[column] is null))
        {
            var end = FarthestValue(open, row);
            if (expression.Evaluate(column => column == open ? end : row[column]) is not { } moved)
                return Unknown;
            if (moved != value && Math.Abs(end) == Huge)
                moved = moved > value ? double.PositiveInfinity : double.NegativeInfinity;
            (low, high) = (Math.Min(low, moved), Math.Max(high, moved));
        }

        return new Reading(low, high);
    }

    /// <summary>The range of a ratio of two costs, neither of which can be negative.</summary>
    public static Reading operator /(Reading a, Reading b) => a.IsExact && a == b
        ? new(1, 1)
        : new(a.Low <= 0 ? 0 : a.Low / b.High, b.Low <= 0 ? double.PositiveInfinity : a.High / b.Low);

    /// <summary>The median if every open range were at its low end, and if every one were at its high end.</summary>
    public static (Estimate AtLeast, Estimate AtMost) Median(IReadOnlyCollection<Reading> readings) =>
        (Statistics.Median(readings.Select(reading => reading.Low)),
            Statistics.Median(readings.Select(reading => reading.High)));

    /// <summary>
    /// The same for a claim. One or two times show nothing of their noise, so their interval is widened by a spike.
    /// </summary>
    public static (Estimate AtLeast, Estimate AtMost) Median(IReadOnlyCollection<Reading> readings, Expression measure)
    {
        var (atLeast, atMost) = Median(readings);
        return readings.Count >= FewestTimes || !measure.Variables.Any(Row.IsTime)
            ? (atLeast, atMost)
            : (atLeast with { Low = Math.Min(atLeast.Low / Spike, atLeast.Low * Spike) },
                atMost with { High = Math.Max(atMost.High / Spike, atMost.High * Spike) });
    }

    /// <summary>A remark on a median's interval, where too few values make it less sure than 95%.</summary>
    public static string Coverage(int count) => count switch
    {
        1 => " (one seed, so no interval over seeds)",
        < 6 => $" (a {100 * (1 - Math.Pow(0.5, count - 1)):F0}% interval)",
        _ => "",
    };

    public static string Describe((Estimate AtLeast, Estimate AtMost) median) =>
        median.AtLeast.Value == median.AtMost.Value ? Wording.Figure(median.AtLeast with { High = median.AtMost.High })
        : double.IsFinite(median.AtLeast.Value) && median.AtLeast.Value != 0
            ? $"at least {Wording.Figure(median.AtLeast.Value)}"
        : double.IsFinite(median.AtMost.Value) ? $"at most {Wording.Figure(median.AtMost.Value)}"
        : "unknown";

    // With more time, objective and bound would have closed in on the optimum, and any count might have gone on rising.
    private static double FarthestValue(string column, Row row) => column switch
    {
        "excess" => 0,
        "objective" => row["optimum"] ?? row["bound"] ?? -Huge,
        "bound" => row["optimum"] ?? row["objective"] ?? Huge,
        _ => Huge,
    };
}
