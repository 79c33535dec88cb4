namespace SchedBench.Problems.UniformDeadlines;

/// <summary>
/// The rule of <see cref="DeadlineObjective.LatenessFirst"/>: no schedule has a smaller Lmax. Finishing times can be
/// met exactly when no set of jobs needs more than Σ (l-th highest speed × l-th latest of its times).
/// </summary>
internal static class LatenessRule
{
    public static void Check(UniformDeadlinesInstance instance, PreemptiveRules rules, Violations violations)
    {
        if (FindNeedlesslyLate(instance, rules, PreemptiveRules.StrictTolerance) is null)
            return;

        violations.NeedsTolerance = true;
        if (FindNeedlesslyLate(instance, rules, PreemptiveRules.RelativeTolerance) is { } latest)
        {
            var lateness = rules.Completion(latest) - instance.Jobs[latest].Due;
            violations.Add(
                ViolationKind.Deadline, $"job {latest} has lateness {lateness}, but a smaller Lmax is possible");
        }
    }

    /// <summary>The job of greatest lateness, if Lmax could be less by this share of its completion time.</summary>
    private static int? FindNeedlesslyLate(UniformDeadlinesInstance instance, PreemptiveRules rules, double share)
    {
        var (less, latest) = instance.Jobs.Index().Where(job => job.Item.HasDue).Max(job => (
            rules.Completion(job.Index) * (1 - share) - job.Item.Due - PreemptiveRules.Rounding(job.Item.Due),
            job.Index));

        // Deadlines that leave no slack at all must not look impossible through rounding. But a set that Lmax bears on
        // must clearly fit, since the rounding of a long job can exceed the whole tolerance of a short one.
        var rounding = Math.Max(1e-13, 1e-15 * instance.JobCount);
        var isPossible = LeastSpare(instance, less, 1 - rounding).OfAll >= 0
            && LeastSpare(instance, less, 1 + rounding).OfLate >= 0;
        return isPossible ? latest : null;
    }

    /// <summary>
    /// The least capacity that any set leaves over at this lateness, and the least among the sets that would get more
    /// at a greater one.
    /// </summary>
    private static (double OfAll, double OfLate) LeastSpare(
        UniformDeadlinesInstance instance, double lateness, double workCounted)
    {
        double[] speeds = [.. instance.Speeds.OrderDescending().Take(instance.JobCount)];
        double TimeOf(DeadlineJob job) => Math.Min(job.Deadline, job.Due + lateness);

        // Entry l is for the sets that fill l machines.
        double[] ofLate = [.. Enumerable.Repeat(double.PositiveInfinity, speeds.Length + 1)];
        double[] ofAll = [0, .. ofLate[1..]];
        foreach (var job in instance.Jobs.Where(job => double.IsFinite(TimeOf(job))).OrderByDescending(TimeOf))
        {
            var (time, work) = (TimeOf(job), workCounted * job.Processing);
            var extended = time < job.Deadline ? ofAll : ofLate;
            (ofAll[^1], ofLate[^1]) = (ofAll[^1] - work, ofLate[^1] - work);
            for (var l = speeds.Length; l > 0; l--)
            {
                var spare = speeds[l - 1] * time - work;
                ofLate[l] = Math.Min(ofLate[l], extended[l - 1] + spare);
                ofAll[l] = Math.Min(ofAll[l], ofAll[l - 1] + spare);
            }
        }

        return (ofAll.Min(), ofLate.Min());
    }
}
