using System.CommandLine;
using SchedBench.Analysis;
using SchedBench.Reports;
using SchedBench.Results;

namespace SchedBench.Commands;

public sealed class CompareCommand : Subcommand
{
    private readonly Argument<string> oldFolder = new("OLD") { Description = "The folder of the earlier run." };
    private readonly Argument<string> newFolder = new("NEW") { Description = "The folder of the later run." };
    private readonly RegressionOptions options = new();

    public CompareCommand()
        : base(
            "compare", "Pair the cells of two runs, and exit with 1 on a regression.",
            "compare results/monday results/tuesday --markdown")
    {
        Add(oldFolder);
        Add(newFolder);
        options.AddTo(this);
    }

    private protected override ExitCode Execute(ParseResult arguments)
    {
        var threshold = options.Threshold(arguments);
        var (old, current) =
            (Run.Load(arguments.GetRequiredValue(oldFolder)), Run.Load(arguments.GetRequiredValue(newFolder)));
        var comparison = RunComparison.Of(old, current, threshold);
        if (comparison.Series.Count == 0)
        {
            throw new InputException(
                current.Folder.Path,
                $"it has no cell in common with {old.Folder.Path}. Compare runs of the same experiments and profile.");
        }

        foreach (var run in new[] { old, current }.Where(run => run.Manifest.Finished is null))
            Terminal.Warn($"{run.Folder.Path} is unfinished, so some of its cells are not compared.");
        if (old.Manifest.Workers != current.Manifest.Workers)
        {
            Terminal.Warn(
                $"the runs used {old.Manifest.Workers} and {current.Manifest.Workers} workers, "
                + "which alone can change times.");
        }

        options.Print(
            arguments,
            ComparisonTable.Build(comparison, $"{current.Folder.Path} against {old.Folder.Path}", threshold));
        return comparison.Series.Any(series => series.IsRegression) ? ExitCode.Finding : ExitCode.Fine;
    }
}
