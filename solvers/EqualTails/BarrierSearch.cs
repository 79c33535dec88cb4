namespace SchedBench.Solvers.EqualTails;

/// <summary>
/// Closes the gap between the first ESS and its lower bound, with a <see cref="BarrierPass"/> for each target.
/// </summary>
internal sealed class BarrierSearch
{
    // Below this many jobs, another pass is cheaper than setting up the search of a core.
    private const int FewestJobsForCores = 64;

    private readonly RankedJobs jobs;
    private readonly BarrierEffort effort;
    private readonly BarrierPass pass;

    // The cores of one search hold at most an eighth of its jobs in all, which keeps the recursion cheap.
    private int coreAllowance;

    /// <summary>Builds the first ESS.</summary>
    public BarrierSearch(RankedJobs jobs, BarrierEffort effort)
    {
        (this.jobs, this.effort) = (jobs, effort);
        coreAllowance = jobs.Count < FewestJobsForCores ? 0 : jobs.Count / 8;

        pass = new BarrierPass(jobs, effort);

        // Slot k cannot start before k + 1 jobs are released.
        jobs.Releases.CopyTo(pass.Starts, 0);
        pass.Meets(long.MaxValue);
        Best = new SlotSchedule(jobs.Count, jobs.Machines, jobs.Length).Set(pass.Jobs, pass.Starts, jobs.Tails);

        var bound = pass.ScanBack(Best.CriticalSlot, jobs.Tails[pass.Jobs[Best.CriticalSlot]]).Bound;
        for (var job = 0; job < jobs.Count; job++)
            bound = Math.Max(bound, jobs.Releases[job] + jobs.Length + jobs.Tails[job]);
        Bound = bound;
    }

    /// <summary>The best schedule so far, with the jobs numbered by release.</summary>
    public SlotSchedule Best { get; }

    public long Bound { get; private set; }

    public void Minimise()
    {
        // A bound that some set of jobs attains is usually the optimum, so it is tried as it stands. From the third
        // trial on, at least every other one bisects, which keeps the number of passes logarithmic in p.
        var triesBound = true;
        for (var trial = 0; Bound < Best.Makespan && !effort.MustStop(); trial++)
        {
            var target = triesBound ? Bound : Bound + (Best.Makespan - Bound) / 2;
            if (Try(target) is { } refutation && Bound < Best.Makespan)
                RaiseBoundBy(refutation.Core);
            triesBound = trial == 0 || (!triesBound && Bound > target + 1);
        }
    }

    /// <summary>Lowers the makespan to the target or raises the bound above it, if neither is so already.</summary>
    public void Decide(long target)
    {
        if (Bound <= target && target < Best.Makespan)
            Try(target);
    }

    private Refutation? Try(long target)
    {
        // A lower target only adds constraints, so the best schedule's starts are barriers for it. Those of a refuted
        // target are not.
        for (var slot = 0; pass.Refutation is not null && slot < jobs.Count; slot++)
            pass.Starts[slot] = Best.Pieces[slot].Start;
        if (pass.Meets(target))
            Best.Set(pass.Jobs, pass.Starts, jobs.Tails);
        else if (pass.Refutation is { } refutation)
            Bound = refutation.Bound;
        return pass.Refutation;
    }

    /// <summary>
    /// The optimum of any subset of the jobs is a lower bound, and that of a core is often the optimum.
    /// </summary>
    private void RaiseBoundBy(Range core)
    {
        var count = core.GetOffsetAndLength(jobs.Count).Length;
        if (count == 0 || count > coreAllowance)
            return;

        coreAllowance -= count;
        var search = new BarrierSearch(jobs.Subset(core, effort), effort);
        search.Bound = Math.Max(search.Bound, Bound);
        search.Minimise();
        Bound = search.Bound;
    }
}
