using System.Diagnostics;
using SchedBench.Planning;
using SchedBench.Results;

namespace SchedBench.Running;

/// <summary>Measures cells of a plan on worker processes of this machine.</summary>
internal sealed class Runner
{
    private static readonly TimeSpan SignalDelay = TimeSpan.FromMilliseconds(200);

    private readonly IEnumerable<Trial> trials;
    private readonly Catalog catalog;
    private readonly RowSink sink;
    private readonly int workers;
    private readonly Overruns overruns = new();
    private readonly Lock gate = new();

    public Runner(Plan plan, Catalog catalog, RowSink sink, int workers)
    {
        (this.catalog, this.sink, this.workers) = (catalog, sink, workers);
        foreach (var row in sink.Earlier)
            overruns.Note(row);

        trials = plan.Trials().Where(trial => trial.CellNumbers.Any(sink.Wants));
        Progress = new RunProgress(sink.Earlier.Count, workers);
        foreach (var trial in trials)
            Progress.Expect(trial.Slot, trial.CellNumbers.Count(sink.Wants));
    }

    public RunProgress Progress { get; }

    /// <summary>
    /// Ends when every cell has its row. If one worker's loop fails, as on a full disk, the others stop too.
    /// </summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        using var queue = trials.GetEnumerator();
        await Task.WhenAll(Enumerable.Range(0, workers).Select(_ => Task.Factory.StartNew(
            () =>
            {
                try
                {
                    Work(queue, stop.Token);
                }
                catch (Exception exception) when (exception is not OperationCanceledException)
                {
                    stop.Cancel();
                    throw;
                }
            },
            stop.Token,
            TaskCreationOptions.LongRunning,
            TaskScheduler.Default)));
    }

    private void Work(IEnumerator<Trial> queue, CancellationToken cancellation)
    {
        WorkerProcess? worker = null;
        try
        {
            while (Next(queue) is { } trial)
            {
                foreach (var cell in trial.Cells().Where(cell => sink.Wants(cell.Number)))
                {
                    cancellation.ThrowIfCancellationRequested();
                    var started = Stopwatch.GetTimestamp();
                    var measurement = overruns.ReasonToSkip(cell) is { } reason
                        ? new Measurement(Status.Skipped) { Reason = reason }
                        : Measure(cell);
                    Store(cell, measurement);
                    Progress.Finish(trial.Slot, SolveTimer.SecondsSince(started));
                }
            }
        }
        finally
        {
            worker?.Dispose();
        }

        Measurement Measure(Cell cell)
        {
            if (worker is not { IsUsable: true })
            {
                worker?.Dispose();
                worker = null;
                worker = new WorkerProcess(catalog);
            }

            Progress.Activity = $"{cell.Trial.Experiment.Record.Name}: {cell.Solver.Name} at {cell.Trial.Recipe.Point}";
            var measurement = worker.Measure(CellRequest.For(cell), cancellation) ?? Measure(cell);

            // Slurm and a shutdown signal every process at once, and a user's program may die of that before we hear of
            // it.
            return measurement.Status == Status.Crashed && cancellation.WaitHandle.WaitOne(SignalDelay)
                ? throw new OperationCanceledException(cancellation)
                : measurement;
        }
    }

    private Trial? Next(IEnumerator<Trial> queue)
    {
        lock (gate)
            return queue.MoveNext() ? queue.Current : null;
    }

    private void Store(Cell cell, Measurement measurement)
    {
        // Before the row, so that a stored row always has its curves.
        if (measurement.Curves.Count > 0)
            sink.Folder.WriteCurves(cell.Number, measurement.Curves);
        var row = measurement.ToRow(cell, Host.Current.Fingerprint);
        sink.Add(row);
        overruns.Note(row);
    }
}

/// <summary>Where a runner's rows go: a run's folder, or the file of one Slurm task.</summary>
/// <param name="Wants">Whether a cell is to be measured.</param>
/// <param name="Earlier">The rows that are there already.</param>
internal sealed record RowSink(RunFolder Folder, Func<int, bool> Wants, IReadOnlyList<Row> Earlier, Action<Row> Add)
{
    public static RowSink For(RunWriter writer) =>
        new(writer.Folder, cell => !writer.Has(cell), writer.Rows, writer.Add);
}
