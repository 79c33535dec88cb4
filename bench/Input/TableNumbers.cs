using System.Text.RegularExpressions;

namespace SchedBench.Input;

/// <summary>
/// Reads the numbers of one table, whichever marks it uses for decimals and thousands. A cell such as 1,234 can mean
/// two things, so the table's other cells decide, and where they cannot, it is refused.
/// </summary>
/// <param name="cells">Read only if a cell is in doubt.</param>
internal sealed partial class TableNumbers(char separator, IEnumerable<string> cells)
{
    private const int LongestNumber = 400;

    private (bool Point, bool Comma, bool PointGroups)? marks;

    // One mark before exactly three digits.
    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex InDoubt { get; }

    [GeneratedRegex(
        @"^[-+]?([0-9]*|[1-9][0-9]{0,2}(?<mark>[, '’\u00A0\u2009\u202F])[0-9]{3}(\k<mark>[0-9]{3})*)"
        + @"(\.[0-9]+)?([eE][-+]?[0-9]+)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex WithDecimalPoint { get; }

    [GeneratedRegex(
        @"^[-+]?([0-9]*|[1-9][0-9]{0,2}(?<mark>[. '’\u00A0\u2009\u202F])[0-9]{3}(\k<mark>[0-9]{3})*)"
        + @"(,[0-9]+)?([eE][-+]?[0-9]+)?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex WithDecimalComma { get; }

    /// <summary>The number with a decimal point and no grouping. Any other text is returned as it is.</summary>
    public string Respell(string written, InputNode cell)
    {
        if (written.Length > LongestNumber || !written.AsSpan().ContainsAnyExceptInRange('0', '9'))
            return written;

        var text = written.Replace('−', '-');
        char? decimalMark = InDoubt.IsMatch(text) ? Settle(text, cell) : WithDecimalPoint.IsMatch(text) ? '.'
            : WithDecimalComma.IsMatch(text) ? ',' : null;
        return decimalMark is null ? written
            : string.Concat(text.Where(letter => letter == decimalMark || char.IsAsciiLetterOrDigit(letter)
                || letter is '-' or '+')).Replace(',', '.');
    }

    private char Settle(string text, InputNode cell)
    {
        var (point, comma, pointGroups) = marks ??= FindMarks();
        char? decimalMark = (text.Contains('.'), point, comma) switch
        {
            (true, false, true) when pointGroups => ',',
            (true, _, _) => !comma || separator == ',' ? '.' : null,
            (false, false, true) => ',',
            (false, false, false) when separator == ';' => ',',
            (false, true, false) when separator != ';' => '.',
            _ => null,
        };
        return decimalMark ?? throw cell.Error(
            $"{Spelling.Quote(text)} may mean {text.Remove(text.Length - 4, 1)} or a number with three decimals. "
            + "Save the table with no thousands separators and one kind of decimal mark.");
    }

    private (bool Point, bool Comma, bool PointGroups) FindMarks()
    {
        var (point, comma, pointGroups) = (false, false, false);
        foreach (var cell in cells.Where(
            cell => cell.Length <= LongestNumber && cell.AsSpan().ContainsAny('.', ',') && !InDoubt.IsMatch(cell)))
        {
            if (WithDecimalPoint.IsMatch(cell))
                point = true;
            else if (WithDecimalComma.IsMatch(cell))
                (comma, pointGroups) = (true, pointGroups || cell.Contains('.'));
        }

        return (point, comma, pointGroups);
    }
}
