using SchedBench.Results;

namespace SchedBench.Tests.Extensions;

public sealed class PluginTests : IDisposable
{
    private static readonly string Declared = $$"""
        solvers: { faulty: { assembly: {{Own.Assembly}} } }
        families: { reversed: { assembly: {{Own.Assembly}} } }
        """;

    private readonly Cli cli = new();

    public void Dispose() => cli.Dispose();

    [SkippableFact]
    public void Each_fault_costs_its_own_row_and_no_other()
    {
        Own.NeedLinux();
        cli.Write("experiments.yaml", $$"""
            {{Declared}}
            experiments:
              - { name: faults, family: reversed, grid: { n: 3 }, timing: single,
                  solvers: [faulty, "faulty:fault=noise", "faulty:fault=throw", "faulty:fault=overflow", "faulty:fault=skipped",
                            "faulty:fault=counters", "faulty:fault=overlap", "faulty:fault=optimal", "faulty:fault=infeasible", ess] }
              - { name: known, family: reversed, grid: { n: 3, known: true }, timing: single, solvers: ["faulty:fault=optimal"] }
              - { name: poison, family: reversed, grid: { n: 2 }, timing: single, solvers: ["faulty:fault=poison"] }
              - { name: after-poison, family: reversed, grid: { n: 2 }, timing: single, solvers: [faulty] }
              - { name: leak, family: reversed, grid: { n: 2 }, timing: single, solvers: ["faulty:fault=leak"] }
              - { name: after-leak, family: reversed, grid: { n: 2 }, memory-limit: 200, solvers: [ess] }
              - { name: memory, family: reversed, grid: { n: [2, 3] }, memory-limit: 300, solvers: ["faulty:fault=native-memory"] }
              - { name: time, family: reversed, grid: { n: [2, 3, 4] }, time-limit: 0.1, solvers: ["faulty:fault=native-hang:from=3"] }
            """);

        var result = cli.Run("run", "--out", "out").AssertExit(1);

        var rows = cli.Rows();
        var faults = rows.Where(row => row.Experiment == "faults")
            .ToDictionary(row => row.Solver.Replace("faulty:fault=", "", StringComparison.Ordinal));
        Assert.All(["faulty", "noise", "counters", "ess"], name => Assert.True(faults[name].IsAnswered));
        Assert.DoesNotContain("managed", result.Out, StringComparison.Ordinal);
        Expect(faults["throw"], Status.Error, "out of ideas");
        Expect(faults["skipped"], Status.Error, "cannot give the status");
        Expect(faults["overflow"], Status.Crashed, "stack overflowed");
        Expect(faults["overlap"], Status.Wrong, "machine");
        Expect(faults["optimal"], Status.Wrong, "ess has a checked schedule");
        Expect(faults["infeasible"], Status.Wrong, "ess has a checked schedule");
        Expect(rows.Single(row => row.Experiment == "known"), Status.Wrong, "the known optimum is 5");
        Assert.All(
            rows.Where(row => row.Status == Status.Wrong),
            row => Assert.Equal(
                3, InstanceJson.Parse(cli.Read($"out/{RunFolder.WrongInstanceName(row)}")).Instance.JobCount));

        var counted = faults["counters"];
        Assert.Equal((3, 2, 7, 8), (counted["n"], counted["gap"], counted["work"], counted["tries"]));
        Assert.All(["solver_seconds", "solver_n", "solver_gap"], column => Assert.Equal(1234, counted[column]));
        Assert.NotEqual(1234, counted["seconds"]);

        Assert.All(
            ["after-leak", "after-poison"], name => Assert.True(rows.Single(row => row.Experiment == name).IsAnswered));
        Assert.Equal(
            [Status.OutOfMemory, Status.Skipped],
            rows.Where(row => row.Experiment == "memory").Select(row => row.Status));
        Assert.Equal(
            [Status.Feasible, Status.Timeout, Status.Skipped],
            rows.Where(row => row.Experiment == "time").Select(row => row.Status));
    }

    [SkippableTheory]
    [InlineData("noise", Status.Feasible)]
    [InlineData("loop", Status.Timeout)]
    public void Solve_prints_one_line_whatever_the_plugin_does(string fault, Status status)
    {
        Own.NeedLinux();
        cli.Write("experiments.yaml", Declared);

        var result = cli.Run(
            "solve", cli.Write("two.json", Own.TwoJobs), "--solver", $"faulty:fault={fault}", "--time-limit", "0.1",
            "--json");

        Assert.Matches($"^{{[^\n]*\"status\":\"{status.Name()}\"[^\n]*}}\n$", result.AssertExit(0).Out);
    }

    [SkippableFact]
    public void A_plugin_that_dies_leaves_no_process()
    {
        Own.NeedLinux();
        cli.Write("experiments.yaml", Declared);
        cli.Environment["PID_FILE"] = cli.PathTo("detached.pid");

        var result = cli.Run("solve", cli.Write("two.json", Own.TwoJobs), "--solver", "faulty:fault=detach-and-exit")
            .AssertExit(1);

        Assert.Matches("^crashed.*status 9", result.Out);
        Assert.False(cli.IsRunning("detached.pid"));
    }

    [Fact]
    public void List_and_generate_know_a_plugin()
    {
        cli.Write("own.yaml", Declared);

        Assert.Contains(
            "solver_seconds", cli.Run("list", "faulty", "--experiments", "own.yaml").AssertExit(0).Out,
            StringComparison.Ordinal);
        Assert.Equal(
            7, InstanceJson.Parse(cli.Run("generate", "reversed", "n=7", "--experiments", "own.yaml").AssertExit(0).Out)
                .Instance.JobCount);
        cli.Run("generate", "reversed", "n=7", "gap=-1", "--experiments", "own.yaml")
            .AssertRefused("own.yaml:2", "release");
    }

    [SkippableFact]
    public void The_examples_run()
    {
        Skip.IfNot(
            Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
                .Any(folder => File.Exists(Path.Combine(folder, "python3"))));

        cli.Run("run", Repository.PathTo("examples", "experiments.yaml"), "--out", "out").AssertExit(0);

        var rows = cli.Rows();
        Assert.Equal(["barriers", "first-come", "longest-tail"], rows.Select(row => row.Solver).Distinct().Order());
        Assert.All(rows, row => Assert.True(row.IsAnswered));
        Assert.All(rows.Where(row => row.Solver == "longest-tail"), row => Assert.Equal(2 * row["n"], row["work"]));
    }

    private static void Expect(Row row, Status status, string reason)
    {
        Assert.Contains(reason, row.Reason, StringComparison.Ordinal);
        Assert.Equal(status, row.Status);
    }
}
