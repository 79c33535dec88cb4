namespace SchedBench.Analysis;

/// <summary>One benchmark of a JSON export at one setting of its parameters.</summary>
/// <param name="Parameters">What was measured: its name and arguments.</param>
/// <param name="Summary">Values that it has once, such as a mean.</param>
/// <param name="Samples">Values that it has for each repetition. There are none if it failed or was skipped.</param>
internal sealed record ExportedCase(
    string Place, Dictionary<string, string> Parameters, Dictionary<string, Number> Summary,
    List<Dictionary<string, Number>> Samples, bool IsSkipped = false);

/// <summary>The cases of a benchmark tool's export, as rows.</summary>
internal sealed class ExportDataset(string place, IReadOnlyList<ExportedCase> cases, string[] groups) : Dataset
{
    private const string Status = "status";

    private readonly string[] sampled =
        [.. cases.SelectMany(each => each.Samples).SelectMany(sample => sample.Keys).Distinct()];

    public override string Place => place;

    public override IReadOnlyList<string> Columns => field ??=
        [.. Parameters.Union(sampled).Union(cases.SelectMany(each => each.Summary.Keys)).Union(["seconds", Status])];

    public override IReadOnlyList<string> Parameters { get; } =
        [.. cases.SelectMany(each => each.Parameters.Keys).Distinct()];

    public override IReadOnlyList<string> Groups => groups;

    // A mean is one measurement. Repeating it for each sample would claim a precision that it lacks.
    public override IEnumerable<Cells> Rows(IReadOnlyList<string> measure) =>
        from each in cases
        from sample in each.Samples.Take(measure.Any(sampled.Contains) ? int.MaxValue : 1).DefaultIfEmpty()
        select (Cells)(column => ValueOf(each, sample, column) is { } text
            ? new TextNode(text, $"{each.Place}: {Spelling.Quote(column)}") : null);

    private static string? ValueOf(ExportedCase each, Dictionary<string, Number>? sample, string column) =>
        column == Status ? (each.IsSkipped ? "skipped" : sample is null ? "error" : "ok")
        : each.Parameters.TryGetValue(column, out var text) ? text
        : sample?.TryGetValue(column, out var value) == true || each.Summary.TryGetValue(column, out value)
        ? value.ToString()
        : null;
}
