using SchedBench.Results;

namespace SchedBench.Analysis;

/// <summary>One solver in one experiment, set against itself in an earlier run.</summary>
internal sealed record SeriesComparison(
    string Experiment, string Solver, int Pairs, TimeChange Time, IReadOnlyList<Change> Changes)
{
    public bool IsRegression => Time.Verdict == TimeVerdict.Slower || Changes.Any(change => change.IsRegression);
}

/// <summary>Two runs, paired cell by cell.</summary>
/// <param name="Drift">
/// How much longer the reference workload took in the new run; null if no times were compared.
/// </param>
/// <param name="Unpaired">Series that are in one run alone, or share no instance.</param>
internal sealed record RunComparison(
    IReadOnlyList<SeriesComparison> Series, double? Drift, IReadOnlyList<string> Unpaired)
{
    /// <summary>The chance of a false alarm that is allowed for all series together.</summary>
    public const double FalseAlarmRate = 0.05;

    // With fewer, what the other series share may well be the code.
    private const int FewestOthers = 3;

    /// <param name="threshold">The least change in time that matters, such as 0.1.</param>
    public static RunComparison Of(Run old, Run current, double threshold)
    {
        var earlier = new Dictionary<CellIdentity, Row>();
        foreach (var (identity, row) in CellIdentity.Of(old))
            earlier[identity] = row;

        var series = (
            from cell in CellIdentity.Of(current)
            where earlier.ContainsKey(cell.Identity)
            group (Old: earlier[cell.Identity], New: cell.Row) by (cell.Row.Experiment, cell.Row.Solver) into pairs
            select (pairs.Key.Experiment, pairs.Key.Solver, Pairs: pairs.ToList())).ToList();

        HashSet<string> untimed = [.. old.Manifest.UntimedExperiments(), .. current.Manifest.UntimedExperiments()];

        // Bonferroni's correction: each series gets its share of the false alarms.
        var tail = FalseAlarmRate / 2 / Math.Max(1, series.Count(each => !untimed.Contains(each.Experiment)));
        var times = series.ConvertAll(each => untimed.Contains(each.Experiment)
            ? TimeChange.Unknown("timing: single")
            : TimeChange.Of(each.Pairs, tail));
        var solvers = series.ConvertAll(each => SolverName.WithoutOptions(each.Solver));
        var compared = series.Select((each, index) =>
        {
            // Not the same solver in other experiments, or its regression would excuse itself.
            var others = times.Where((_, other) => solvers[other] != solvers[index])
                .Select(time => time.Ratio?.Value).OfType<double>().ToList();
            var time =
                times[index].Judged(threshold, others.Count >= FewestOthers ? Statistics.Median(others).Value : 1);
            return new SeriesComparison(
                each.Experiment, each.Solver, each.Pairs.Count, time, [.. Change.Between(each.Pairs, time.Verdict)]);
        }).ToList();

        var drifts =
            series.SelectMany(each => each.Pairs).Where(TimeChange.IsComparable).Select(TimeChange.DriftOf).ToList();
        var unpaired = old.Rows.Concat(current.Rows).Select(row => (row.Experiment, row.Solver))
            .Except(series.Select(each => (each.Experiment, each.Solver)));
        return new RunComparison(
            compared, drifts.Count > 0 ? Statistics.Median(drifts).Value : null,
            [.. unpaired.Select(each => $"{each.Experiment} / {each.Solver}")]);
    }
}

/// <summary>What makes two runs' cells the same: the solver and the instance, wherever they come in the plan.</summary>
/// <param name="Source">The family, or the hash of the file, so that an edited file pairs with nothing.</param>
internal readonly record struct CellIdentity(
    string Experiment, string Solver, string Source, GridPoint Point, long Seed)
{
    public static IEnumerable<(CellIdentity Identity, Row Row)> Of(Run run) =>
        from experiment in run.Manifest.Experiments
        from row in run.RowsOf(experiment)
        select (new CellIdentity(
            row.Experiment, row.Solver, experiment.Files.GetValueOrDefault(row.Family, row.Family), row.Point,
            row.Seed), row);
}
