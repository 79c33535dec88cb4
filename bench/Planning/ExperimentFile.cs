using SchedBench.Extensions;

namespace SchedBench.Planning;

/// <summary>
/// experiments.yaml, read and resolved for every profile, so that no mistake waits for the night it is run.
/// </summary>
internal sealed class ExperimentFile
{
    public const string DefaultName = "experiments.yaml";

    private readonly Dictionary<string, List<Experiment>> byProfile =
        Profiles.ToDictionary(profile => profile, _ => new List<Experiment>());
    private readonly List<string> names = [];
    private readonly string place;

    private ExperimentFile(string text, string? path)
    {
        (Path, place) = (path, path ?? $"built-in {DefaultName}");
        var (fields, folder) = (ReadTopLevel(text, place), FolderOf(path));
        Catalog = new Catalog(() => Declarations.Read(fields, folder));

        // Loaded now, so that a mistake in one that no experiment uses shows too.
        _ = (Catalog.Solvers, Catalog.Families);
        foreach (var node in fields["experiments"].OneOrMore())
        {
            var reader = new ExperimentReader(node, Catalog, folder);
            if (names.Contains(reader.Name))
                throw node.Error($"there is already an experiment named {Spelling.Quote(reader.Name)}. Rename one.");
            names.Add(reader.Name);
            foreach (var profile in Profiles.Where(profile => !reader.IsSkippedIn(profile)))
                byProfile[profile].Add(reader.Resolve(profile));
            if (Profiles.All(reader.IsSkippedIn))
                reader.Resolve(Profiles[0]);
        }
    }

    /// <summary>From the shortest to the longest.</summary>
    public static IReadOnlyList<string> Profiles { get; } = ["quick", "nightly", "paper"];

    /// <summary>Null for the built-in copy.</summary>
    public string? Path { get; }

    public Catalog Catalog { get; }

    /// <summary>
    /// Reads the file; with no path, ./experiments.yaml if there is one, and otherwise the built-in copy.
    /// </summary>
    public static ExperimentFile Load(string? path)
    {
        path ??= File.Exists(DefaultName) ? DefaultName : null;
        if (path is not null)
            return new ExperimentFile(TextFile.ReadText(path, YamlInput.MaxBytes), path);

        using var builtIn = new StreamReader(typeof(ExperimentFile).Assembly.GetManifestResourceStream(DefaultName)!);
        return new ExperimentFile(builtIn.ReadToEnd(), path: null);
    }

    /// <summary>
    /// The catalog of the file, or else of ./experiments.yaml. The file's experiments are left unread.
    /// </summary>
    public static Catalog LoadCatalog(string? path)
    {
        // A file that the user names must be there. Parsing it can wait until a name could be one of its keys.
        var text = path is null ? null : TextFile.ReadText(path, YamlInput.MaxBytes);
        var file = path ?? DefaultName;
        return new Catalog(
            () => Text() is { } yaml ? Declarations.Read(ReadTopLevel(yaml, file), FolderOf(file)) : Declarations.None,
            name => Text()?.Split(name).Skip(1).Any(rest => rest.TrimStart('"', '\'', ' ').StartsWith(':')) == true);

        string? Text() => text ??= File.Exists(file) ? TextFile.ReadText(file, YamlInput.MaxBytes) : null;
    }

    public IReadOnlyList<Experiment> In(string profile) => byProfile[profile];

    /// <summary>
    /// The experiments of a profile that match any of the names, where * stands for anything; all, for no names.
    /// </summary>
    public IReadOnlyList<Experiment> Select(string profile, IReadOnlyList<string> only)
    {
        foreach (var pattern in only.Where(
            pattern => !In(profile).Any(experiment => Matches(pattern, experiment.Record.Name))))
        {
            throw new InputException("--only", names.Any(name => Matches(pattern, name))
                ? $"the {profile} profile skips {Spelling.Quote(pattern)}. Choose another with --profile."
                : Spelling.Unknown("experiment", pattern, names));
        }

        var chosen = In(profile)
            .Where(experiment => only.Count == 0 || only.Any(pattern => Matches(pattern, experiment.Record.Name)))
            .ToList();
        if (chosen.Count == 0)
        {
            throw new InputException(
                place, $"the {profile} profile skips every experiment. Choose another with --profile.");
        }

        return chosen.Sum(experiment => experiment.CellCount) is var cells and > Plan.MaxCells
            ? throw new InputException(
                place,
                $"the run would have {cells} rows, and the limit is {Plan.MaxCells}. Use fewer seeds or points, "
                + "or --only.")
            : chosen;
    }

    private static Fields ReadTopLevel(string text, string place) =>
        YamlInput.Read(text, place).Fields(["solvers", "families", "experiments"], "key");

    private static string FolderOf(string? path) =>
        path is null
            ? Environment.CurrentDirectory
            : System.IO.Path.GetDirectoryName(System.IO.Path.GetFullPath(path))!;

    private static bool Matches(string pattern, string name) =>
        pattern == name
            || System.IO.Enumeration.FileSystemName.MatchesSimpleExpression(pattern, name, ignoreCase: false);
}
