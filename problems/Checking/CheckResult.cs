namespace SchedBench.Problems;

/// <summary>The rule that a schedule or a claim about it breaks.</summary>
public enum ViolationKind
{
    /// <summary>A piece names no real job or machine, or its times make no sense.</summary>
    Malformed,
    Release,
    Deadline,
    Work,
    MachineOverlap,
    JobOverlap,

    /// <summary>A job is split where the problem allows no preemption.</summary>
    Preempted,

    /// <summary>A job starts after the one time at which it may start.</summary>
    LateStart,

    /// <summary>The status, objective or bound is at odds with the schedule or the known optimum.</summary>
    FalseClaim,
}

public sealed record Violation(ViolationKind Kind, string Message);

/// <summary>What the checker found. There is an objective only for a valid schedule.</summary>
public sealed record CheckResult(IReadOnlyList<Violation> Violations)
{
    public bool IsValid => Violations.Count == 0;

    public Number? Objective { get; init; }

    /// <summary>
    /// The schedule is valid only thanks to the tolerance for decimal times. So the instance may have no exact schedule
    /// that is as good, or none at all.
    /// </summary>
    public bool NeedsTolerance { get; init; }

    /// <summary>Values for the columns in <see cref="Problem.Measures"/>.</summary>
    public IReadOnlyDictionary<string, double> Measures { get; init; } = new Dictionary<string, double>();
}

/// <summary>Collects the first violations; a badly broken schedule could have millions.</summary>
internal sealed class Violations
{
    private const int MostKept = 20;
    private readonly List<Violation> kept = [];

    public bool Any => kept.Count > 0;

    /// <inheritdoc cref="CheckResult.NeedsTolerance"/>
    public bool NeedsTolerance { get; set; }

    public void Add(ViolationKind kind, FormattableString message)
    {
        if (kept.Count < MostKept)
            kept.Add(new Violation(kind, FormattableString.Invariant(message)));
    }

    /// <summary>The violations if there are any, and otherwise the objective and measures.</summary>
    public CheckResult Conclude(Func<(Number Objective, Dictionary<string, double> Measures)> evaluate)
    {
        if (Any)
            return Rejection();
        var (objective, measures) = evaluate();
        if (double.IsFinite(objective.ToDouble()))
            return new CheckResult([]) { Objective = objective, Measures = measures, NeedsTolerance = NeedsTolerance };

        // No comparison could refute a claim about such a schedule.
        Add(ViolationKind.Malformed, $"its times are so large that the objective overflows");
        return Rejection();
    }

    public CheckResult Rejection() => new(kept);
}
