namespace SchedBench.Running;

/// <summary>The time and the resident memory that one solve may take.</summary>
internal readonly record struct SolveLimits(double Seconds, long Bytes)
{
    private const string Killed = "killed after";

    /// <summary>Tells a solve that ran on past its limit from one that gave up at it.</summary>
    public static bool WasKilledForTime(Solution solution) =>
        solution.Status == Status.Timeout && (solution.Reason?.StartsWith(Killed, StringComparison.Ordinal) ?? false);

    /// <summary>What becomes of a solve that has come this far, or null if it may go on.</summary>
    public Solution? FindOverrun(double seconds, long resident) =>
        seconds > TimeLimit.AbandonAfter(Seconds) ? Solution.Timeout() with { Reason = $"{Killed} {seconds:F1} s" }
        : resident <= Bytes ? null
        : new(Status.OutOfMemory) { Reason = $"killed at {resident >> 20} MiB, past the limit of {Bytes >> 20} MiB" };
}
