using System.Diagnostics;
using System.IO.Pipes;
using SchedBench.Extensions;
using SchedBench.Planning;

namespace SchedBench.Running;

/// <summary>
/// The parent's end of one <see cref="Worker"/>. It holds the limits from outside, where native code cannot ignore
/// them.
/// </summary>
internal sealed class WorkerProcess : IDisposable
{
    private static readonly TimeSpan WatchInterval = TimeSpan.FromMilliseconds(20);

    // A worker started meanwhile would inherit another's pipe and keep it open, or be taken for an orphan.
    private static readonly Lock StartGate = new();
    private static readonly HashSet<int> KnownChildren = [.. ProcessTree.OwnChildren()];

    private readonly Catalog catalog;
    private readonly AnonymousPipeServerStream replyPipe;
    private readonly Process process;
    private readonly BinaryReader replies;
    private readonly BinaryWriter requests;
    private readonly OutputTail output = new();
    private readonly Task draining;
    private readonly Timer watchdog;
    private readonly Lock gate = new();
    private readonly HashSet<string> hostedPlugins = [];
    private (SolveLimits Limits, long Started)? solving;
    private (Solution Outcome, long Resident)? overrun;
    private bool isEnded;
    private bool isIntroduced;

    // One that never got as far as taking requests says nothing about any solver.
    private bool wasReady;

    /// <param name="isForTiming">A worker that only answers starts several times sooner.</param>
    public WorkerProcess(Catalog catalog, bool isForTiming = true)
    {
        this.catalog = catalog;
        lock (StartGate)
        {
            ProcessGroup.AdoptOrphans();
            replyPipe = new AnonymousPipeServerStream(PipeDirection.In, HandleInheritability.Inheritable);
            var start = new ProcessStartInfo(
                SelfCommand.Words[0],
                [.. SelfCommand.Words.Skip(1), Worker.Switch, replyPipe.GetClientHandleAsString()])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            };
            foreach (var (name, value) in RuntimeSettings.Where(
                setting => isForTiming || !CompilerSettings.ContainsKey(setting.Key)))
            {
                start.Environment[name] = value;
            }

            process = Process.Start(start)!;
            KnownChildren.Add(process.Id);
            replyPipe.DisposeLocalCopyOfClientHandle();
        }

        replies = new BinaryReader(new BufferedStream(replyPipe));
        requests = new BinaryWriter(new BufferedStream(process.StandardInput.BaseStream));
        draining = Task.WhenAll(output.DrainBeside(process.StandardOutput), output.DrainBeside(process.StandardError));
        watchdog = new Timer(_ => Watch(), null, WatchInterval, WatchInterval);
    }

    /// <summary>The environment of every worker that measures.</summary>
    public static IReadOnlyDictionary<string, string> RuntimeSettings =>
        field ??= new Dictionary<string, string>(CompilerSettings)
        {
            // The collector works on the solver's thread, and its first generation is 8 MiB whatever the processor's
            // cache.
            ["DOTNET_gcServer"] = "0",
            ["DOTNET_gcConcurrent"] = "0",
            ["DOTNET_GCConserveMemory"] = "0",
            ["DOTNET_GCgen0size"] = "800000",

            // A killed worker would leave its diagnostic sockets behind.
            ["DOTNET_EnableDiagnostics"] = "0",
        };

    /// <summary>False once the worker has been stopped or has crashed.</summary>
    public bool IsUsable => !isEnded;

    // Fully optimised code from the first call, the runtime's own libraries included. Tiering would bend every curve.
    private static Dictionary<string, string> CompilerSettings { get; } =
        new() { ["DOTNET_TieredCompilation"] = "0", ["DOTNET_ReadyToRun"] = "0" };

    /// <summary>Null if the worker failed and an earlier cell may be to blame. A new worker never gives that.</summary>
    public Measurement? Measure(CellRequest request, CancellationToken cancellation)
    {
        var solver = catalog.SolversNamed(request.Solver)[0];
        var wasUsed = wasReady;
        var (measurement, instance) = MeasureOnce(request, cancellation);
        if (measurement.Status == Status.OutOfMemory && solver is not CommandSolver)
        {
            End();

            // What a plug-in leaked earlier must not count against this cell.
            if (hostedPlugins.Count > 0)
                return null;
        }

        // Nor must a death between two cells, or what another plug-in left running.
        if (measurement.Status == Status.Crashed && isEnded && wasUsed
            && (instance is null || hostedPlugins.Any(name => name != request.Solver)))
        {
            return null;
        }

        if (solver is PluginSolver)
            hostedPlugins.Add(request.Solver);
        return measurement.With(instance);
    }

    /// <summary>The answers in order. If one costs the worker its life, it is the last.</summary>
    public List<SolutionEntry> Solve(SolveRequest request, CancellationToken cancellation)
    {
        var answers = new List<SolutionEntry>();
        var death = Converse(RequestKind.Solve, request.Write, request.Limits, signal =>
        {
            if (signal == WorkerSignal.Solution)
                answers.Add(SolutionPipe.Read(replies, request.Solver));
            return answers.Count == request.Instances.Count;
        }, cancellation);
        if (death is not null)
        {
            answers.Add(
                new SolutionEntry(
                    death, request.Solver, solving is var (_, started) ? SolveTimer.SecondsSince(started) : 0));
        }

        return answers;
    }

    public void Dispose()
    {
        End();
        watchdog.Dispose();
        replies.Dispose();
        replyPipe.Dispose();
        process.Dispose();
    }

    private (Measurement Outcome, Measurement? Instance) MeasureOnce(
        CellRequest request, CancellationToken cancellation)
    {
        Measurement? instance = null, measurement = null;
        var death = Converse(
            RequestKind.Measure, request.Write, new SolveLimits(request.TimeLimit, request.MemoryLimit), signal =>
        {
            if (signal == WorkerSignal.Instance)
                instance = Measurement.Read(replies);
            if (signal == WorkerSignal.Measurement)
                measurement = Measurement.Read(replies);
            return measurement is not null;
        }, cancellation);

        measurement ??= new Measurement(death!.Status)
        {
            Reason = death.Reason,
            Values = death.Status switch
            {
                Status.Timeout => new() { ["seconds"] = request.TimeLimit, ["hit_limit"] = 1 },
                Status.OutOfMemory => new() { ["peak_rss_bytes"] = overrun!.Value.Resident },
                _ => [],
            },
        };
        return (measurement, instance);
    }

    // Sends a request and hands each signal to the reader, until that has had all. Returns how the worker died, if it
    // did.
    private Solution? Converse(
        RequestKind kind, Action<BinaryWriter> write, SolveLimits limits, Func<WorkerSignal, bool> read,
        CancellationToken cancellation)
    {
        using var registration = cancellation.Register(End);
        try
        {
            if (!isIntroduced)
                catalog.Own.Write(requests);
            isIntroduced = true;
            requests.Write((byte)kind);
            write(requests);
            requests.Flush();
            while (true)
            {
                var signal = (WorkerSignal)replies.ReadByte();
                wasReady = true;
                lock (gate)
                    solving = signal == WorkerSignal.Solving ? (limits, Stopwatch.GetTimestamp()) : null;
                if (read(signal))
                    return null;
            }
        }
        catch (IOException)
        {
            // The moment lets a worker that is dying report its own exit status.
            process.WaitForExit(TimeSpan.FromSeconds(1));
            End();
            cancellation.ThrowIfCancellationRequested();
            return overrun?.Outcome ?? DescribeCrash();
        }
    }

    private Solution DescribeCrash()
    {
        draining.Wait(TimeSpan.FromSeconds(1));
        var reason = output.TellsOfStackOverflow
            ? "the stack overflowed"
            : $"the worker ended with status {process.ExitCode}. {output.Text}".TrimEnd();
        return wasReady
            ? new Solution(Status.Crashed) { Reason = reason }
            : throw new IOException($"no worker could be started: {reason}");
    }

    private void Watch()
    {
        lock (gate)
        {
            if (isEnded)
                return;

            // Something that it started may still hold the pipe open.
            if (process.HasExited || output.TellsOfStackOverflow)
            {
                End();
            }
            else if (solving is var (limits, started))
            {
                // Only a user's code starts processes, and looking for them takes time.
                var resident = ProcessTree.Resident(process)
                    + (catalog.Own.Solvers.Count > 0 ? ProcessTree.Footprint(ProcessTree.Children(process.Id)) : 0);
                if (limits.FindOverrun(SolveTimer.SecondsSince(started), resident) is not { } outcome)
                    return;
                overrun = (outcome, resident);
                End();
            }
        }
    }

    private void End()
    {
        lock (gate)
        {
            if (isEnded)
                return;
            isEnded = true;
            ProcessGroup.End(process);

            // What a dead worker had adopted comes to this process. Its own other children share its session.
            lock (StartGate)
            {
                KnownChildren.Remove(process.Id);
                ProcessGroup.EndOrphans(child => !KnownChildren.Contains(child) && !ProcessGroup.IsInOwnSession(child));
            }
        }
    }
}
