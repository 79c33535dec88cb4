namespace SchedBench.Analysis;

/// <summary>
/// A formula over the columns of a row, typed as code (<c>n*m^3</c>) or as in a paper (<c>O(nm³)</c>).
/// </summary>
internal sealed class Expression
{
    private readonly Formula formula;

    private Expression(Formula formula, string text) =>
        (this.formula, Text, Variables) = (formula, text, [.. formula.Variables.Distinct()]);

    public string Text { get; }

    /// <summary>The columns that it uses, in the order of their first use.</summary>
    public IReadOnlyList<string> Variables { get; }

    /// <summary>
    /// The terms of a sum or a max, with products multiplied out. Anything else is its own only term.
    /// </summary>
    public IReadOnlyList<Expression> Terms =>
        field ??= [.. formula.Terms.Select(term => new Expression(term, term.Text))];

    /// <inheritdoc cref="Formula.IsTest"/>
    public bool IsTest => formula.IsTest;

    /// <summary>The text without an <c>O(…)</c> around it.</summary>
    public string BareText => formula.Text;

    /// <summary>The text as the operand of a division.</summary>
    public string Operand =>
        BareText.All(letter => char.IsLetterOrDigit(letter) || letter == '_') ? BareText : $"({BareText})";

    public static Expression Read(InputNode node, IEnumerable<string> validNames, bool ignoreCase = false) =>
        new(new FormulaParser(node, new FormulaScanner(node, [.. validNames], ignoreCase).Scan()).Parse(), node.Text());

    /// <summary>Reads what a measure is claimed to grow as.</summary>
    public static Expression ReadBound(InputNode node, IEnumerable<string> validNames, bool ignoreCase = false) =>
        node.Text().Replace(" ", "") is ['Ω' or 'ω' or 'Õ', '(', ..]
            ? throw node.Error("only O(…) and Θ(…) are read. Write an upper bound, with any log factors.")
            : Read(node, validNames, ignoreCase) is { IsTest: false } bound ? bound
            : throw node.Error("this is a test, not a quantity. Write the bound alone, such as n*log(n).");

    public static Expression OfColumn(string name) => new(Formula.Variable(name), name);

    /// <summary>
    /// Null if a column that it needs is missing, or the result is not finite. True is 1 and false is 0.
    /// </summary>
    public double? Evaluate(Func<string, double?> valueOf) =>
        formula.Evaluate(valueOf) is var value && double.IsFinite(value) ? value : null;

    public override string ToString() => Text;
}
