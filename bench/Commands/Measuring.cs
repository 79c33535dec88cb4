using SchedBench.Results;
using SchedBench.Running;
using SchedBench.Slurm;

namespace SchedBench.Commands;

/// <summary>What <c>run</c> and <c>micro</c> do with a plan: measure what its folder lacks, and report on it.</summary>
internal static class Measuring
{
    /// <param name="cluster">Null to measure on this machine.</param>
    /// <param name="printMore">Adds to the summary of the finished run.</param>
    public static ExitCode Complete(
        ChosenExperiments chosen, SlurmSettings? cluster, int workers, Action<Run>? printMore = null)
    {
        var (plan, folder) = (chosen.Plan, chosen.Folder);
        var manifest = Host.NewManifest(chosen.Profile, chosen.File.Path, chosen.Only, plan, workers) with
        {
            SlurmOptions = cluster?.Options,
        };
        using var writer = RunWriter.Open(folder, manifest, plan.CellCount);
        if (writer.Manifest.Commit != manifest.Commit && writer.Rows.Count < plan.CellCount)
        {
            Terminal.Warn(
                $"this run was started with another build of schedbench, commit {writer.Manifest.Commit}. "
                + "Its rows will come from both.");
        }

        var resume = $"The rows so far are kept. To continue, repeat the command with --out {folder.Path}";
        try
        {
            TaskFiles.MergeInto(writer);
            Terminal.Say($"Running the {chosen.Profile} profile into {folder.Path}: {plan.CellCount} rows"
                + (writer.Rows.Count > 0 ? $", of which {writer.Rows.Count} are there already." : "."));
            Measure(chosen, writer, cluster, workers);
            if (writer.Rows.Count < plan.CellCount)
            {
                Terminal.Say($"Some tasks ended early, and {plan.CellCount - writer.Rows.Count} rows are missing. "
                    + $"Their logs are in {folder.File(TaskFiles.FolderName)}. {resume}");
                return ExitCode.Interrupted;
            }

            var run = writer.Finish();
            WrongInstances.Save(plan, chosen.File.Catalog, run);
            var exitCode = RunSummary.Report(run);
            printMore?.Invoke(run);
            return exitCode;
        }
        catch (OperationCanceledException)
        {
            Terminal.Say($"Interrupted. {resume}");
            return ExitCode.Interrupted;
        }
        catch (IOException exception)
        {
            throw new InputException(folder.Path, $"{exception.Message}\n{resume}");
        }
    }

    private static void Measure(ChosenExperiments chosen, RunWriter writer, SlurmSettings? cluster, int workers)
    {
        using var interruption = new Interruption();
        if (cluster is null)
        {
            var runner = new Runner(chosen.Plan, chosen.File.Catalog, RowSink.For(writer), workers);
            ProgressDisplay.Follow(runner.RunAsync(interruption.Token), runner.Progress);
        }
        else
        {
            var job = new SlurmRun(
                chosen.Plan, writer, cluster, new TaskSource(chosen.File.Path, chosen.Profile, chosen.Only), workers);
            ProgressDisplay.Follow(Task.Run(() => job.Run(interruption.Token)), job);
        }
    }
}
