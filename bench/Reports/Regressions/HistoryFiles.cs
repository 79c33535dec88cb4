using SchedBench.Analysis;
using SchedBench.Results;

namespace SchedBench.Reports;

/// <summary>
/// The files of <c>history</c>: every level, every change, and a plot for each experiment and kind of hardware.
/// </summary>
internal static class HistoryFiles
{
    private const int CommitLetters = 10;
    private const int MostDates = 5;

    /// <summary>Writes the files, and returns the table of changes.</summary>
    public static Table Write(
        RunFolder folder, IReadOnlyList<SeriesHistory> histories, SolverStyles styles, double threshold)
    {
        var changes = histories.ToDictionary(series => series, series => series.FindChanges(threshold));
        Csv.WriteFile(folder.File("history.csv"), (
            from series in histories
            from point in series.Points
            select new[]
            {
                Csv.Text(series.Experiment), Csv.Text(series.Solver), Csv.Text(series.Hardware),
                Csv.Text(point.Run.Name), $"{point.Run.Started:O}",
                Csv.Text(point.Run.Commit), Csv.Number(point.Level), Csv.Number(point.RawLevel),
            }).Prepend(["experiment", "solver", "hardware", "run", "started", "commit", "level", "raw_level"]));

        var names = new FileNames();
        ReportWriter.WritePlots(folder, [.. histories.GroupBy(series => (series.Experiment, series.Hardware))
            .Select(
                alike => new Picture(
                    names.Take($"{alike.Key.Experiment} {alike.Key.Hardware}"), Draw([.. alike], changes, styles)))]);

        var rows = from series in histories
                   from change in changes[series]
                   orderby change.After.Started
                   select (IReadOnlyList<TableCell>)
                   [
                       new(series.Experiment), new(series.Solver), new(series.Hardware),
                       new($"{change.Factor:F2}"), new(change.Factor > 1 ? "slower" : "faster"),
                       new(Describe(change.Before)), new(Describe(change.After)),
                   ];
        var table = new Table(
            "Change points",
            $"{(rows.Any() ? "Each" : "There are none. A")} change is of more than {Wording.Percent(threshold)}, "
            + "and has lasted for more than one run.",
            [
                new("experiment", false), new("solver", false), new("hardware", false), new("factor", true),
                new("time", false), new("last before", false), new("first after", false),
            ],
            [.. rows]);
        AtomicFile.WriteText(folder.File("changes.md"), MarkdownTable.Format(table));
        return table;
    }

    private static string Describe(RunStamp run) =>
        $"{run.Commit?[..Math.Min(CommitLetters, run.Commit.Length)] ?? "unknown commit"} ({run.Name})";

    private static Figure Draw(
        List<SeriesHistory> histories, Dictionary<SeriesHistory, IReadOnlyList<ChangePoint>> changes,
        SolverStyles styles)
    {
        var runs = histories.SelectMany(series => series.Points).Select(point => point.Run).Distinct()
            .OrderBy(run => run.Started).ToList();
        var x = Axis.OfNames("run, by its month and day", runs.ConvertAll(run => $"{run.Started:MM-dd}"), MostDates);
        var y = Axis.Spanning(
            "time ÷ time in the first run", histories.SelectMany(series => series.Points).Select(point => point.Level),
            log: true, leastFactor: 1.5);
        var lines = histories.Select(series => new Series(
            series.Solver, styles[series.Solver],
            [.. series.Points.Select(point => new Mark(runs.IndexOf(point.Run) + 0.5, point.Level))]));
        var cuts = histories.SelectMany(series => changes[series]).Select(change => runs.IndexOf(change.After))
            .Distinct().Select((at, index) =>
            new Series(
                index == 0 ? "change point" : null, Style.Guide(), [new(at, y.ValueAt(0)), new(at, y.ValueAt(1))]));
        return new Figure(histories[0].Experiment, x, y)
        {
            Note = $"drift divided out; {histories[0].Hardware}",
            Series = [.. lines, .. cuts],
        };
    }
}
