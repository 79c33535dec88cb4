using SchedBench.Planning;

namespace SchedBench.Extensions;

/// <summary>A family from a user's assembly, under the name that the experiment file gives it.</summary>
internal sealed class PluginFamily : Family
{
    private readonly Declaration declaration;
    private readonly Family family;

    public PluginFamily(Declaration declaration, Catalog catalog)
    {
        this.declaration = declaration;
        family = Plugin.Find<Family>(declaration, catalog, each => (each.Name, each.Problem));
        (Problem, Summary, Parameters, Facts) =
            Guarded(() => (family.Problem, family.Summary, family.Parameters, family.Facts));

        var names = Guarded(() => Parameters.Select(parameter => parameter.Name).Where(name => name is not ("n" or "m"))
            .Concat(Facts.Select(fact => fact.Name)).ToList());
        var taken = HarnessColumns.Names.Append("work").Concat(Problem.Measures.Select(measure => measure.Name));
        if (names.Intersect(taken).FirstOrDefault() is { } clash)
        {
            throw declaration.Node.Error(
                $"the family's parameter or fact {Spelling.Quote(clash)} is a column of schedbench's own. Rename it.");
        }
    }

    public override string Name => declaration.Name;

    public override Problem Problem { get; }

    public override string Summary { get; }

    public override IReadOnlyList<Parameter> Parameters { get; }

    public override IReadOnlyList<Column> Facts { get; }

    public override string? FindConflict(Arguments arguments) => Guarded(() => family.FindConflict(arguments));

    public override InstanceEntry Generate(Arguments arguments, SeededRandom random) => Guarded(() =>
    {
        var entry = family.Generate(arguments, random);
        if (entry.Instance.Problem != Problem)
            throw new InvalidOperationException($"it made an instance of {entry.Instance.Problem}, not of {Problem}.");

        // Solvers rely on the rules that the reader holds files to, and nothing else holds a family to them.
        InstanceJson.Read(InstanceBytes.Of(entry.Instance), "its instance");
        return entry with
        {
            Facts = entry.Facts.Where(fact => Facts.Any(column => column.Name == fact.Key)).ToDictionary(),
        };
    });

    private T Guarded<T>(Func<T> call) =>
        Plugin.Guarded(declaration.Node, $"the family {Spelling.Quote(Name)} failed", call);
}
