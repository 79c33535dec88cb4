using Perfolizer.Mathematics.Cpd;
using SchedBench.Results;

namespace SchedBench.Analysis;

/// <summary>A run, as a history names it.</summary>
internal sealed record RunStamp(string Name, DateTimeOffset Started, string? Commit);

/// <summary>A series' time in one run, relative to its first run.</summary>
/// <param name="Level">With the machine's drift divided out.</param>
internal sealed record HistoryPoint(RunStamp Run, double Level, double RawLevel);

/// <summary>A lasting change in a series' time, between two runs.</summary>
internal sealed record ChangePoint(RunStamp Before, RunStamp After, double Factor);

/// <summary>One solver in one experiment on one kind of hardware, over the runs.</summary>
internal sealed class SeriesHistory(string experiment, string solver, string hardware)
{
    // With the median of this many runs as a level, one bad night is no change.
    private const int ShortestSegment = 3;

    // Each cell's time in the units of the series' first run, so that runs with different grids still compare.
    private readonly Dictionary<CellIdentity, (double Adjusted, double Raw)> baselines = [];
    private readonly List<HistoryPoint> points = [];

    public string Experiment => experiment;

    public string Solver => solver;

    public string Hardware => hardware;

    public IReadOnlyList<HistoryPoint> Points => points;

    public void Add(RunStamp run, IEnumerable<(CellIdentity Identity, Row Row)> cells)
    {
        var times = cells.Select(
            cell => (cell.Identity, Raw: cell.Row["seconds"]!.Value, Reference: cell.Row[Row.ReferenceSeconds] ?? 1))
                .ToList();
        var known = times.FindAll(time => baselines.ContainsKey(time.Identity));

        // With no cell in common there is nothing to compare, and the series carries on from where it was.
        var point = known.Count == 0
            ? new HistoryPoint(run, points.LastOrDefault()?.Level ?? 1, points.LastOrDefault()?.RawLevel ?? 1)
            : new HistoryPoint(
                run,
                Statistics.Median(known.Select(time => time.Raw / time.Reference / baselines[time.Identity].Adjusted))
                    .Value,
                Statistics.Median(known.Select(time => time.Raw / baselines[time.Identity].Raw)).Value);
        points.Add(point);
        foreach (var (identity, raw, reference) in times)
            baselines.TryAdd(identity, (raw / reference / point.Level, raw / point.RawLevel));
    }

    /// <summary>
    /// The changes that ED-PELT (Haynes, Fearnhead and Eckley) finds, less those too small to matter.
    /// </summary>
    public IReadOnlyList<ChangePoint> FindChanges(double threshold)
    {
        if (points.Count < 2 * ShortestSegment)
            return [];

        // The detector goes by ranks, and would split a level on any pattern in its noise. Each index ends a segment.
        var ends = EdPeltChangePointDetector.Instance.GetChangePointIndexes(
            [.. points.Select(point => point.Level)], ShortestSegment);
        List<int> starts = [0, .. ends.Select(end => end + 1), points.Count];
        while (Enumerable.Range(1, starts.Count - 2).OrderBy(cut => Size(FactorAt(cut)))
            .FirstOrDefault() is > 0 and var smallest
            && Size(FactorAt(smallest)) <= Size(1 + threshold))
        {
            starts.RemoveAt(smallest);
        }

        // Ranks can also put a cut one run off, which would blame the wrong commit. The levels themselves settle it.
        for (var cut = 1; cut < starts.Count - 1; cut++)
        {
            var (from, to) = (starts[cut - 1], starts[cut + 1]);
            var (before, after) = (LevelOf(from, starts[cut]), LevelOf(starts[cut], to));
            starts[cut] = Enumerable.Range(from + 1, to - from - 1).MinBy(at =>
                points[from..at].Sum(point => Size(point.Level / before))
                    + points[at..to].Sum(point => Size(point.Level / after)));
        }

        return [.. Enumerable.Range(1, starts.Count - 2)
            .Select(cut => new ChangePoint(points[starts[cut] - 1].Run, points[starts[cut]].Run, FactorAt(cut)))];

        static double Size(double factor) => Math.Abs(Math.Log(factor));

        double FactorAt(int cut) => LevelOf(starts[cut], starts[cut + 1]) / LevelOf(starts[cut - 1], starts[cut]);
    }

    private double LevelOf(int from, int to) => Statistics.Median(points[from..to].Select(point => point.Level)).Value;
}

/// <summary>Every timed series over a sequence of runs.</summary>
internal static class History
{
    /// <param name="runs">Oldest first. Only one is held at a time.</param>
    public static IReadOnlyList<SeriesHistory> Of(IEnumerable<Run> runs)
    {
        var all = new OrderedDictionary<(string Experiment, string Solver, string Hardware), SeriesHistory>();
        foreach (var run in runs)
        {
            var stamp = new RunStamp(Path.GetFileName(run.Folder.Path), run.Manifest.Started, run.Manifest.Commit);
            var untimed = run.Manifest.UntimedExperiments();
            var timed = CellIdentity.Of(run)
                .Where(cell => cell.Row.IsSample && cell.Row["seconds"] > 0 && !untimed.Contains(cell.Row.Experiment));
            foreach (var cells in timed.GroupBy(cell => (cell.Row.Experiment, cell.Row.Solver, cell.Row.Hardware)))
            {
                all.TryAdd(cells.Key, new SeriesHistory(cells.Key.Experiment, cells.Key.Solver, cells.Key.Hardware));
                all[cells.Key].Add(stamp, cells);
            }
        }

        return [.. all.Values];
    }
}
