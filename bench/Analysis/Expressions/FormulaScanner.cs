using System.Text.RegularExpressions;

namespace SchedBench.Analysis;

internal enum TokenKind
{
    Number,
    Column,
    Function,
    Symbol,

    /// <summary>A raised number, such as ³.</summary>
    Superscript,
    End,
}

/// <param name="Value">Its one spelling: <c>&lt;=</c> for ≤, or a column's name as declared.</param>
internal readonly record struct Token(TokenKind Kind, string Value, int Start, int End);

/// <summary>Cuts an expression into tokens, and resolves its names.</summary>
internal sealed partial class FormulaScanner(InputNode node, IReadOnlyList<string> columns, bool ignoreCase)
{
    // This also limits how deep the parser recurses.
    private const int LongestText = 500;
    private const string Raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
    private const string Lowered = "0123456789-";

    private static readonly string[] Functions =
        [.. Formula.Functions.Keys.OrderByDescending(name => name.Length), "min", "max"];

    // Longer spellings come first.
    private static readonly (string Typed, string Symbol)[] Symbols =
    [
        ("**", "^"), ("<=", "<="), (">=", ">="), ("==", "=="), ("!=", "!="), ("&&", "and"), ("||", "or"), ("=", "=="),
        ("≤", "<="), ("≥", ">="), ("≠", "!="), ("−", "-"), ("–", "-"), ("·", "*"), ("⋅", "*"), ("×", "*"), ("÷", "/"),
        ("{", "("), ("}", ")"), .. "+-*/^<>(),⌈⌉⌊⌋".Select(symbol => ($"{symbol}", $"{symbol}")),
    ];

    private readonly string text = node.Text();
    private readonly List<Token> tokens = [];
    private int position;

    public List<Token> Scan()
    {
        if (text.Length > LongestText)
            throw node.Error($"the expression is longer than {LongestText} characters. Shorten it.");

        while (position < text.Length)
        {
            if (char.IsWhiteSpace(text[position]))
                position++;
            else
                ScanToken();
        }

        Add(TokenKind.End, "", 0);
        return tokens;
    }

    [GeneratedRegex(@"\G([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")]
    private static partial Regex NumberPattern { get; }

    [GeneratedRegex(@"\G[\p{L}_][\p{L}0-9_]*")]
    private static partial Regex WordPattern { get; }

    [GeneratedRegex(@"\G(log₂|log_2|log_\{2\})")]
    private static partial Regex BinaryLogPattern { get; }

    private void ScanToken()
    {
        var rest = text[position..];
        if (NumberPattern.Match(text, position) is { Success: true } number)
        {
            Add(TokenKind.Number, number.Value, number.Length);
        }
        else if (BinaryLogPattern.Match(text, position) is { Success: true } log)
        {
            Add(TokenKind.Function, "log2", log.Length);
        }
        else if (ColumnAtStartOf(rest) is { } column)
        {
            Add(TokenKind.Column, column, column.Length);
        }
        else if (WordPattern.Match(text, position) is { Success: true } word)
        {
            ScanWord(word.Value);
        }
        else if (rest[0] == '√')
        {
            Add(TokenKind.Function, "sqrt", 1);
        }
        else if (string.Concat(
            rest.TakeWhile(Raised.Contains).Select(digit => Lowered[Raised.IndexOf(digit)])) is [_, ..] power)
        {
            Add(TokenKind.Superscript, power, power.Length);
        }
        else if (Symbols.FirstOrDefault(
            symbol => rest.StartsWith(symbol.Typed, StringComparison.Ordinal)) is ({ } typed, var symbol))
        {
            Add(TokenKind.Symbol, symbol, typed.Length);
        }
        else
        {
            throw NoMeaning(rest[..1]);
        }
    }

    private InputException NoMeaning(string symbol) =>
        node.Error(
            $"{Spelling.Quote(symbol)} has no meaning in {Spelling.Quote(text)}. Use + - * / ^, "
            + "comparisons and brackets.");

    // The longest name wins, so a column may have spaces or a hyphen in it.
    private string? ColumnAtStartOf(string rest) => columns
        .Where(name => name.Length > 0
            && rest.StartsWith(name, ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal))
        .Where(
            name =>
                rest.Length == name.Length || !(char.IsLetterOrDigit(rest[name.Length]) || rest[name.Length] == '_'))
        .Where(
            name =>
                !(Functions.Contains(name, StringComparer.OrdinalIgnoreCase) && rest[name.Length..].StartsWith('(')))
        .OrderByDescending(name => name.Length)
        .ThenByDescending(name => rest.StartsWith(name, StringComparison.Ordinal))
        .FirstOrDefault();

    private void ScanWord(string word)
    {
        if (word is "and" or "or" or "not")
        {
            Add(TokenKind.Symbol, word, word.Length);
            return;
        }

        if (word is "O" or "Θ" && tokens.Count == 0 && text[1..].TrimStart().StartsWith('('))
        {
            position++;
            return;
        }

        // Papers run names together, as in "nm" and "nlogn". Only one-letter columns may, so a slip stays an error.
        for (var rest = word; rest.Length > 0; rest = rest[tokens[^1].Value.Length..])
        {
            if (Functions.FirstOrDefault(
                name => rest.StartsWith(name, StringComparison.OrdinalIgnoreCase)) is { } function)
            {
                Add(TokenKind.Function, function, function.Length);
            }
            else if (ColumnAtStartOf(rest[..1]) is { } column)
            {
                Add(TokenKind.Column, column, 1);
            }
            else if (text[(position + rest.Length)..].StartsWith('('))
            {
                throw node.Error(Spelling.Unknown("function", word, Functions));
            }
            else
            {
                throw node.Error(Spelling.Unknown("column", word, columns));
            }
        }
    }

    private void Add(TokenKind kind, string value, int length) =>
        tokens.Add(new Token(kind, value, position, position += length));
}
