using System.Collections.Concurrent;
using SchedBench.Extensions;
using SchedBench.Generators.Logs;
using SchedBench.Results;
using SchedBench.Solvers.Engines;

namespace SchedBench.Planning;

/// <summary>
/// The solvers, families and log mappings that can be named. The user's own are loaded only when a name or a list needs
/// them.
/// </summary>
/// <param name="mayDeclare">A quick test that rules out a name, which spares most solves the parsing of YAML.</param>
internal sealed class Catalog(Func<Declarations> readOwn, Predicate<string>? mayDeclare = null)
{
    private readonly ConcurrentDictionary<Declaration, Solver> ownSolvers = [];
    private readonly ConcurrentDictionary<Declaration, Family> ownFamilies = [];

    public static Catalog BuiltIn { get; } = new(() => Declarations.None);

    public Declarations Own => field ??= readOwn();

    public IReadOnlyList<Solver> Solvers => field ??= [.. BuiltInSolvers, .. Own.Solvers.Select(LoadSolver)];

    public IReadOnlyList<Family> Families => field ??= [.. BuiltInFamilies, .. Own.Families.Select(LoadFamily)];

    public IReadOnlyList<LogMapping> LogMappings =>
        field ??= [.. Discovery.Find<LogMapping>(typeof(LogMapping).Assembly)];

    /// <summary>
    /// The columns that the harness, a checker, a parameter or a family's fact fills. All experiments of a run share
    /// one table, so a user's counter may take none of them.
    /// </summary>
    public IReadOnlySet<string> OwnedColumns => field ??= HarnessColumns.Names
        .Concat(Problem.All.SelectMany(problem => problem.Measures).Concat(Families.SelectMany(family => family.Facts))
            .Select(column => column.Name))
        .Concat(
            Families.SelectMany(family => family.Parameters)
                .Concat(LogMappings.SelectMany(mapping => mapping.Parameters))
            .Select(parameter => parameter.Name))
        .Where(name => name != "work")
        .ToHashSet();

    private IReadOnlyList<Solver> BuiltInSolvers => field ??=
    [
        .. Discovery.Find<Solver>(typeof(EngineVersions).Assembly)
            .OrderBy(solver => solver.Name, StringComparer.Ordinal),
    ];

    private IReadOnlyList<Family> BuiltInFamilies => field ??=
        [.. Discovery.Find<Family>(typeof(LogMapping).Assembly).OrderBy(family => family.Name, StringComparer.Ordinal)];

    public IEnumerable<Solver> SolversOf(Problem problem) => Solvers.Where(solver => solver.Problem == problem);

    /// <summary>The solvers to try, in order, when the user names none.</summary>
    public IEnumerable<SolverChoice> DefaultsFor(Problem problem) =>
        from solver in BuiltInSolvers
        where solver.Problem == problem && solver.DefaultRank is not null
        orderby solver.DefaultRank
        select new SolverChoice(solver.Name, solver, Arguments.None);

    public Family FamilyNamed(InputNode name) =>
        BuiltInFamilies.FirstOrDefault(
            family => family.Name == name.Text() && !Declares(own => own.Families, family.Name))
        ?? Own.Families.Where(own => own.Name == name.Text()).Select(LoadFamily).FirstOrDefault()
        ?? throw name.Error(Spelling.Unknown(
            "family", name.Text(),
            BuiltInFamilies.Select(family => family.Name).Concat(Own.Families.Select(own => own.Name))));

    public LogMapping MappingTo(InputNode problem) =>
        problem.OneOf(LogMappings, mapping => mapping.Problem.Name, "problem");

    /// <summary>The solvers that a name with any options stands for: at most one for each problem.</summary>
    public IReadOnlyList<Solver> SolversNamed(string text)
    {
        var name = SolverName.WithoutOptions(text);
        var builtIn = BuiltInSolvers.Where(solver => solver.Name == name).ToList();
        if (builtIn.Count > 0 && !Declares(own => own.Solvers, name) && !Declares(own => own.Solvers, text))
            return builtIn;
        var own = Own.Solvers.FirstOrDefault(each => each.Name == text)
            ?? Own.Solvers.FirstOrDefault(each => each.Name == name);
        return own is null ? [] : [LoadSolver(own)];
    }

    /// <summary>Reads a solver's name with its options: <c>name:key=value:key=value</c>.</summary>
    public SolverChoice Choose(Problem problem, InputNode node)
    {
        var text = node.Text();
        var named = SolversNamed(text);
        if (named.FirstOrDefault(each => each.Problem == problem) is { } solver)
        {
            return new SolverChoice(
                text, solver,
                Arguments.Parse(solver.Options, solver.Name == text ? [] : text.Split(':')[1..], node.Place));
        }

        var names = SolversOf(problem).Select(each => each.Name).ToList();
        throw node.Error(named is [var other, ..]
            ? $"'{other.Name}' solves {other.Problem}, not {problem}. Choose from {string.Join(", ", names)}."
            : Spelling.Unknown("solver", SolverName.WithoutOptions(text), names));
    }

    private static InputException Taken(Declaration own, string kind) =>
        own.Node.Error(
            $"{Spelling.Quote(SolverName.WithoutOptions(own.Name))} is the name of a built-in {kind}. "
            + "Give yours another.");

    // A built-in must never run in the place of the user's own, which is refused for taking its name.
    private bool Declares(Func<Declarations, IReadOnlyList<Declaration>> section, string name) =>
        mayDeclare?.Invoke(name) != false && section(Own).Any(own => own.Name == name);

    private Solver LoadSolver(Declaration declaration) => ownSolvers.GetOrAdd(declaration, own =>
        BuiltInSolvers.Any(solver => solver.Name == SolverName.WithoutOptions(own.Name))
            ? throw Taken(own, "solver")
            : OwnSolver.Load(own, this));

    private Family LoadFamily(Declaration declaration) => ownFamilies.GetOrAdd(declaration, own =>
        BuiltInFamilies.Any(family => family.Name == own.Name)
            ? throw Taken(own, "family")
            : new PluginFamily(own, this));
}

/// <summary>A solver with its options, under the name that results show.</summary>
internal sealed record SolverChoice(string Name, Solver Solver, Arguments Options);
