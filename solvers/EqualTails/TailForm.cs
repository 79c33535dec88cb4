using SchedBench.Problems.EqualTails;

namespace SchedBench.Solvers.EqualTails;

/// <summary>
/// Lets every solver think in tails alone. With −d as the tail of a due date or deadline d, the makespan is the
/// maximum lateness, and the deadlines are met exactly when it is at most 0.
/// </summary>
internal static class TailForm
{
    public static long Tail(this EqualTailsInstance instance, int job) =>
        instance.Form == UrgencyForm.Tail ? instance.Urgencies[job] : -instance.Urgencies[job];

    public static long[] Tails(this EqualTailsInstance instance) =>
        [.. Enumerable.Range(0, instance.JobCount).Select(instance.Tail)];

    /// <summary>The greatest release + length + tail: the makespan if no job had to wait.</summary>
    public static long NoWaitBound(this EqualTailsInstance instance)
    {
        var bound = long.MinValue;
        for (var job = 0; job < instance.JobCount; job++)
            bound = Math.Max(bound, instance.Releases[job] + instance.Length + instance.Tail(job));
        return bound;
    }

    public static SlotSchedule InSlots(this EqualTailsInstance instance, int[] jobOfSlot, long[] starts) =>
        new SlotSchedule(instance.JobCount, instance.Machines, instance.Length)
            .Set(jobOfSlot, starts, instance.Tails());

    /// <summary>What a best schedule and a proven bound on the makespan amount to in the instance's own form.</summary>
    public static Solution Answer(this EqualTailsInstance instance, SlotSchedule? best, long bound, bool hitTimeLimit)
    {
        if (instance.Form != UrgencyForm.Deadline)
        {
            return best is null ? Solution.Timeout(bound)
                : best.Makespan == bound ? Solution.Optimal(Schedule.Of(best.Pieces), bound)
                : Solution.Feasible(Schedule.Of(best.Pieces), best.Makespan, bound) with
                {
                    HitTimeLimit = hitTimeLimit,
                };
        }

        return best?.Makespan <= 0 ? Solution.Optimal(Schedule.Of(best.Pieces), 0L)
            : bound > 0 ? Solution.Infeasible("in every schedule some job misses its deadline")
            : hitTimeLimit ? Solution.Timeout()
            : Solution.Unsupported(
                $"its best schedule misses a deadline by {best?.Makespan}, but it cannot prove that all do. "
                + "Use 'barriers' to decide, or 'due' in place of 'deadline' to get the late schedule.");
    }
}
