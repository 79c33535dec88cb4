using System.CommandLine;

namespace SchedBench.Commands;

public sealed class RunCommand : Subcommand
{
    private readonly ExperimentOptions experiments = new();
    private readonly SlurmOptions slurm = new();
    private readonly Option<string> workers = ValueOption(
        "--workers", "N",
        "Solve N instances at once; they share caches and memory. [default: 1; with --slurm, every task]");

    public RunCommand()
        : base(
            "run",
            "Run the experiments, judge their claims, and write CSV, plots, tables and a report.",
            "run",
            "run experiments.yaml --profile nightly --only 'preemptive-*' --out results/tonight",
            "run --profile paper --slurm --partition long --out /shared/paper")
    {
        experiments.AddTo(this);
        Add(workers);
        slurm.AddTo(this);
    }

    private protected override ExitCode Execute(ParseResult arguments)
    {
        var cluster = slurm.Read(arguments);
        var workerCount =
            (int)(ValueOf(arguments, workers)?.Whole(1, 100_000) ?? (cluster is null ? 1 : cluster.MaxTasks));
        if (cluster is null && workerCount > Environment.ProcessorCount)
        {
            Terminal.Warn(
                $"{workerCount} workers must share {Environment.ProcessorCount} cores, "
                + "which stretches times and can cause timeouts.");
        }

        return Measuring.Complete(experiments.Read(arguments), cluster, workerCount);
    }
}
