using System.Text.RegularExpressions;

namespace SchedBench.Analysis;

/// <summary>
/// Finds the timeouts of a table that records the limit as if it were a time. Taken as samples, they would flatten the
/// curve, and the slowest program would look the best. Only times are searched, since a count may well stop rising.
/// </summary>
internal static partial class UnmarkedLimit
{
    // A program is stopped a little after its limit.
    private const double Overrun = 1.02;

    // The time must climb this far to the limit, and then stay there over this range of every variable.
    private const double LeastClimb = 4;
    private const double LeastRange = 1.5;

    // Or this many must tie at one size, at less than this share of what the trend predicts.
    private const int FewestTied = 3;
    private const double ShortOfTrend = 0.8;

    [GeneratedRegex("time|sec|elapsed|wall|cpu|duration|milli|(^|[^a-z])[mnuµ]?s($|[^a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex NameOfTime { get; }

    /// <summary>The least time that counts as the limit, or null if the times of these sizes reach none.</summary>
    public static double? Find(GrowthQuestion question, IEnumerable<IEnumerable<Observation>> sizes)
    {
        if (question.Measure.Variables is not [var column] || column != question.Measure.BareText
            || !NameOfTime.IsMatch(column))
        {
            return null;
        }

        var whole = sizes
            .Select(size => size.Where(row => row.Outcome == Outcome.Whole && row.ValueOf(column) > 0).ToList())
            .Where(size => size.Count > 0)
            .ToList();
        var limit = whole.SelectMany(size => size).Max(row => row.ValueOf(column)) / Overrun;
        var stuck = whole.FindAll(size => size.All(row => row.ValueOf(column) >= limit));
        var staysThere = question.Along.All(name =>
            stuck.Max(size => size[0].ValueOf(name)) >= LeastRange * stuck.Min(size => size[0].ValueOf(name)));
        var free = whole.Except(stuck).OrderBy(size => size.Max(row => row.ValueOf(column))).ToList();
        return whole.Any(size => size.All(row => LeastClimb * row.ValueOf(column) < limit))
            && (staysThere || stuck.Any(size => TiesBelowTrend(size, free, question)))
            ? limit
            : null;
    }

    // Rounded times can tie too, but they keep to the trend of the two sizes before.
    private static bool TiesBelowTrend(List<Observation> size, List<List<Observation>> free, GrowthQuestion question)
    {
        if (free is not [.., var first, var second] || size.Count < FewestTied || size.DistinctBy(Time).Count() > 1)
            return false;
        var slope = (second.Average(Time) - first.Average(Time)) / (Size(second) - Size(first));
        var expected = second.Average(Time) + slope * (Size(size) - Size(second));
        return double.IsFinite(expected) && Time(size[0]) < expected + Math.Log(ShortOfTrend);

        double Time(Observation row) => Math.Log(question.Measure.Evaluate(row.ValueOf)!.Value);

        double Size(List<Observation> rows) => question.Along.Sum(name => Math.Log(rows[0].ValueOf(name) ?? 0));
    }
}
