using System.Diagnostics;
using SchedBench.Generators.Hunting;
using SchedBench.Planning;
using SchedBench.Running;

namespace SchedBench.Hunting;

/// <param name="Digits">By how many powers of ten some instances are stretched.</param>
/// <param name="Against">The solver to ask before any other, if the user names one.</param>
/// <param name="IsHeuristic">A worse schedule is a fault only if the solver calls it optimal.</param>
internal sealed record HuntSettings(
    long Seed, int MostJobs, int Digits, SolveLimits Limits, SolverChoice? Against, bool IsHeuristic);

/// <summary>
/// Searches small instances of one problem for a fault of one solver, and then for the smallest that shows one.
/// </summary>
internal sealed class Hunt : IDisposable
{
    /// <summary>An instance of so many jobs can be checked by hand at a glance.</summary>
    public const int FewJobs = 4;

    private const int RoundSize = 128;

    // How many instances to try for a smaller finding. With few jobs it is in seconds too, for slow solvers.
    private const int Patience = 400_000;
    private const int PatienceWithFewJobs = 2500;
    private const double SecondsWithFewJobs = 2;

    private readonly Sampler sampler;
    private readonly Explorer explorer;
    private readonly Examiner examiner;
    private (long Tried, long Timestamp) lastGain;

    public Hunt(Catalog catalog, SolverChoice hunted, HuntSettings settings, Action<string> warn)
    {
        sampler = Sampler.Of(hunted.Solver.Problem);
        explorer = new Explorer(sampler, new SeededRandom(settings.Seed));
        examiner = new Examiner(catalog, hunted, settings, explorer.Note, warn);
    }

    public HuntTally Tally => examiner.Tally;

    /// <summary>The smallest finding so far.</summary>
    public Finding? Best { get; private set; }

    private bool IsShrunkWell => Best?.Specimen.Instance.JobCount switch
    {
        null => false,
        <= FewJobs => Tally.Tried - lastGain.Tried > PatienceWithFewJobs
            || SolveTimer.SecondsSince(lastGain.Timestamp) > SecondsWithFewJobs,
        _ => Tally.Tried - lastGain.Tried > Patience,
    };

    /// <summary>Ends when a finding is shrunk well, when time is up, or on request.</summary>
    public void Run(double seconds, CancellationToken interruption)
    {
        var started = Stopwatch.GetTimestamp();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interruption);
        try
        {
            // However short the hunt, it waits for one answer, so that it sees a solver that never gives any.
            var finding = examiner.FirstFault(
                explorer.Round(count: 1, mostJobs: 1, digits: 0, isBasicOnly: true, favourite: null), stop.Token);
            StopIn(seconds - SolveTimer.SecondsSince(started));
            for (var round = 0; !IsShrunkWell; round++)
            {
                // A late finding still gets some time to shrink.
                if (finding is not null && Best is null)
                    StopIn(Math.Max(seconds - SolveTimer.SecondsSince(started), seconds / 4));
                if (finding is not null)
                    Shrink(finding, stop.Token);
                finding = examiner.FirstFault(Choose(round), stop.Token);
            }
        }
        catch (OperationCanceledException)
        {
            // What was found by now stands.
        }

        void StopIn(double delay) => stop.CancelAfter(TimeSpan.FromSeconds(Math.Max(0, delay)));
    }

    public void Dispose() => examiner.Dispose();

    private List<Specimen> Choose(int round)
    {
        // The smallest and plainest come first, since a slow solver may never get further.
        if (Best?.Specimen is not { } best)
        {
            var (count, digits) = round < 4 ? (RoundSize / 4, 0) : (RoundSize, examiner.Digits);
            var mostJobs = Math.Min(3 + round, examiner.MostJobs);
            return explorer.Round(count, mostJobs, digits, isBasicOnly: round < 3, favourite: null);
        }

        // Mostly fewer jobs, where any finding is a gain. Else as many, which may shrink another way.
        var jobs = Math.Clamp(best.Instance.JobCount - (round % 4 == 0 ? 0 : 1), 1, examiner.MostJobs);
        return explorer.Round(RoundSize, jobs, best.IsExtreme ? examiner.Digits : 0, IsBasic(best), favourite: best);
    }

    // Goes round the edits, and takes each that keeps a fault, until none does.
    private void Shrink(Finding start, CancellationToken cancellation)
    {
        var (tried, next) = (new Dictionary<string, int>(), 0);
        for (var finding = start; finding is not null;)
        {
            var specimen = finding.Specimen;
            if (Best is null || IsSmaller(specimen, Best.Specimen))
                (Best, lastGain) = (finding, (Tally.Tried, Stopwatch.GetTimestamp()));
            else if (IsShrunkWell)
                return;

            var edits = Edits.Shrinking(specimen.Open()).Index().ToList();
            var candidates = edits.Skip(next).Concat(edits.Take(next))
                .Select(edit => (edit.Index, Result: specimen.After(edit.Item)))
                .Prepend((Index: 0, Result: specimen.InBasicForm(sampler)));
            tried.Clear();
            finding = examiner.FirstFault(
                from each in candidates
                where each.Result is not null && tried.TryAdd(each.Result.Text, each.Index)
                    && IsSmaller(each.Result, specimen)
                select each.Result,
                cancellation);

            // With a job fewer, the edits have other numbers, and those that failed may work.
            next = finding is null || finding.Specimen.Size.Jobs < specimen.Size.Jobs
                ? 0
                : tried[finding.Specimen.Text];
        }
    }

    // The basic form counts for more than any size.
    private bool IsSmaller(Specimen one, Specimen other) =>
        (!IsBasic(one), one.Size).CompareTo((!IsBasic(other), other.Size)) < 0;

    private bool IsBasic(Specimen specimen) =>
        ReferenceEquals(sampler.InBasicForm(specimen.Instance), specimen.Instance);
}
