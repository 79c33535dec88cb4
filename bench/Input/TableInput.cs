using CsvHelper;

namespace SchedBench.Input;

/// <summary>
/// A table as people save it: with any usual separator, decimal commas, a title above the header, blank rows and
/// comments. Rows are read as they are asked for.
/// </summary>
internal sealed class TableInput
{
    private readonly ReadOnlyMemory<byte> text;
    private readonly TableHeader header;

    /// <param name="text">Valid UTF-8, as <see cref="TextFile.ReadUtf8"/> gives it.</param>
    /// <param name="isExpected">
    /// Whether a name is one that the header may have. It tells the header from a title.
    /// </param>
    public TableInput(ReadOnlyMemory<byte> text, string file, Func<string, bool> isExpected)
    {
        (this.text, File, header) = (text, file, TableHeader.Find(text, file, isExpected));
        Numbers = new TableNumbers(header.Separator, Rows().SelectMany(row => row.Cells));
    }

    public string File { get; }

    /// <summary>The header's line.</summary>
    public string Place => $"{File}:{header.Line}";

    /// <summary>The header's names as written, trimmed. An unnamed column has an empty one.</summary>
    public IReadOnlyList<string> Columns => header.Names;

    public TableNumbers Numbers { get; }

    /// <summary>Reads a table whose header has some of these names, in any case.</summary>
    public static TableInput Read(ReadOnlyMemory<byte> text, string file, IEnumerable<string> names) =>
        new(text, file, name => names.Contains(name, StringComparer.OrdinalIgnoreCase));

    /// <summary>The column with this name in any case, or null if there is none.</summary>
    public int? IndexOf(string name)
    {
        var matches = Enumerable.Range(0, Columns.Count)
            .Where(index => Columns[index].Equals(name, StringComparison.OrdinalIgnoreCase)).ToList();

        // As variables, n and N may well be two things.
        if (name.Length == 1 && matches.FindAll(index => Columns[index] == name) is [var exact])
            return exact;
        return matches switch
        {
            [] => null,
            [var only] => only,
            _ => throw new InputException(Place,
                $"columns {matches[0] + 1} and {matches[1] + 1} are both named {Spelling.Quote(name)}. "
                + "Rename or remove one."),
        };
    }

    /// <summary>The column with this name in any case. If there is none, the error lists what the header has.</summary>
    public int Require(string name) => IndexOf(name) ?? throw new InputException(
        Place, $"the header has no column {Spelling.Quote(name)}; "
            + $"it has {string.Join(", ", Columns.Take(20).Select(Spelling.Quote))}. Rename or add one.");

    /// <summary>The named columns that are not among these, to tell the user that they were ignored.</summary>
    public IEnumerable<string> ColumnsOtherThan(IEnumerable<string> names) =>
        Columns.Where(column => column.Length > 0).Except(names, StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Each row as a map from those of the names that are columns, spelt as given here, to its cells.
    /// </summary>
    /// <param name="textNames">Columns such as ids, whose cells stay as written even if they look like numbers.</param>
    public IEnumerable<InputNode> Maps(IEnumerable<string> names, params IReadOnlyCollection<string> textNames)
    {
        var columns = (
            from name in names
            let index = IndexOf(name)
            where index is not null
            select (Name: name, Index: index.Value, IsText: textNames.Contains(name))).ToList();
        return Rows().Select(row => new MapNode(row.Place, [.. columns.Select(
            column => (column.Name, column.IsText ? row.Text(column.Index) : row.Number(column.Index)))]));
    }

    /// <summary>The rows below the header, without blank ones, comments, rules and repeats of the header.</summary>
    public IEnumerable<TableRow> Rows()
    {
        using var csv = CsvReader.Create(text[header.Offset..], TableHeader.OptionsFor(header.Separator));
        for (csv.Read(); csv.Read();)
        {
            var row = new TableRow(this, header.Line - 1 + csv.LineNumber, TableHeader.CellsOf(csv, File));
            if (HasUnclosedQuote(csv))
                throw new InputException(row.Place, "a quote opens here and is not closed. Close it or remove it.");
            if (IsFiller(row.Cells))
                continue;
            if (Array.FindLastIndex(row.Cells, cell => cell.Length > 0) + 1 is var count && count > Columns.Count)
            {
                var hint =
                    header.Separator == ',' ? "Write decimals with a point, and put quotes around text with commas."
                    : "Name every column.";
                throw new InputException(
                    row.Place,
                    $"this row has {count} cells, but the header on line {header.Line} has {Columns.Count}. {hint}");
            }

            yield return row;
        }
    }

    // The reader takes all up to the next quote for one cell, which would swallow rows unseen.
    private static bool HasUnclosedQuote(CsvReader csv)
    {
        for (var index = 0; csv.RawRecord.ContainsAny("\r\n"u8) && index < csv.FieldCount; index++)
        {
            var raw = csv.GetRawSpan(index).Trim(" \t"u8);
            if (raw.ContainsAny("\r\n"u8) && (raw[^1] != '"' || raw.Count((byte)'"') % 2 == 1))
                return true;
        }

        return false;
    }

    // U+001A is the end-of-file mark of old DOS programs.
    private bool IsFiller(string[] cells) =>
        cells.All(cell => cell is "" or "\u001A" || (cell.Length > 2 && !cell.AsSpan().ContainsAnyExcept("-=:`")))
        || (cells[0].StartsWith('#')
            && (cells[0].StartsWith("# ", StringComparison.Ordinal) || (cells.Length == 1 && Columns.Count > 1)))
        || cells.SequenceEqual(Columns, StringComparer.OrdinalIgnoreCase);
}
