using SchedBench.Analysis;

namespace SchedBench.Reports;

/// <summary>The outcome of <c>compare</c>, with the regressions first.</summary>
internal static class ComparisonTable
{
    public static Table Build(RunComparison comparison, string title, double threshold)
    {
        TableColumn[] columns =
        [
            new("experiment", false), new("solver", false), new("pairs", true), new("new ÷ old", true),
            new("on the clock", true),
            new("time", false), new("remarks", false),
        ];
        var rows = comparison.Series.OrderByDescending(series => series.IsRegression)
            .Select(series => (IReadOnlyList<TableCell>)
        [
            new(series.Experiment),
            new(series.Solver),
            new($"{series.Pairs}"),
            new($"{series.Time.Ratio?.Value:F2}")
            {
                Interval = series.Time.Ratio is { } ratio ? IntervalOf(ratio) : "",
            },
            new($"{series.Time.RawRatio:F2}"),
            new(series.Time.Verdict.ToString().ToLowerInvariant()),
            new(string.Join(
                "; ", series.Changes.Select(change => change.Text).Prepend(series.Time.Remark).OfType<string>())),
        ]);

        var regressions = comparison.Series.Count(series => series.IsRegression);
        var note = (regressions == 0 ? "No regression." : $"{Wording.Count(regressions, "regression")}, listed first.")
            + (comparison.Series.Count(series => series.Time.IsExcused) is > 0 and var excused
                ? $" {excused} series slowed along with the other solvers, which is put down to the machine."
                : "")
            + (comparison.Drift is { } drift
                ? $" The reference workload took {drift:F2} times as long in the new run, "
                    + "and that drift is divided out."
                : "")
            + $" Changes under {Wording.Percent(threshold)} do not count, "
            + $"and the intervals hold together at {Wording.Percent(1 - RunComparison.FalseAlarmRate)}."
            + (comparison.Unpaired.Count > 0 ? $" Not in both runs: {string.Join(", ", comparison.Unpaired)}." : "");
        return new Table(title, note, columns, [.. rows]);
    }

    // With few pairs the upper end can be astronomical.
    private static string IntervalOf(Estimate ratio) =>
        $"[{ratio.Low:F2}, {(ratio.High < 100 ? $"{ratio.High:F2}" : Wording.Figure(ratio.High))}]";
}
