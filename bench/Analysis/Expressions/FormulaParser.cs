namespace SchedBench.Analysis;

/// <summary>
/// Recursive descent, from the loosest operator to the tightest. Factors may stand side by side as in a paper, but
/// forms that readers take in two ways, such as <c>n/m log n</c> and <c>log mn</c>, are refused.
/// </summary>
internal sealed class FormulaParser(InputNode node, List<Token> tokens)
{
    private static readonly string[] Comparisons = ["<", "<=", ">", ">=", "==", "!="];

    private readonly string text = node.Text();
    private int index;

    private Token Next => tokens[index];

    private bool FactorFollows => Next.Kind is TokenKind.Column or TokenKind.Function || Sees("(", "⌈", "⌊");

    public Formula Parse()
    {
        var formula = Either();
        return Next.Kind == TokenKind.End ? formula : throw Expected("an operator");
    }

    private Formula Either() => Chain(Both, "or");

    private Formula Both() => Chain(Negation, "and");

    private Formula Negation()
    {
        var start = index;
        if (Take("not") is null)
            return Comparison();
        var operand = Negation();
        return Formula.Not(TextFrom(start), operand);
    }

    // a <= b <= c means a <= b and b <= c.
    private Formula Comparison()
    {
        var start = index;
        var left = Sum();
        Formula? all = null;
        while (Take(Comparisons) is { } symbol)
        {
            var right = Sum();
            var link = Join(start, left, symbol, right);
            (all, left) = (all is null ? link : Join(start, all, "and", link), right);
        }

        return all ?? left;
    }

    private Formula Sum() => Chain(Product, "+", "-");

    private Formula Product()
    {
        var start = index;
        var product = Signed();
        for (var last = "*"; ;)
        {
            if (FactorFollows && last == "/")
                throw Ambiguous("where the divisor ends");
            if ((FactorFollows ? "*" : Take("*", "/")) is not { } symbol)
                return product;
            (product, last) = (Join(start, product, symbol, Signed()), symbol);
        }
    }

    private Formula Signed()
    {
        var start = index;
        if (Take("-", "+") is not { } sign)
            return Raise(start, Primary());
        var operand = Signed();
        return sign == "+" ? operand : Formula.Apply(TextFrom(start), value => -value, operand);
    }

    private Formula Raise(int start, Formula root) =>
        Exponent() is { } exponent ? Join(start, root, "^", exponent) : root;

    private Formula? Exponent()
    {
        if (Next.Kind == TokenKind.Superscript)
            return Constant();
        if (Take("^") is null)
            return null;

        var exponent = Signed();
        var last = tokens[index - 1];
        return last.Kind == TokenKind.Column && FactorFollows && Next.Start == last.End
            ? throw Ambiguous("where the exponent ends") : exponent;
    }

    private Formula Primary()
    {
        var start = index;
        switch (Next.Kind)
        {
            case TokenKind.Number:
                return Constant();
            case TokenKind.Column:
                return Formula.Variable(tokens[index++].Value);
            case TokenKind.Function:
                return Next.Value is "min" or "max" ? Extreme() : Call();
        }

        var bracket = Take("(", "⌈", "⌊") ?? throw Expected("a number, a column or a bracket");
        var inner = Either();
        Need(bracket switch { "(" => ")", "⌈" => "⌉", _ => "⌋" });
        return bracket == "("
            ? inner
            : Formula.Apply(TextFrom(start), bracket == "⌈" ? Math.Ceiling : Math.Floor, inner);
    }

    private Formula Extreme()
    {
        var start = index;
        var name = tokens[index++].Value;
        Need("(");
        var extreme = Either();
        Need(",");
        do
        {
            extreme = Join(start, extreme, name, Either());
        }
        while (Take(",") is not null);
        Need(")");
        return extreme with { Text = TextFrom(start) };
    }

    // log(n), log n, log² n and log log n.
    private Formula Call()
    {
        var start = index;
        var name = tokens[index++].Value;
        var power = Exponent();
        var isBare = !Sees("(");
        var argument = Primary();
        if (isBare && (Next.Kind is TokenKind.Column or TokenKind.Superscript || Sees("^", "(")))
            throw Ambiguous($"what {name} applies to");
        var call = Formula.Apply(TextFrom(start), Formula.Functions[name], argument);
        return power is null ? call : Join(start, call, "^", power);
    }

    private Formula Constant()
    {
        var number = Number.Parse(Next.Value) ?? throw Expected("a finite number");
        return Formula.Constant(tokens[index++].Value, number.ToDouble());
    }

    private Formula Chain(Func<Formula> operand, params string[] symbols)
    {
        var start = index;
        var left = operand();
        while (Take(symbols) is { } symbol)
            left = Join(start, left, symbol, operand());
        return left;
    }

    private Formula Join(int start, Formula left, string symbol, Formula right) =>
        Formula.Join(TextFrom(start), left, symbol, right);

    private string TextFrom(int start) => text[tokens[start].Start..tokens[index - 1].End];

    private bool Sees(params string[] symbols) => Next.Kind == TokenKind.Symbol && symbols.Contains(Next.Value);

    private string? Take(params string[] symbols) => Sees(symbols) ? tokens[index++].Value : null;

    private void Need(string symbol) => _ = Take(symbol) ?? throw Expected($"'{symbol}'");

    private InputException Expected(string what) => node.Error(
        $"expected {what} "
        + $"{(Next.Kind == TokenKind.End ? "at the end of" : $"at {Spelling.Quote(text[Next.Start..])} in")} "
            + $"{Spelling.Quote(text)}.");

    private InputException Ambiguous(string what) =>
        node.Error($"{Spelling.Quote(text)} is ambiguous: it is unclear {what}. Add brackets.");
}
