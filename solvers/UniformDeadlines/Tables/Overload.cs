namespace SchedBench.Solvers.UniformDeadlines;

/// <summary>
/// The O(nm) feasibility test, with its proof of failure: a set of jobs that has an <see cref="Excess"/>.
/// </summary>
internal static class Overload
{
    private const int MostNamed = 50;

    public static bool Exists(Workload jobs)
    {
        var later = new double[jobs.M + 1];
        Excess.ClearLater(later);
        for (var k = jobs.N - 1; k >= 0; k--, jobs.Effort.Steps += jobs.M)
            Excess.AddLater(later, jobs.V, jobs.P[jobs.ByDeadline[k]], jobs.Deadline[jobs.ByDeadline[k]], later);
        return !Excess.Fits(later);
    }

    /// <summary>Names the set with the greatest excess, its work and its capacity.</summary>
    public static string Describe(Workload jobs)
    {
        var set = FindWorstSet(jobs);
        Number work = set.Sum(job => jobs.P[job]);
        Number capacity = set.Zip(jobs.V, (job, speed) => speed * jobs.Deadline[job]).Sum();
        var names = string.Join(", ", set.Select(job => jobs.JobIds[job]).Order().Take(MostNamed));
        if (set.Count > MostNamed)
            names += $" and {set.Count - MostNamed} more";
        return set.Count == 1
            ? $"job {names} needs {work} units of work, but the fastest machine can do only {capacity} by its deadline"
            : $"jobs {names} need {work} units of work, "
                + $"but the machines can give them only {capacity} by their deadlines";
    }

    /// <summary>Its jobs, from the latest deadline down.</summary>
    private static List<int> FindWorstSet(Workload jobs)
    {
        var (n, m) = (jobs.N, jobs.M);
        var tables = new double[(n + 1) * (m + 1)];
        Span<double> From(int k) => tables.AsSpan(k * (m + 1), m + 1);

        // Relaxed, or a large set that fits exactly could round to more excess than a small one that does not fit.
        var deadline = jobs.Relaxed(Workload.FeasibilityShare).Deadline;
        Excess.ClearLater(From(n));
        for (var k = n - 1; k >= 0; k--, jobs.Effort.Steps += m)
            Excess.AddLater(From(k + 1), jobs.V, jobs.P[jobs.ByDeadline[k]], deadline[jobs.ByDeadline[k]], From(k));

        var set = new List<int>();
        var l = From(0).IndexOf(tables.Take(m + 1).Max());
        for (var k = 0; l > 0; k++)
        {
            var job = jobs.ByDeadline[k];
            var getsMachine = From(k)[l] != From(k + 1)[l] + (l == m ? jobs.P[job] : 0);
            if (getsMachine || l == m)
                set.Add(job);
            if (getsMachine)
                l--;
        }

        set.Reverse();
        return set;
    }
}
