namespace SchedBench.Problems;

/// <summary>What a preemptive problem asks of one job.</summary>
internal readonly record struct JobDemand(double Work, double Release = 0, double Deadline = double.PositiveInfinity);

/// <summary>
/// Rules of the problems with decimal times. Each job may be off by a millionth of its own length, in total, plus the
/// spacing of doubles at the times concerned. So a large timestamp or a long neighbour hides no error, and neither
/// does cutting an overlap into many small ones.
/// </summary>
internal sealed class PreemptiveRules
{
    public const double RelativeTolerance = 1e-6;

    /// <summary>A schedule that is off by no more than this share counts as exact.</summary>
    public const double StrictTolerance = 1e-12;

    // Four units in the last place.
    private const double RoundingError = 4.0 / (1L << 52);

    private readonly JobTally[] jobs;

    private PreemptiveRules(int jobCount) => jobs = new JobTally[jobCount];

    public static IReadOnlyList<Column> Measures { get; } =
    [
        new("preemptions", "times that a job stops or changes machine before it is done"),
        new("max_preemptions", "the most preemptions of one job"),
        new("interruptions", "preemptions after which the job waits"),
    ];

    /// <summary>How far rounding alone can move a time of this size.</summary>
    public static double Rounding(double time) => RoundingError * Math.Abs(time);

    /// <summary>
    /// Checks releases, deadlines, amounts of work and overlaps. Returns null if the pieces are too broken to have
    /// completion times.
    /// </summary>
    public static PreemptiveRules? Check(
        Instance instance, Schedule schedule, Func<int, JobDemand> demandOf, Func<int, double> speedOf,
        Violations violations)
    {
        var pieces = schedule.RealPieces();
        if (!PieceRules.AreWellFormed(pieces, instance, violations))
            return null;

        var machines = instance.MachineCount!.Value;
        var fastest = Enumerable.Range(0, machines).Max(speedOf);
        var horizon = Horizon(instance, demandOf, speedOf);
        var rules = new PreemptiveRules(instance.JobCount);
        var lastToEnd = new Piece<double>?[machines];
        foreach (var piece in PieceRules.InTimeOrder(pieces))
        {
            var demand = demandOf(piece.Job);
            var slack = RelativeTolerance * demand.Work / fastest;
            CheckWindow(piece, demand, slack, violations);
            rules.CheckOverlaps(piece, ref lastToEnd[piece.Machine], slack, violations);

            // Past the horizon, only idling has made the times so coarse, and they excuse little.
            var speed = speedOf(piece.Machine);
            var rounding = speed * Rounding(piece.End);
            rules.jobs[piece.Job].Add(
                piece, speed, slack, piece.End <= horizon ? rounding : Math.Min(rounding, demand.Work / 100));
        }

        for (var job = 0; job < instance.JobCount; job++)
        {
            var (needed, tally) = (demandOf(job).Work, rules.jobs[job]);
            violations.NeedsTolerance |= needed - tally.Work - tally.WorkRounding > StrictTolerance * needed
                || tally.Overlap > StrictTolerance * needed / fastest;
            if (tally.Pieces == 0)
                violations.Add(ViolationKind.Work, $"job {job} never runs");
            else if (Math.Abs(tally.Work - needed) > RelativeTolerance * needed + tally.WorkRounding)
                violations.Add(ViolationKind.Work, $"job {job} gets {tally.Work} units of work, but needs {needed}");
        }

        return rules;
    }

    /// <summary>When the job's last piece ends.</summary>
    public double Completion(int job) => jobs[job].Last.End;

    /// <summary>Values for <see cref="Measures"/>.</summary>
    public Dictionary<string, double> Measure() => new()
    {
        ["preemptions"] = jobs.Sum(job => (long)job.Preemptions),
        ["max_preemptions"] = jobs.Max(job => job.Preemptions),
        ["interruptions"] = jobs.Sum(job => (long)job.Interruptions),
    };

    /// <summary>Twice the time by which even the slowest machine alone could finish everything.</summary>
    private static double Horizon(Instance instance, Func<int, JobDemand> demandOf, Func<int, double> speedOf)
    {
        double release = 0, work = 0;
        for (var job = 0; job < instance.JobCount; job++)
        {
            var demand = demandOf(job);
            (release, work) = (Math.Max(release, demand.Release), work + demand.Work);
        }

        return 2 * (release + work / Enumerable.Range(0, instance.MachineCount!.Value).Min(speedOf));
    }

    private static void CheckWindow(Piece<double> piece, JobDemand demand, double slack, Violations violations)
    {
        var early = demand.Release - piece.Start - Rounding(demand.Release);
        var late = double.IsFinite(demand.Deadline) ? piece.End - demand.Deadline - Rounding(demand.Deadline) : 0;
        violations.NeedsTolerance |= Math.Max(early, late) > slack * (StrictTolerance / RelativeTolerance);
        if (early > slack)
        {
            violations.Add(
                ViolationKind.Release,
                $"job {piece.Job} starts at {piece.Start}, before its release at {demand.Release}");
        }

        if (late > slack)
        {
            violations.Add(
                ViolationKind.Deadline,
                $"job {piece.Job} runs until {piece.End}, past its deadline at {demand.Deadline}");
        }
    }

    private void CheckOverlaps(
        Piece<double> piece, ref Piece<double>? lastOnMachine, double slack, Violations violations)
    {
        ref var job = ref jobs[piece.Job];
        if (job.Pieces > 0 && job.OverlapsTooMuch(job.Last, piece, slack))
        {
            violations.Add(
                ViolationKind.JobOverlap,
                $"job {piece.Job} runs twice at {piece.Start}, on machines {job.Last.Machine} and {piece.Machine}");
        }

        if (lastOnMachine is { } other && job.OverlapsTooMuch(other, piece, slack))
        {
            violations.Add(
                ViolationKind.MachineOverlap,
                $"jobs {other.Job} and {piece.Job} are both on machine {piece.Machine} at {piece.Start}");
        }

        if (lastOnMachine is not { } last || piece.End > last.End)
            lastOnMachine = piece;
    }

    private struct JobTally
    {
        public Piece<double> Last;
        public double Work, WorkRounding, Overlap, OverlapRounding;
        public int Pieces, Preemptions, Interruptions;

        public bool OverlapsTooMuch(Piece<double> earlier, Piece<double> piece, double slack)
        {
            var (overlap, rounding) = (Math.Min(earlier.End, piece.End) - piece.Start, Rounding(piece.Start));
            if (overlap <= 0)
                return false;

            // Capped, or a job cut into slivers as thin as the rounding could run them all at once.
            var cap = Math.Max(slack / RelativeTolerance / 100, 16 * rounding);
            var excused = Math.Clamp(cap - OverlapRounding, 0, Math.Min(overlap, rounding));
            (Overlap, OverlapRounding) = (Overlap + (overlap - excused), OverlapRounding + excused);
            return overlap > excused && Overlap > slack;
        }

        public void Add(Piece<double> piece, double speed, double slack, double rounding)
        {
            if (Pieces > 0 && piece.End > piece.Start)
            {
                var waited = piece.Start - Last.End > slack + Rounding(piece.Start);
                Interruptions += waited ? 1 : 0;
                Preemptions += waited || piece.Machine != Last.Machine ? 1 : 0;
            }

            if (Pieces++ == 0 || piece.End > Last.End)
                Last = piece;
            Work += speed * (piece.End - piece.Start);

            // Empty pieces do not add up, and the rest is capped, or enough slivers would excuse any shortfall.
            var total = piece.End > piece.Start ? Math.Min(WorkRounding + rounding, Work / 100) : 0;
            WorkRounding = Math.Max(WorkRounding, Math.Max(total, rounding));
        }
    }
}
