namespace SchedBench.Analysis;

/// <summary>A node of a parsed <see cref="Expression"/>. NaN stands for a missing value.</summary>
internal sealed record Formula(
    string Text, IReadOnlyList<string> Variables, Func<Func<string, double?>, double> Evaluate)
{
    private const int MostTerms = 8;

    public static Dictionary<string, Func<double, double>> Functions { get; } = new()
    {
        ["log"] = Math.Log2,
        ["log2"] = Math.Log2,
        ["lg"] = Math.Log2,
        ["log10"] = Math.Log10,
        ["ln"] = Math.Log,
        ["sqrt"] = Math.Sqrt,
        ["ceil"] = Math.Ceiling,
        ["floor"] = Math.Floor,
        ["abs"] = Math.Abs,
    };

    public IReadOnlyList<Formula> Terms { get => field ?? [this]; private init; }

    /// <summary>It is true or false, and no quantity.</summary>
    public bool IsTest { get; private init; }

    public static Formula Constant(string text, double value) => new(text, [], _ => value);

    public static Formula Variable(string name) => new(name, [name], valueOf => valueOf(name) ?? double.NaN);

    public static Formula Apply(string text, Func<double, double> function, Formula argument) =>
        new(text, argument.Variables, valueOf => function(argument.Evaluate(valueOf)));

    public static Formula Not(string text, Formula operand) =>
        Apply(text, value => double.IsNaN(value) ? value : Truth(value == 0), operand) with { IsTest = true };

    public static Formula Join(string text, Formula left, string symbol, Formula right)
    {
        var joined = JoinWhole(text, left, symbol, right);
        return symbol switch
        {
            "+" or "max" => joined with { Terms = [.. left.Terms, .. right.Terms] },
            "*" when left.Terms.Count * right.Terms.Count is > 1 and <= MostTerms => joined with
            {
                Terms =
                    [.. from a in left.Terms from b in right.Terms select JoinWhole($"{a.Text}*{b.Text}", a, "*", b)],
            },
            "<" or "<=" or ">" or ">=" or "==" or "!=" or "and" or "or" => joined with { IsTest = true },
            _ => joined,
        };
    }

    private static Formula JoinWhole(string text, Formula left, string symbol, Formula right)
    {
        var operation = Operation(symbol);
        return new(text, [.. left.Variables, .. right.Variables],
            valueOf => operation(left.Evaluate(valueOf), right.Evaluate(valueOf)));
    }

    private static Func<double, double, double> Operation(string symbol) => symbol switch
    {
        "+" => (a, b) => a + b,
        "-" => (a, b) => a - b,
        "*" => (a, b) => a * b,
        "/" => (a, b) => a / b,
        "^" => (a, b) => EitherMissing(a, b) ? double.NaN : Math.Pow(a, b),
        "min" => Math.Min,
        "max" => Math.Max,
        "<" => Comparison((a, b) => a < b),
        "<=" => Comparison((a, b) => a <= b),
        ">" => Comparison((a, b) => a > b),
        ">=" => Comparison((a, b) => a >= b),
        "==" => Comparison((a, b) => a == b),
        "!=" => Comparison((a, b) => a != b),

        // One side can settle these even where the other is missing.
        "and" => (a, b) => a == 0 || b == 0 ? 0 : EitherMissing(a, b) ? double.NaN : 1,
        "or" => (a, b) => Math.Abs(a) > 0 || Math.Abs(b) > 0 ? 1 : EitherMissing(a, b) ? double.NaN : 0,
        _ => throw new ArgumentOutOfRangeException(nameof(symbol)),
    };

    private static Func<double, double, double> Comparison(Func<double, double, bool> holds) =>
        (a, b) => EitherMissing(a, b) ? double.NaN : Truth(holds(a, b));

    private static bool EitherMissing(double a, double b) => double.IsNaN(a) || double.IsNaN(b);

    private static double Truth(bool value) => value ? 1 : 0;
}
