namespace SchedBench.Running;

/// <summary>How strictly a time limit is held. Solvers are asked to stop at it, and stopped if they do not.</summary>
internal static class TimeLimit
{
    /// <summary>
    /// The seconds after which a solve is abandoned. The margin lets a solver hand over its best schedule, and covers
    /// compilation on a first call.
    /// </summary>
    public static double AbandonAfter(double limit) => 1.1 * limit + 2;

    /// <summary>Holds an answer against the time that it took.</summary>
    public static Solution Apply(Solution solution, double seconds, double limit) => solution.Status switch
    {
        // Not every solver says that the limit stopped it.
        Status.Feasible when seconds >= 0.95 * limit => solution with { HitTimeLimit = true },
        Status.Timeout => solution with { HitTimeLimit = true },

        // A late proof must not count where a solver that kept to the limit has a timeout.
        Status.Optimal or Status.Infeasible when seconds > 1.1 * limit =>
            solution with
            {
                Status = Status.Timeout,
                HitTimeLimit = true,
                Reason = "the answer came after the time limit",
            },
        _ => solution,
    };
}
