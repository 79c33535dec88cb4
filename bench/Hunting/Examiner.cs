using System.Diagnostics;
using SchedBench.Planning;
using SchedBench.Running;

namespace SchedBench.Hunting;

/// <summary>Puts instances to the hunted solver, in a worker, and judges its answers.</summary>
/// <param name="notice">Is told of every encounter up to and including a finding.</param>
internal sealed class Examiner(
    Catalog catalog, SolverChoice hunted, HuntSettings settings, Action<Encounter> notice, Action<string> warn)
        : IDisposable
{
    // Instances travel in batches, since a trip to the worker costs more than a small solve.
    private const int LargestBatch = 256;
    private const double BatchSeconds = 0.05;

    private readonly IsolatedSolve worker = new(catalog);
    private readonly References references = new(catalog, hunted.Solver, settings, warn);
    private int batchSize = 1;

    public HuntTally Tally { get; } = new();

    /// <summary>
    /// Larger instances are passed over. It falls when the solver has to be killed for taking too long.
    /// </summary>
    public int MostJobs { get; private set; } = settings.MostJobs;

    /// <summary>How far instances may be stretched. It falls to 0 when an extreme one is too costly.</summary>
    public int Digits { get; private set; } = settings.Digits;

    /// <summary>The first of the specimens that shows a fault.</summary>
    public Finding? FirstFault(IEnumerable<Specimen> specimens, CancellationToken cancellation)
    {
        using var remaining = specimens.Where(IsWithinReach).GetEnumerator();
        while (true)
        {
            cancellation.ThrowIfCancellationRequested();
            var batch = new List<Specimen>();
            while (batch.Count < batchSize && remaining.MoveNext())
                batch.Add(remaining.Current);
            if (batch.Count == 0)
                return null;

            var started = Stopwatch.GetTimestamp();
            var finding = Examine(batch, cancellation);

            // Findings come in runs, and the rest of a batch is wasted on each.
            var fitting = batch.Count * BatchSeconds / SolveTimer.SecondsSince(started);
            batchSize = (int)Math.Clamp(fitting, 1, finding is null ? Math.Min(2 * batchSize, LargestBatch) : 4);
            if (finding is not null)
                return finding;
        }
    }

    public void Dispose()
    {
        worker.Dispose();
        references.Dispose();
    }

    private Finding? Examine(List<Specimen> batch, CancellationToken cancellation)
    {
        var answers = worker.Solve(
            new SolveRequest(hunted.Name, settings.Limits, batch.ConvertAll(specimen => specimen.Json)), cancellation);
        var encounters = batch
            .Zip(answers,
                (specimen, answer) =>
                    new Encounter(specimen, SolverCall.Audited(answer, new InstanceEntry(specimen.Instance))))
            .ToList();
        references.Consult(
            encounters.FindAll(encounter => encounter.Answer.Solution.Status != Status.Unsupported), cancellation);
        foreach (var encounter in encounters)
        {
            Tally.Count(encounter);
            notice(encounter);
            if (Judge(encounter) is { } finding)
                return finding;
        }

        return null;
    }

    // A right solver can be costly: trying all orders of nine jobs takes a script seconds, and so does stepping through
    // a million time units. But none is on a handful of jobs with small numbers.
    private Finding? Judge(Encounter encounter)
    {
        var (solution, specimen) = (encounter.Answer.Solution, encounter.Specimen);
        var wasKilled = SolveLimits.WasKilledForTime(solution);
        if (!wasKilled && !(solution.Status == Status.OutOfMemory && specimen.IsExtreme))
            return Finding.In(encounter, settings.IsHeuristic);
        if (!IsWithinReach(specimen))
            return null;
        if (specimen is { IsExtreme: false, Instance.JobCount: <= Hunt.FewJobs })
            return new Finding(encounter, $"hangs: it was {solution.Reason}");

        (MostJobs, Digits) = specimen.IsExtreme ? (MostJobs, 0) : (specimen.Instance.JobCount - 1, Digits);
        var what = wasKilled ? "hangs or is slow" : "runs out of memory";
        var limit = specimen.IsExtreme ? "--digits 0" : $"at most {MostJobs} jobs";
        warn($"{hunted.Name} {what} on this instance: {solution.Reason}. The hunt goes on with {limit}"
            + $"{(wasKilled ? "; --time-limit allows more time" : "")}.\n{specimen.Text}");
        return null;
    }

    private bool IsWithinReach(Specimen specimen) =>
        specimen.Instance.JobCount <= MostJobs && (Digits > 0 || !specimen.IsExtreme);
}

/// <summary>How much a hunt has covered.</summary>
internal sealed class HuntTally
{
    public long Tried { get; private set; }

    /// <summary>Instances that the solver neither refused nor ran out of time on.</summary>
    public long Answered { get; private set; }

    /// <summary>Answered instances that another solver proved its answer for.</summary>
    public long Settled { get; private set; }

    /// <summary>Why the last instance without an answer had none.</summary>
    public string? LastExcuse { get; private set; }

    public void Count(Encounter encounter)
    {
        Tried++;
        if (encounter.Answer.Solution is { Status: Status.Unsupported or Status.Timeout } solution)
            LastExcuse = solution.Reason ?? solution.Status.Name();
        else
            (Answered, Settled) = (Answered + 1, Settled + (encounter.IsSettled ? 1 : 0));
    }
}
