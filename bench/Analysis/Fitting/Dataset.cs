using System.Text;
using System.Text.RegularExpressions;
using SchedBench.Input;

namespace SchedBench.Analysis;

/// <summary>A measurement's value in a column, or null if it has no such column.</summary>
internal delegate InputNode? Cells(string column);

/// <summary>Measurements from a file that <c>fit</c> reads, whatever its format.</summary>
internal abstract partial class Dataset
{
    private const string WhatToGive = "Give a JSON export of BenchmarkDotNet or Google Benchmark, or a CSV table.";

    public abstract string Place { get; }

    public abstract IReadOnlyList<string> Columns { get; }

    /// <summary>The columns that say what was measured. Rows that differ in one are never pooled.</summary>
    public virtual IReadOnlyList<string> Parameters => [];

    /// <summary>The columns that tell apart what gets a verdict of its own, unless the user names others.</summary>
    public virtual IReadOnlyList<string> Groups => [];

    /// <param name="isExpected">Whether a name is one that a table's header may have.</param>
    public static Dataset Read(string path, Func<string, bool> isExpected)
    {
        var (text, file) = (TextFile.ReadUtf8(path), TextFile.NameOf(path));
        var start = text.Span.TrimStart(" \t\r\n"u8);
        if (start.StartsWith("["u8) && start[1..].TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)']', ..])
            throw new InputException(file, $"this is a JSON list. {WhatToGive}");
        if (!start.StartsWith("{"u8))
            return new TableDataset(new TableInput(text, file, isExpected));

        var exports = JsonInput.ReadAll<Dataset>(AsStrictJson(text.Span), file, root =>
            Member(root, "Benchmarks") is { } list && list.Items().Any() ? BenchmarkDotNetExport.Read(list)
            : Member(root, "benchmarks") is { } runs && runs.Items().Any() ? GoogleBenchmarkExport.Read(runs)
            : throw root.Error($"there is no list of benchmarks here, or it is empty. {WhatToGive}"));
        return exports is [var only] ? only
            : throw new InputException(file, "it holds several JSON values. Give one export at a time.");
    }

    /// <summary>A value of a map from another program, which may have any other keys too.</summary>
    public static InputNode? Member(InputNode? map, string key) =>
        map?.Entries().FirstOrDefault(entry => entry.Key == key).Value is { IsEmpty: false } value ? value : null;

    /// <param name="measure">The columns that the measure uses.</param>
    public abstract IEnumerable<Cells> Rows(IReadOnlyList<string> measure);

    /// <summary>The column with this name in any case, as the file spells it.</summary>
    public string? Find(string name) =>
        Columns.Contains(name) ? name
            : Columns.FirstOrDefault(column => column.Equals(name, StringComparison.OrdinalIgnoreCase));

    // A string, to be passed over, or a number that JSON lacks.
    [GeneratedRegex("""(?<text>"(?>[^"\\]+|\\.)*")|-?\b(?:NaN|Infinity)\b""")]
    private static partial Regex TextOrNonFinite { get; }

    // Google Benchmark writes a bare NaN, as for the coefficient of variation of a counter that is always 0.
    private static byte[] AsStrictJson(ReadOnlySpan<byte> text) => Encoding.UTF8.GetBytes(
        TextOrNonFinite.Replace(
            Encoding.UTF8.GetString(text), match => match.Groups["text"].Success ? match.Value : "null"));
}
