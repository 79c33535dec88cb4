using System.CommandLine;
using SchedBench.Planning;

namespace SchedBench.Commands;

public sealed class ListCommand : Subcommand
{
    private readonly Argument<string?> subject = new("NAME")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "A problem, solver or family to explain in full.",
    };

    private readonly CatalogOption catalogFile = new();

    public ListCommand()
        : base(
            "list", "List the problems with their solvers and families, or explain one.", "list",
            "list preemptive-uniform")
    {
        Add(subject);
        catalogFile.AddTo(this);
    }

    private protected override ExitCode Execute(ParseResult arguments)
    {
        var catalog = catalogFile.Read(arguments);

        // Loaded first, so that a mistake in the user's own comes before any output.
        _ = (catalog.Solvers, catalog.Families);
        if (arguments.GetValue(subject) is not { } name)
        {
            foreach (var problem in Problem.All)
                Outline(problem, catalog);
            Console.WriteLine(
                "'schedbench list NAME' explains the fields, parameters, options and counters of any of these.");
            return ExitCode.Fine;
        }

        var names = Problem.All.Select(problem => problem.Name)
            .Concat(catalog.Solvers.Select(solver => solver.Name))
            .Concat(catalog.Families.Select(family => family.Name));
        name = new TextNode(name, Name).OneOf(names, each => each, "problem, solver or family");
        foreach (var problem in Problem.All.Where(problem => problem.Name == name))
            Explain(problem, catalog);
        foreach (var solver in catalog.Solvers.Where(solver => solver.Name == name))
            Explain(solver);
        foreach (var family in catalog.Families.Where(family => family.Name == name))
            Explain(family);
        return ExitCode.Fine;
    }

    private static void Outline(Problem problem, Catalog catalog)
    {
        Heading($"{problem.Name}: {problem.Notation}");
        Section(
            "solvers",
            catalog.SolversOf(problem)
                .Select(solver => (solver.Name, (solver.IsExact ? "exact; " : "") + solver.Summary)));
        Section(
            "families",
            catalog.Families.Where(family => family.Problem == problem)
                .Select(family => (family.Name, family.Summary)));
        Console.WriteLine(
            "  default: the first that applies of "
            + $"{string.Join(", ", catalog.DefaultsFor(problem).Select(choice => choice.Name))}\n");
    }

    private static void Explain(Problem problem, Catalog catalog)
    {
        Outline(problem, catalog);
        Section(
            "fields",
            [("instance", string.Join(", ", problem.InstanceFields)), ("job", string.Join(", ", problem.JobFields))]);
        Section("measured by the checker", Describe(problem.Measures));
        foreach (var mapping in catalog.LogMappings.Where(mapping => mapping.Problem == problem))
            Section($"import, which invents {mapping.Invents}", Describe(mapping.Parameters));
    }

    private static void Explain(Solver solver)
    {
        Heading($"{solver.Name}, for {solver.Problem}: {solver.Summary}");
        Section("options", Describe(solver.Options));
        Section(
            "counters",
            Describe(
                solver.WorkStep is { } step
                    ? [new Column("work", $"one step is {step}"), .. solver.Counters]
                    : solver.Counters));
    }

    private static void Explain(Family family)
    {
        Heading($"{family.Name}, for {family.Problem}: {family.Summary}");
        Section("parameters", Describe(family.Parameters));
        Section("known of each instance", Describe(family.Facts));
    }

    private static IEnumerable<(string, string)> Describe(IEnumerable<Column> columns) =>
        columns.Select(column => (column.Name, column.Meaning));

    private static IEnumerable<(string, string)> Describe(IEnumerable<Parameter> parameters) =>
        parameters.Select(parameter =>
        (parameter.Name,
            parameter.Meaning
                + (parameter.IsRequired
                    ? " (required)"
                    : parameter.Default is { } value
                    ? $" (default: {value})"
                    : "")));

    private static void Heading(string text) => Console.WriteLine(Terminal.Printable(text));

    private static void Section(string title, IEnumerable<(string Name, string Meaning)> items)
    {
        var lines = items.ToList();
        if (lines.Count == 0)
            return;
        var width = lines.Max(line => line.Name.Length);
        Console.WriteLine($"  {title}:");
        foreach (var (name, meaning) in lines)
            Console.WriteLine(Terminal.Printable($"    {name.PadRight(width)}  {meaning}"));
    }
}
