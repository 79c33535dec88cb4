namespace SchedBench.Results;

/// <summary>A stored run: all that analysis and reports read.</summary>
internal sealed class Run
{
    private readonly ILookup<string, Row> rowsByExperiment;

    /// <param name="rows">Rows that have been through <see cref="CrossCheck"/>.</param>
    public Run(RunFolder folder, Manifest manifest, List<Row> rows)
    {
        (Folder, Manifest, Rows) = (folder, manifest, rows);
        ExperimentsOnMixedHardware = DropTimesOfRarerHardware(rows);
        rowsByExperiment = rows.ToLookup(row => row.Experiment);
    }

    public RunFolder Folder { get; }

    public Manifest Manifest { get; }

    /// <summary>In the order of the plan. An unfinished run lacks some.</summary>
    public IReadOnlyList<Row> Rows { get; }

    /// <summary>
    /// A cluster's nodes may differ. In these experiments, only the rows of the commonest hardware have times.
    /// </summary>
    public IReadOnlyList<string> ExperimentsOnMixedHardware { get; }

    public static Run Load(string path)
    {
        var folder = new RunFolder(path);
        if (!File.Exists(folder.ManifestFile))
        {
            throw new InputException(
                path, "there is no run here. Name a folder that 'schedbench run' wrote; it holds manifest.json.");
        }

        var manifest = Manifest.ReadFile(folder.ManifestFile);
        if (manifest.Finished is not null && !File.Exists(folder.RowsFile))
            throw new InputException(folder.RowsFile, "the run's rows are missing. Restore the file, or run again.");

        var rows = File.Exists(folder.RowsFile) ? RowFormat.ReadFile(folder.RowsFile) : [];
        rows.Sort((a, b) => a.Cell.CompareTo(b.Cell));
        CrossCheck.Apply(rows);
        return new Run(folder, manifest, rows);
    }

    public IEnumerable<Row> RowsOf(ExperimentRecord experiment) => rowsByExperiment[experiment.Name];

    private static List<string> DropTimesOfRarerHardware(List<Row> rows)
    {
        var commonest = rows.CountBy(row => (row.Experiment, row.Hardware))
            .GroupBy(count => count.Key.Experiment)
            .Where(kinds => kinds.Count() > 1)
            .ToDictionary(kinds => kinds.Key, kinds => kinds.MaxBy(count => count.Value).Key.Hardware);
        for (var index = 0; index < rows.Count; index++)
        {
            var row = rows[index];
            if (commonest.TryGetValue(row.Experiment, out var hardware) && row.Hardware != hardware)
                rows[index] = row with { Values = [.. row.Values.Where(value => !Row.IsTime(value.Key))] };
        }

        return [.. commonest.Keys];
    }
}
