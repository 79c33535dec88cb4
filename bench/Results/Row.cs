namespace SchedBench.Results;

/// <summary>One measurement: a solver on an instance. A line of runs.csv.</summary>
internal sealed record Row
{
    public const string ReferenceSeconds = "reference_seconds";

    /// <summary>The numeric columns that every experiment has.</summary>
    public static IReadOnlyList<Column> CommonColumns { get; } =
    [
        new("n", "jobs"),
        new("m", "machines"),
        new("seed", "the instance's seed"),
        new("objective", "the objective, recomputed by the checker"),
        new("seconds", "time for one solve"),
        new("work", "steps that the solver took"),
        new("bound", "the solver's lower bound"),
        new("hit_limit", "1 if the time limit cut the solve short, so that seconds and work are lower bounds"),
        new("repeats", "solves that the time is taken from"),
        new("measuring_seconds", "time in all solves of the row, warm-ups included"),
        new(ReferenceSeconds, "time of the fixed reference workload, just before the solve"),
        new("allocated_bytes", "managed memory allocated by one solve"),
        new("peak_bytes", "growth of the worker's resident memory during one solve"),
        new("peak_rss_bytes", "the worker's greatest resident memory during one solve"),
        new("known_optimum", "the optimum that the instance came with"),
        new("tolerance", "how far two objectives of this instance may differ and be equal"),
    ];

    /// <summary>Columns that claims, plots and tables may use, which follow from the stored ones.</summary>
    public static IReadOnlyList<Column> DerivedColumns { get; } =
    [
        new("proven", "1 if the status is optimal or infeasible"),
        new("optimum", "the known optimum, or one that any solver of the experiment proved"),
        new("excess", "objective − optimum, and 0 within the tolerance"),
    ];

    /// <summary>The row's place in the plan, from 0.</summary>
    public required int Cell { get; init; }

    public required string Experiment { get; init; }

    public required string Problem { get; init; }

    /// <summary>The solver's name with its options.</summary>
    public required string Solver { get; init; }

    /// <summary>The family, or the file that the instance came from, as the experiment names it.</summary>
    public required string Family { get; init; }

    public required GridPoint Point { get; init; }

    /// <summary>The seed, or the instance's number within its file, from 1.</summary>
    public required long Seed { get; init; }

    public required Status Status { get; init; }

    public Number? Objective { get; init; }

    public Number? Bound { get; init; }

    public KnownOptimum? KnownOptimum { get; init; }

    public string? Reason { get; init; }

    /// <summary>The fingerprint of the machine that measured it.</summary>
    public string Hardware { get; init; } = "";

    /// <summary>All other numbers, by column.</summary>
    public RowValues Values { get; init; } = [];

    /// <summary>Not stored: <see cref="CrossCheck"/> works it out.</summary>
    public Number? Optimum { get; set; }

    /// <summary>Equal for the rows of one experiment that share an instance.</summary>
    public (string Experiment, string Family, GridPoint Point, long Seed) Instance => (Experiment, Family, Point, Seed);

    public bool IsProven => Status is Status.Optimal or Status.Infeasible;

    /// <summary>The solver gave an answer, and nothing refutes it.</summary>
    public bool IsAnswered => IsProven || Status == Status.Feasible;

    /// <summary>Time ran out, so its time and work are lower bounds, never samples.</summary>
    public bool HitLimit => Status == Status.Timeout || Stored("hit_limit") == 1;

    /// <summary>Its time and work are those of a whole, right solve.</summary>
    public bool IsSample => IsAnswered && !HitLimit;

    public double Tolerance => Stored("tolerance") ?? 0;

    /// <summary>The value of a stored or derived column or a numeric parameter, or null if this row has none.</summary>
    public double? this[string column] => column switch
    {
        "seed" => Seed,
        "objective" => Objective?.ToDouble(),
        "bound" => Bound?.ToDouble(),
        "known_optimum" => KnownOptimum?.Value?.ToDouble(),
        "hit_limit" => HitLimit ? 1 : 0,
        "proven" => IsProven ? 1 : 0,
        "optimum" => Optimum?.ToDouble(),
        "excess" => Objective - Optimum is { } excess ? (Math.Abs(excess) <= Tolerance ? 0 : excess) : null,
        _ => Stored(column) ?? Point.NumberOf(column),
    };

    /// <summary>Whether a column holds a time, and so depends on the machine.</summary>
    public static bool IsTime(string column) => column.EndsWith("seconds", StringComparison.Ordinal);

    public double? Stored(string column) => Values[column];
}
