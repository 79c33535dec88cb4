using System.Diagnostics;
using SchedBench.Results;

namespace SchedBench.Tests.Running;

public sealed class ResumeTests : IDisposable
{
    private const int RowCount = 120;

    private const string Experiments = """
        experiments:
          - { name: small, family: intervals-grouped, grid: { n: [20, 40] }, seeds: 30, solvers: [fst-scan, fst-bisection] }
        """;

    private readonly Cli cli = new();

    public ResumeTests() => cli.Write("experiments.yaml", Experiments);

    [SkippableTheory]
    [InlineData("INT", 130)]
    [InlineData("KILL", 137)]
    public void A_stopped_run_continues_with_no_row_lost_or_repeated_and_no_worker_left(string signal, int exitCode)
    {
        Skip.IfNot(OperatingSystem.IsLinux());

        // Tests started in the background inherit an ignored SIGINT.
        var process = cli.StartProgram(
            "env", "--default-signal=INT", "dotnet", Cli.Program, "run", "--out", "r", "--workers", "2");
        Cli.WaitUntil(() => RunFiles.RowsSoFar(cli.PathTo("r/runs.csv")) >= 5);
        Assert.NotEmpty(ProcessesInFolder().Except([process.Id]));
        cli.Signal(signal, process.Id);
        Cli.Finish(process).AssertExit(exitCode);
        Cli.WaitUntil(() => ProcessesInFolder().Count == 0);

        AssertContinues();
    }

    [SkippableFact]
    public void So_does_a_run_that_filled_its_disk()
    {
        // Mounting a small disk takes root.
        Skip.IfNot(OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess);
        Directory.CreateDirectory(cli.PathTo("r"));
        Skip.IfNot(Shell("mount -t tmpfs -o size=16k tmpfs r").ExitCode == 0);
        try
        {
            cli.Run("run", "--out", "r").AssertRefused("No space left", "repeat the command with --out r");
            Shell("mount -o remount,size=64m r").AssertExit(0);
            AssertContinues();
        }
        finally
        {
            Shell("umount r");
        }
    }

    [Fact]
    public void A_folder_in_use_or_from_other_experiments_is_refused_and_left_untouched()
    {
        cli.Write("experiments.yaml", Experiments.Replace("seeds: 30", "seeds: 1"));
        cli.Run("run", "--out", "r").AssertExit(0);
        var before = Snapshot("r");

        using (RunWriter.TakeLock(new RunFolder(cli.PathTo("r"))))
            cli.Run("run", "--out", "r").AssertRefused("another schedbench is using this folder");
        cli.Run("run", cli.Write("other.yaml", Experiments), "--out", "r")
            .AssertRefused("different experiments", "'small'");
        Assert.Equal(before, Snapshot("r"));

        cli.Write("mine/thesis.tex", "precious");
        cli.Run("run", "--out", "mine").AssertRefused("holds other files");
        Assert.Single(Snapshot("mine"));
    }

    [Fact]
    public void A_line_cut_short_is_measured_again_and_new_claims_are_judged_on_the_old_rows()
    {
        var few = Experiments.Replace("seeds: 30", "seeds: 1");
        cli.Write("experiments.yaml", few);
        cli.Run("run", "--out", "r").AssertExit(0);
        var (text, rows) = (cli.Read("r/runs.csv"), cli.Rows("r"));
        cli.Write("r/runs.csv", text[..^1]);

        cli.Write(
            "experiments.yaml",
            few.Replace(
                "seeds: 1",
                "seeds: 1, claims: [{ name: free, statement: It is free., every-row: { test: objective == 0 } }]"));
        Assert.Contains("3 are there already", cli.Run("run", "--out", "r").AssertExit(1).Error);
        Assert.Equal(rows.Outcomes(), cli.Rows("r").Outcomes());
        Assert.Equal(text.Split('\n')[..4], cli.Read("r/runs.csv").Split('\n')[..4]);
    }

    public void Dispose() => cli.Dispose();

    private void AssertContinues()
    {
        var kept = cli.Read("r/runs.csv").Split('\n')[..^1];
        Assert.InRange(kept.Length - 1, 1, RowCount - 1);
        cli.Run("run", "--out", "r", "--workers", "2").AssertExit(0);
        Assert.Equal(Enumerable.Range(0, RowCount), cli.Rows("r").Select(row => row.Cell));
        Assert.All(cli.Rows("r"), row => Assert.Equal(Status.Optimal, row.Status));
        Assert.Empty(kept.Except(cli.Read("r/runs.csv").Split('\n')));
    }

    private CliResult Shell(string command) => Cli.Finish(cli.StartProgram("sh", "-c", command));

    private List<string> Snapshot(string folder) =>
        [.. new DirectoryInfo(cli.PathTo(folder)).EnumerateFiles("*", SearchOption.AllDirectories)
            .Select(file => $"{file.FullName} {file.LastWriteTimeUtc.Ticks}").Order()];

    private List<int> ProcessesInFolder() =>
        [.. Process.GetProcesses().Select(process => process.Id)
            .Where(id => new FileInfo($"/proc/{id}/cwd").LinkTarget == cli.Folder)];
}
