using System.Text.RegularExpressions;
using SchedBench.Analysis;
using SchedBench.Results;

namespace SchedBench.Reports;

/// <summary>A quantity that a solver has on an instance.</summary>
/// <param name="Read">Null where the row has no such value, and an open range where a timeout hides it.</param>
internal sealed partial record Measure(string Label, Func<Case, Row, Reading?> Read)
{
    public static Measure Time { get; } = Of(Expression.OfColumn("seconds"));

    public static Measure Work { get; } = Of(Expression.OfColumn("work"));

    /// <summary>Relative to the optimum, or where none is known, to the best objective found.</summary>
    public static Measure Gap { get; } = new("gap (%)", (instance, row) =>
        !row.IsAnswered ? row.HitLimit ? Reading.Unknown : null
        : row.Objective - instance.Best is not { } excess ? null
        : Exactly(excess <= row.Tolerance ? 0 : 100 * excess / Math.Abs(instance.Best!.Value.ToDouble())));

    /// <summary>1 for an answer within the limits, and 0 for any other end. Tables count it.</summary>
    public static Measure Solved { get; } =
        new("solved", (_, row) => Exactly(row.IsSample ? 1 : 0)) { Best = 1, IsCount = true };

    public IReadOnlyList<Unit> Units { get; init; } = Unit.None;

    /// <summary>−1 if less is better, 1 if more is, and 0 if neither.</summary>
    public int Best { get; init; } = -1;

    /// <summary>Its readings are 0 and 1, so it is summed or shown as a share, and has no median.</summary>
    public bool IsCount { get; init; }

    /// <summary>A row that was skipped or failed has no reading, since nothing was measured.</summary>
    public static Measure Of(Expression expression)
    {
        var text = expression.BareText;
        var column = expression.Variables is [var only] && only == text ? only : "";

        // A plain column is read directly, which a million rows notice.
        Reading? Read(Case _, Row row) =>
            column.Length > 0 && row.IsSample ? Exactly(row[column])
            : row.IsAnswered || row.Status == Status.Timeout ? Reading.Of(expression, row)
            : null;
        return new(text == "seconds" ? "time" : Typeset(text), Read)
        {
            Units = Row.IsTime(column) ? Unit.Time
                : column.EndsWith("bytes", StringComparison.Ordinal) ? Unit.Memory
                : Unit.None,
        };
    }

    /// <summary>An expression as a paper would print it: m·n² for <c>m*n^2</c>.</summary>
    public static string Typeset(string expression) =>
        WholePower().Replace(expression, power => Digits.Superscript(power.Groups[1].Value)).Replace('*', '·');

    public static Reading? Exactly(double? value) =>
        value is { } exact && double.IsFinite(exact) ? new Reading(exact, exact) : null;

    /// <summary>The rival's cost ÷ the solver's own, on the same instance.</summary>
    public Measure SpeedUpOver(string rival)
    {
        Reading? SpeedUp(Case instance, Row row) =>
            row.Solver == rival && Read(instance, row) is not null
                ? Exactly(1)
                : On(instance, rival) / Read(instance, row);
        return new($"speed-up{(Label == Time.Label ? "" : $" in {Label}")} over {rival}", SpeedUp) { Best = 1 };
    }

    public Measure Per(Expression bound) => new(
        $"{(Label.Contains(' ') ? $"({Label})" : Label)} ÷ {Typeset(bound.Operand)}",
        (instance, row) =>
            Read(instance, row) is { } reading && bound.Evaluate(column => row[column]) is > 0 and var divisor
            ? new Reading(reading.Low / divisor, reading.High / divisor)
            : null)
    { Units = Units };

    public Reading? On(Case instance, string solver) => instance[solver] is { } row ? Read(instance, row) : null;

    public List<Reading> Readings(IEnumerable<Case> cases, string solver) =>
        [
            .. cases.Select(instance => On(instance, solver))
            .Where(reading => reading.HasValue)
            .Select(reading => reading.GetValueOrDefault()),
        ];

    /// <summary>The median, or for a count the share in percent.</summary>
    public Average? Typical(IReadOnlyCollection<Reading> readings) => IsCount
        ? Average.Mean([.. readings.Select(reading => new Reading(100 * reading.Low, 100 * reading.High))])
        : Average.Median(readings);

    [GeneratedRegex(@"\^([0-9]+)(?![0-9.e^])")]
    private static partial Regex WholePower();
}
