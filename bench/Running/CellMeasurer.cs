using SchedBench.Extensions;
using SchedBench.Planning;
using SchedBench.Results;

namespace SchedBench.Running;

/// <summary>A worker's job for one cell: make the instance, time the solver, and audit its answer.</summary>
internal sealed class CellMeasurer(Catalog catalog, ProcessMemory memory, Action<WorkerSignal, Measurement?> send)
{
    // An instance this large leaves enough garbage to matter to the next.
    private const int LargeInstance = 50_000;

    private readonly InstanceMaker instances = new(catalog);
    private readonly ReferenceWorkload reference = new();
    private (InstanceRecipe Recipe, double Seconds)? baseline;
    private int lastJobCount;
    private bool isRehearsed;

    public Measurement Measure(CellRequest request)
    {
        InstanceEntry entry;
        try
        {
            entry = instances.Make(request.Recipe);
        }
        catch (Exception exception)
        {
            return new Measurement(Status.Error) { Reason = $"the instance could not be made: {exception.Message}" };
        }

        var instance = entry.Instance;
        send(WorkerSignal.Instance, Describe(entry, request));
        memory.Settle(always: lastJobCount >= LargeInstance);
        lastJobCount = instance.JobCount;

        var choice = catalog.Choose(instance.Problem, new TextNode(request.Solver, "solver"));
        var (timed, secondsSolving, curves) = choice.Solver is CommandSolver command
            ? RunOnce(command, instance, request)
            : Time(choice, instance, request);
        var solution = SolverCall.Tidied(timed.Solution);
        if (choice.Solver is OwnSolver own)
            solution = solution with { Counters = own.ToColumns(solution.Counters) };

        var measurement = Judge(entry, timed with { Solution = solution }, request) with { Curves = curves };
        measurement.Values["measuring_seconds"] = secondsSolving;
        return request.Micro
            ? MeasureAgain(measurement, () => Solve(choice, instance, request, recordCurves: false))
            : measurement;
    }

    // BenchmarkDotNet has no limits and no checker, so it gets only cells that have just passed both.
    private static Measurement MeasureAgain(Measurement own, Func<Solution> solve)
    {
        if (own.Status is not (Status.Optimal or Status.Feasible or Status.Infeasible) || own.Values["hit_limit"] == 1)
            return own;
        if (MicroBenchmark.Measure(solve, own.Values["seconds"]) is not var (seconds, allocated, repeats))
            return own with { Status = Status.Error, Reason = "BenchmarkDotNet gave no result" };

        own.Values[MicroBenchmark.HarnessSeconds.Name] = own.Values["seconds"];
        (own.Values["seconds"], own.Values["allocated_bytes"], own.Values["repeats"]) =
            (seconds, allocated ?? double.NaN, repeats);
        return own;
    }

    // A program keeps nothing warm from one run to the next, so there is no warm-up. The run holds its own limits.
    private (TimedSolve, double, IReadOnlyList<Curve>) RunOnce(
        CommandSolver command, Instance instance, CellRequest request)
    {
        if (!isRehearsed)
            ProgramRun.Rehearse();
        isRehearsed = true;
        var timed = command.Run(
            instance, new SolveContext { TimeLimit = request.TimeLimit, MemoryLimit = request.MemoryLimit });
        return (timed, timed.Seconds, []);
    }

    private (TimedSolve, double, IReadOnlyList<Curve>) Time(SolverChoice choice, Instance instance, CellRequest request)
    {
        var timer = new SolveTimer(memory, () => send(WorkerSignal.Solving, null));
        var timed = timer.Measure(
            () => Solve(choice, instance, request, recordCurves: false), request.SingleTiming, request.TimeLimit);
        IReadOnlyList<Curve> curves = [];
        if (request.RecordCurves && timed.Solution.Schedule is not null)
        {
            send(WorkerSignal.Solving, null);
            curves = SolverCall.Tidied(Solve(choice, instance, request, recordCurves: true)).Curves;
        }

        send(WorkerSignal.Solved, null);
        return (timed, timer.SecondsSolving, curves);
    }

    private static Solution Solve(SolverChoice choice, Instance instance, CellRequest request, bool recordCurves) =>
        SolverCall.Guarded(choice.Solver, instance, new SolveContext
        {
            TimeLimit = request.TimeLimit,
            MemoryLimit = request.MemoryLimit,
            Options = choice.Options,
            RecordCurves = recordCurves,
        });

    private static Measurement Judge(InstanceEntry entry, TimedSolve timed, CellRequest request)
    {
        var audit = Audit.Check(entry, timed.Solution);
        var solution = TimeLimit.Apply(SolverCall.Audited(timed.Solution, audit), timed.Seconds, request.TimeLimit);

        // A spike can come and go between two of the parent's looks.
        if (timed.Peak > request.MemoryLimit && solution.Status is not (Status.Wrong or Status.OutOfMemory))
        {
            solution = solution with
            {
                Status = Status.OutOfMemory,
                Reason = $"it used {timed.Peak >> 20} MiB, past the limit of {request.MemoryLimit >> 20} MiB",
            };
        }

        // What the harness measures comes last, so that no counter can pass for it.
        var values = new Dictionary<string, double>(solution.Counters);
        foreach (var (name, value) in audit.Measures)
            values[name] = value;
        values["seconds"] = timed.Seconds;
        values["repeats"] = timed.Repeats;
        values["hit_limit"] = solution.HitTimeLimit ? 1 : 0;
        values["allocated_bytes"] = timed.Allocated ?? double.NaN;
        if (timed.ReportedSeconds is { } reported)
            values[CommandSolver.ReportedSeconds.Name] = reported;
        values["peak_bytes"] = timed.PeakGrowth ?? double.NaN;
        values["peak_rss_bytes"] = timed.Peak ?? double.NaN;
        values["tolerance"] = solution.Objective is { } objective
            ? entry.Instance.Problem.Tolerance(entry.Instance, objective)
            : double.NaN;
        return new Measurement(solution.Status)
        {
            Objective = solution.Objective,
            Bound = solution.Bound,
            Reason = solution.Reason,
            Values = values,
        };
    }

    private Measurement Describe(InstanceEntry entry, CellRequest request)
    {
        var values = new Dictionary<string, double>(entry.Facts)
        {
            ["n"] = entry.Instance.JobCount,
            [Row.ReferenceSeconds] = reference.Seconds,
        };
        if (entry.Instance.MachineCount is { } m)
            values["m"] = m;
        if (request.SortBaseline)
        {
            if (baseline?.Recipe != request.Recipe)
                baseline = (request.Recipe, SortBaseline.Measure(entry.Instance.JobCount));
            values[Experiment.SortBaselineColumn.Name] = baseline.Value.Seconds;
        }

        return new Measurement(Status.Skipped) { KnownOptimum = entry.Optimum, Values = values };
    }
}
