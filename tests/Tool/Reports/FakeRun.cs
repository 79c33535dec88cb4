using System.Text.Json.Nodes;
using SchedBench.Analysis;
using SchedBench.Planning;
using SchedBench.Reports;
using SchedBench.Results;

namespace SchedBench.Tests.Reports;

/// <summary>One experiment with made-up rows, so that a test knows every number in its report.</summary>
internal sealed class FakeRun(params string[] solvers) : IDisposable
{
    private readonly List<Row> rows = [];

    public Cli Cli { get; } = new();

    public string Name { get; init; } = "e";

    /// <summary>Lists in YAML.</summary>
    public string Claims { get; init; } = "[]";

    public string Plots { get; set; } = "[]";

    public string Tables { get; init; } = "[]";

    public ExperimentRecord Experiment => new()
    {
        Name = Name,
        Problem = "problem",
        Family = "family",
        Grid = [.. rows.Select(row => row.Point.Text).Distinct()],
        Seeds = (int)rows.Select(row => row.Seed).DefaultIfEmpty(1).Max(),
        Solvers = solvers,
        TimeLimit = 10,
        MemoryLimit = 1024,
        Parameters =
            [.. rows.SelectMany(row => row.Point.Parameters).Select(parameter => parameter.Name).Union(["n", "m"])],
        Columns = new Dictionary<string, string> { ["n"] = "jobs", ["m"] = "machines", ["load"] = "load" },
        Claims = Stored(Claims),
        Plots = Stored(Plots),
        Tables = Stored(Tables),
    };

    public static InputNode Yaml(string text) => YamlInput.Read(text, "test.yaml");

    /// <summary>A row for each time, with seeds from 1. A negative time is a timeout after that long.</summary>
    public FakeRun Add(string solver, string point, params double[] seconds)
    {
        foreach (var (index, time) in seconds.Index())
        {
            Add(solver, point, index + 1, time < 0 ? Status.Timeout : Status.Optimal, Math.Abs(time),
                time < 0 ? null : 100);
        }

        return this;
    }

    public FakeRun Add(
        string solver, string point, int seed, Status status, double? seconds = null, long? objective = null)
    {
        rows.Add(new Row
        {
            Cell = rows.Count,
            Experiment = Name,
            Problem = "problem",
            Solver = solver,
            Family = "family",
            Point = new GridPoint(point),
            Seed = seed,
            Status = status,
            Objective = objective,
            Values = seconds is { } time ? [new("seconds", time), new("work", time * 1000)] : [],
        });
        return this;
    }

    public Run ToRun()
    {
        CrossCheck.Apply(rows);
        var manifest = new Manifest
        {
            Started = DateTimeOffset.UnixEpoch,
            Profile = "quick",
            Libraries = new Dictionary<string, string>(),
            Runtime = new Dictionary<string, string>(),
            Host = new HostRecord("", "a processor", 2, 4, "a system", "a framework"),
            Experiments = [Experiment],
        };
        return new Run(new RunFolder(Cli.Folder), manifest, rows);
    }

    public PlotSource Source() =>
        new(Selection.Of(Experiment, ToRun().Rows), new SolverStyles([Experiment]), new RunFolder(Cli.Folder));

    public Figure Plot(string yaml) => PlotReader.Read(Yaml(yaml), Experiment)(Source()).Single().Figure;

    public Table Table(string yaml)
    {
        var (item, layout) = TableLayout.Read(Yaml(yaml), Experiment);
        return TableBuilder.Build(layout, item.Select(Source().Data), Name);
    }

    public void Report()
    {
        var run = ToRun();
        ReportWriter.Write(run, Judge.All(run));
    }

    public string[] Files(string folder) =>
        [.. Directory.GetFiles(Cli.PathTo(folder)).Select(file => Path.GetFileName(file))
            .Order(StringComparer.Ordinal)];

    public void Dispose() => Cli.Dispose();

    private static JsonArray Stored(string yaml) => StoredNode.Store(Yaml(yaml).Items());
}
