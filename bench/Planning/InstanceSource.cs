using System.Security.Cryptography;
using SchedBench.Generators.Logs;
using SchedBench.Results;

namespace SchedBench.Planning;

/// <summary>Where an experiment's instances come from: a family, instance files or a log.</summary>
internal sealed record InstanceSource(Problem Problem, IReadOnlyList<InstanceSlot> Slots)
{
    public Family? Family { get; init; }

    /// <summary>Each file as the experiment names it, with the SHA-256 of its text.</summary>
    public Dictionary<string, string> Files { get; init; } = [];

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <param name="folder">The folder that relative paths start from.</param>
    public static InstanceSource Read(Fields experiment, InputNode? grid, Catalog catalog, string folder)
    {
        var (family, instances, log) =
            (experiment.Optional("family"), experiment.Optional("instances"), experiment.Optional("log"));
        if (log is null && experiment.Optional("as") is { } stray)
            throw stray.Error("'as' goes with 'log'. Add the log, or remove it.");

        var gridOrNone = grid ?? new MapNode(experiment.Node.Place, []);
        return (family, instances, log) switch
        {
            ({ }, null, null) => FromFamily(catalog.FamilyNamed(family), gridOrNone),
            (null, { }, null) => grid is null
                ? FromFiles(instances, folder)
                : throw grid.Error("instance files have no parameters. Remove the grid."),
            (null, null, { }) => FromLog(log, catalog.MappingTo(experiment["as"]), gridOrNone, folder),
            _ => throw experiment.Node.Error("an experiment needs exactly one of 'family', 'instances' and 'log'."),
        };
    }

    private static InstanceSource FromFamily(Family family, InputNode grid) => new(
        family.Problem,
        [
            .. Grid.Expand(grid, family.Parameters, family.FindConflict)
                .Select(
                    point => new InstanceSlot(
                        family.Name, new(SourceKind.Family, family.Name, family.Problem.Name, point, Seed: 1))),
        ])
    { Family = family, Parameters = family.Parameters };

    private static InstanceSource FromLog(InputNode name, LogMapping mapping, InputNode grid, string folder)
    {
        var (path, text, hash) = ReadFile(name, folder);
        var log = JobLog.Read(text.Span, path);
        var points = Grid.Expand(grid, mapping.Parameters, arguments =>
        {
            // Mapping is cheap, and throws if the log is too short.
            mapping.Map(log, arguments);
            return null;
        });
        var slots = points.Select(
            point => new InstanceSlot(name.Text(), new(SourceKind.Log, path, mapping.Problem.Name, point, Seed: 1)));
        return new(mapping.Problem, [.. slots]) { Files = { [name.Text()] = hash }, Parameters = mapping.Parameters };
    }

    private static InstanceSource FromFiles(InputNode names, string folder)
    {
        var (slots, files) = (new List<InstanceSlot>(), new Dictionary<string, string>());
        Problem? problem = null;
        foreach (var name in names.OneOrMore())
        {
            var (path, text, hash) = ReadFile(name, folder);
            if (!files.TryAdd(name.Text(), hash))
                throw name.Error($"{Spelling.Quote(name.Text())} is listed twice. Keep one.");

            foreach (var (index, entry) in InstanceJson.Read(text, path).Index())
            {
                var instance = entry.Instance;
                if ((problem ??= instance.Problem) != instance.Problem)
                {
                    throw name.Error(
                        $"instance {index + 1} is {instance.Problem}, but the first is {problem}. "
                        + "Give each problem its own experiment.");
                }

                var point = new GridPoint($"n={instance.JobCount}" + (instance.MachineCount is { } m ? $" m={m}" : ""));
                slots.Add(
                    new InstanceSlot(
                        name.Text(), new(SourceKind.InstanceFile, path, problem.Name, point, Seed: index + 1)));
            }
        }

        return new(problem!, slots) { Files = files };
    }

    private static (string Path, ReadOnlyMemory<byte> Text, string Hash) ReadFile(InputNode name, string folder)
    {
        var path = Path.Combine(folder, name.Text());
        if (!File.Exists(path))
        {
            throw name.Error(
                $"there is no file {Spelling.Quote(name.Text())}. Paths start from the experiment file's folder.");
        }

        var text = TextFile.ReadUtf8(path);
        return (path, text, Convert.ToHexStringLower(SHA256.HashData(text.Span)));
    }
}

/// <summary>A grid point or an instance of a file, with the recipe for its first instance.</summary>
/// <param name="Label">The family or file, as results show it.</param>
internal sealed record InstanceSlot(string Label, InstanceRecipe First);
