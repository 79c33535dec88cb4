using CsvHelper;

namespace SchedBench.Results;

/// <summary>
/// The columns of runs.csv. They are fixed before the first row, so that rows can be appended. A counter that no
/// solver declared goes into the column <c>other</c>, as <c>name=value</c> words.
/// </summary>
internal sealed class RowFormat(IReadOnlyList<string> header)
{
    private const string Infeasible = "infeasible";

    private static readonly string[] Leading =
        ["experiment", "problem", "solver", "family", "n", "m", "seed", "status", "objective", "seconds", "work"];

    private static readonly string[] Trailing = ["other", "parameters", "hardware", "reason", "cell"];

    // Columns that are properties of a row and not among its values.
    private static readonly HashSet<string> Named =
    [
        "experiment", "problem", "solver", "family", "seed", "status", "objective", "bound", "known_optimum",
        .. Trailing,
    ];

    private static readonly CsvReaderOptions ReaderOptions =
        new() { Separator = ',', HasHeader = false, AllowLineBreaksInQuotes = false, TrackLineNumbers = true };

    private readonly HashSet<string> columns = [.. header];

    public IReadOnlyList<string> Header => header;

    public static RowFormat For(IEnumerable<ExperimentRecord> experiments) => new(
    [
        .. Leading
            .Union(Row.CommonColumns.Select(column => column.Name))
            .Union(experiments.SelectMany(experiment => experiment.Parameters.Concat(experiment.Columns.Keys)))
            .Except(Trailing),
        .. Trailing,
    ]);

    /// <summary>Reads every whole line. A last line with no line end was cut short by a crash, and is no row.</summary>
    public static List<Row> ReadFile(string path)
    {
        var rows = new List<Row>();
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        var length = file.Length;
        using var csv = CsvReader.Create(file, ReaderOptions);
        if (!NextWholeLine())
            return rows;

        var reader = new Reader(csv, path);
        while (NextWholeLine())
            rows.Add(reader.ReadRow());
        return rows;

        bool NextWholeLine() => csv.Read() && csv.ByteOffset + csv.RawRecord.Length < length;
    }

    public IEnumerable<string> HeaderCells() => header.Select(Csv.Text);

    public IEnumerable<string> Cells(Row row) => header.Select(column => column switch
    {
        "experiment" => Csv.Text(row.Experiment),
        "problem" => row.Problem,
        "solver" => Csv.Text(row.Solver),
        "family" => Csv.Text(row.Family),
        "seed" => Csv.Number(row.Seed),
        "status" => row.Status.Name(),
        "objective" => Csv.Number(row.Objective),
        "bound" => Csv.Number(row.Bound),
        "known_optimum" =>
            row.KnownOptimum == KnownOptimum.Infeasible ? Infeasible : Csv.Number(row.KnownOptimum?.Value),
        "other" => Csv.Text(string.Join(' ', row.Values.Where(value => !HasColumn(value.Key)).Select(Word))),
        "parameters" => Csv.Text(row.Point.Text),
        "hardware" => Csv.Text(row.Hardware),
        "reason" => Csv.Text(row.Reason),
        "cell" => Csv.Number((long)row.Cell),
        _ when row.Stored(column) is { } value => Csv.Number(value),
        _ => row.Point[column] is not { } text ? "" : Number.Parse(text) is null ? Csv.Text(text) : text,
    });

    public void WriteFile(string path, IEnumerable<Row> rows) =>
        Csv.WriteFile(path, rows.Select(Cells).Prepend(HeaderCells()));

    private static string Word(KeyValuePair<string, double> value) =>
        $"{Uri.EscapeDataString(value.Key)}={Csv.Number(value.Value)}";

    private bool HasColumn(string name) => columns.Contains(name) && !Named.Contains(name);

    private sealed class Reader
    {
        private readonly CsvReader csv;
        private readonly string path;
        private readonly string[] header;
        private readonly Dictionary<string, int> indexOf = [];
        private readonly int[] valueColumns;

        // A million rows share a few names and points.
        private readonly Dictionary<string, string> texts = [];
        private readonly Dictionary<string, GridPoint> points = [];
        private readonly List<KeyValuePair<string, double>> values = [];

        public Reader(CsvReader csv, string path)
        {
            (this.csv, this.path, header) = (csv, path, Array.ConvertAll(csv.Current.ToArray(), Csv.ReadText));
            for (var index = 0; index < header.Length; index++)
                indexOf[header[index]] = index;
            valueColumns = [.. Enumerable.Range(0, header.Length).Where(index => !Named.Contains(header[index]))];
            if (Named.FirstOrDefault(column => !indexOf.ContainsKey(column)) is { } missing)
                throw Damaged($"the column '{missing}' is missing");
        }

        public Row ReadRow()
        {
            if (csv.FieldCount != header.Length)
                throw Damaged($"it has {csv.FieldCount} cells, but the header has {header.Length}");

            var parameters = Text("parameters");
            var point =
                points.TryGetValue(parameters, out var known) ? known : points[parameters] = new GridPoint(parameters);
            return new Row
            {
                Cell = NumberIn("cell")?.Whole is >= 0 and < int.MaxValue and var cell
                    ? (int)cell
                    : throw Damaged("'cell' is not a row's number"),
                Experiment = Text("experiment"),
                Problem = Text("problem"),
                Solver = Text("solver"),
                Family = Text("family"),
                Point = point,
                Seed = NumberIn("seed")?.Whole ?? throw Damaged("'seed' is not a whole number"),
                Status = StatusNames.Parse(Text("status"))
                    ?? throw Damaged($"{Spelling.Quote(Text("status"))} is no status"),
                Objective = NumberIn("objective"),
                Bound = NumberIn("bound"),
                KnownOptimum = Cell("known_optimum") == Infeasible ? KnownOptimum.Infeasible
                    : NumberIn("known_optimum") is { } optimum ? new KnownOptimum(optimum) : null,
                Reason = Text("reason") is { Length: > 0 } reason ? reason : null,
                Hardware = Text("hardware"),
                Values = ReadValues(point),
            };
        }

        private RowValues ReadValues(GridPoint point)
        {
            values.Clear();
            foreach (var index in valueColumns)
            {
                var (name, cell) = (header[index], csv.GetString(index));
                if (cell.Length == 0)
                    continue;
                if (Number.Parse(cell) is { } number)
                    values.Add(new(name, number.ToDouble()));
                else if (point[name] is null)
                    throw Damaged($"'{name}' is {Spelling.Quote(cell)}, which is not a number");
            }

            if (Cell("other") is { Length: > 0 } other)
            {
                foreach (var (name, value) in new GridPoint(Csv.ReadText(other)).Parameters)
                {
                    if (Number.Parse(value) is { } number)
                        values.Add(new(Shared(Uri.UnescapeDataString(name)), number.ToDouble()));
                }
            }

            return [.. values];
        }

        private string Cell(string column) => csv.GetString(indexOf[column]);

        private string Text(string column) => Shared(Csv.ReadText(Cell(column)));

        private string Shared(string text) => texts.TryGetValue(text, out var known) ? known : texts[text] = text;

        private Number? NumberIn(string column) => Cell(column) is not { Length: > 0 } cell
            ? null
            : Number.Parse(cell) ?? throw Damaged($"'{column}' is {Spelling.Quote(cell)}, which is not a number");

        private InputException Damaged(string problem) =>
            new($"{path}:{csv.LineNumber}",
                $"{problem}. Restore the file, or delete that line and run again to measure it anew.");
    }
}
