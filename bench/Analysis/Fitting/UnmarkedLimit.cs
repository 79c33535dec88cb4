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
    private const int FewestTied = 3;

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

        // Real times never tie at the largest size if they all differ at the one before.
        var slowestFree = whole.Except(stuck).MaxBy(size => size.Max(row => row.ValueOf(column)));
        var isTied = stuck.Any(size => size.Count >= FewestTied && Distinct(size) == 1)
            && slowestFree is { Count: >= FewestTied } && Distinct(slowestFree) == slowestFree.Count;
        return whole.Any(size => size.All(row => LeastClimb * row.ValueOf(column) < limit)) && (staysThere || isTied)
            ? limit
            : null;

        int Distinct(List<Observation> size) => size.DistinctBy(row => row.ValueOf(column)).Count();
    }
}
