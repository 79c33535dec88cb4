namespace SchedBench.Problems;

/// <summary>
/// A value that a user wrote, in JSON, YAML, a table or on the command line. It knows its place, so every reader
/// gives the same errors.
/// </summary>
public abstract class InputNode
{
    /// <summary>Where it stands, such as <c>jobs.json:3: jobs[1].release</c>.</summary>
    public abstract string Place { get; }

    /// <summary>Its text, or null for a list, a map or an empty value.</summary>
    public abstract string? Scalar { get; }

    /// <summary>Its items, or null if it is not a list.</summary>
    public abstract IEnumerable<InputNode>? List { get; }

    /// <summary>Its entries in the order written, duplicates included, or null if it is not a map.</summary>
    public abstract IEnumerable<(string Key, InputNode Value)>? Map { get; }

    /// <summary>Whether it is null or blank, which reads as if its key were left out.</summary>
    public bool IsEmpty => Scalar is null && List is null && Map is null;

    public InputException Error(string problem) => new(Place, problem);

    public string Text() => Scalar ?? throw Expected("text");

    public Number Number() =>
        (Scalar is { } text ? Problems.Number.Parse(text) : null) ?? throw Expected("a finite number");

    public long Whole(long min = -Limits.Whole, long max = Limits.Whole)
    {
        var number = Number();
        if (!double.IsInteger(number.ToDouble()))
            throw Expected("a whole number");
        return number.Whole is { } whole && whole >= min && whole <= max ? whole : throw OutOfRange(min, max);
    }

    public double Real(double min = -Limits.Real, double max = Limits.Real) =>
        Number().ToDouble() is var real && real >= min && real <= max ? real : throw OutOfRange(min, max);

    public double Positive() => Real() is > 0 and var real ? real : throw Expected("a number above 0");

    public bool Flag() => Choice("true", "false") == "true";

    public string Choice(params IReadOnlyList<string> choices) => OneOf(choices, choice => choice, "value");

    /// <summary>The item that this text names. <paramref name="kind"/> is what an error calls it.</summary>
    public T OneOf<T>(IEnumerable<T> items, Func<T, string> nameOf, string kind)
        where T : class
    {
        var name = Text();
        return items.FirstOrDefault(item => nameOf(item) == name)
            ?? throw Error(Spelling.Unknown(kind, name, items.Select(nameOf)));
    }

    public IEnumerable<InputNode> Items() => List ?? throw Expected("a list");

    /// <summary>The items of a list that must not be empty. A lone value counts as a list of one.</summary>
    public IReadOnlyList<InputNode> OneOrMore() =>
        (List ?? [this]).ToList() is { Count: > 0 } items ? items : throw Error("the list is empty. Add an item.");

    /// <summary>The entries of a map whose keys are the user's own. None may come twice.</summary>
    public IReadOnlyList<(string Key, InputNode Value)> Entries()
    {
        var entries = (Map ?? throw Expected("keys with values")).ToList();
        var seen = new HashSet<string>();
        foreach (var (key, value) in entries.Where(entry => !seen.Add(entry.Key)))
            throw value.Repeated(key);
        return entries;
    }

    /// <summary>The entries of a map whose keys must be among <paramref name="names"/>, each at most once.</summary>
    public Fields Fields(string[] names, string kind = "field")
    {
        var values = new InputNode?[names.Length];
        foreach (var (key, value) in Map ?? throw Expected($"{kind}s with values ({string.Join(", ", names)})"))
        {
            var index = Array.IndexOf(names, key);
            if (index < 0)
            {
                // In a YAML { … }, a comma ends the value, and the rest of max(n, m) is taken for a key.
                throw value.Error(key.Count(letter => letter == ')') > key.Count(letter => letter == '(')
                    ? $"{Spelling.Quote(key)} follows a comma inside brackets. Put quotes around the whole expression."
                    : Spelling.Unknown(kind, key, names));
            }

            values[index] = values[index] is null ? value : throw value.Repeated(key);
        }

        return new Fields(this, names, values);
    }

    private InputException Repeated(string key) => Error($"{Spelling.Quote(key)} is given twice. Keep one.");

    private InputException OutOfRange(Number min, Number max) =>
        Expected(Number() - min < 0 ? $"at least {min}" : $"at most {max}");

    private InputException Expected(string what)
    {
        var found = Scalar is { } text ? Spelling.Quote(text)
            : List is not null ? "a list"
            : Map is not null ? "keys with values"
            : "nothing";
        return Error($"expected {what}, but found {found}.");
    }
}
