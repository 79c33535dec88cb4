using SchedBench.Problems.EqualPreemptive;

namespace SchedBench.Tests.EqualPreemptive;

public class CheckerTests
{
    private static readonly EqualPreemptiveInstance ThreeJobs = new(2, 2, [0, 0, 1]);

    // Job 1 waits during [1, 2), and resumes on the other machine.
    private static readonly Piece<double>[] Valid =
        [new(0, 0, 0, 2), new(1, 1, 0, 1), new(2, 1, 1, 3), new(1, 0, 2, 3)];

    public static TheoryData<ViolationKind, int, int, int, double, double> BrokenPieces => new()
    {
        // The piece at an index is replaced by: job, machine, start, end.
        { ViolationKind.Work, 2, 2, 1, 1, 2.999 },
        { ViolationKind.Work, 2, 2, 1, 1, 3.001 },
        { ViolationKind.Work, 2, 1, 1, 1, 2 },
        { ViolationKind.MachineOverlap, 3, 1, 1, 2, 3 },
        { ViolationKind.MachineOverlap, 3, 1, 0, 1.999, 2.999 },
        { ViolationKind.Release, 0, 0, 0, -0.001, 1.999 },
        { ViolationKind.Malformed, 0, 3, 0, 0, 2 },
        { ViolationKind.Malformed, 0, -1, 0, 0, 2 },
        { ViolationKind.Malformed, 0, 0, 2, 0, 2 },
        { ViolationKind.Malformed, 0, 0, -1, 0, 2 },
        { ViolationKind.Malformed, 0, 0, 0, 2, 0 },
        { ViolationKind.Malformed, 0, 0, 0, double.NaN, 2 },
        { ViolationKind.Malformed, 0, 0, 0, 0, double.PositiveInfinity },
    };

    [Theory]
    [InlineData(0)]
    [InlineData(1.7e9)]
    public void A_valid_schedule_gets_its_objective_and_measures(double origin)
    {
        var instance = Shifted(origin);
        var result = instance.Problem.Check(instance, Shifted(Valid.Reverse(), origin));
        Assert.Equal(3 * origin + 8, result.Objective!.Value.ToDouble());
        Assert.Equal(
            new Dictionary<string, double> { ["flow_time"] = 7, ["preemptions"] = 1, ["max_preemptions"] = 1, ["interruptions"] = 1 },
            result.Measures);
    }

    [Fact]
    public void A_move_is_a_preemption_but_no_interruption_and_a_mere_cut_is_neither()
    {
        var instance = new EqualPreemptiveInstance(2, 3, [0]);
        var measures = instance.Problem.Check(instance, Of(new(0, 0, 0, 1), new(0, 0, 1, 2), new(0, 1, 2, 3))).Measures;
        Assert.Equal((1, 0), (measures["preemptions"], measures["interruptions"]));
    }

    [Theory]
    [MemberData(nameof(BrokenPieces))]
    public void A_broken_piece_is_caught_at_any_timestamp(
        ViolationKind kind, int index, int job, int machine, double start, double end)
    {
        Piece<double>[] pieces = [.. Valid];
        pieces[index] = new(job, machine, start, end);
        ThreeJobs.AssertBreaks(Schedule.Of(pieces), kind);
        Shifted(1.7e9).AssertBreaks(Shifted(pieces, 1.7e9), kind);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.7e9)]
    public void A_job_cannot_run_on_two_machines_at_once(double origin) => new EqualPreemptiveInstance(2, 2, [origin])
        .AssertBreaks(Shifted([new(0, 0, 0, 1), new(0, 1, 0.999, 1.999)], origin), ViolationKind.JobOverlap);

    [Fact]
    public void An_empty_schedule_does_no_work() => ThreeJobs.AssertBreaks(Of(), ViolationKind.Work);

    [Fact]
    public void These_machines_have_no_type() =>
        ThreeJobs.AssertBreaks(Of([Valid[0] with { Type = MachineType.Fast }, .. Valid[1..]]), ViolationKind.Malformed);

    // Each overlap is a tenth of what a job is allowed. One is rounding; a thousand are not.
    [Theory]
    [InlineData(ViolationKind.JobOverlap)]
    [InlineData(ViolationKind.MachineOverlap)]
    public void Many_tiny_overlaps_add_up(ViolationKind kind)
    {
        var jobs = kind == ViolationKind.JobOverlap ? 1 : 2;
        var instance = new EqualPreemptiveInstance(2, 1, [.. new double[jobs]]);
        Schedule Sliced(int slices) => Of([.. Enumerable.Range(0, slices).Select(k =>
        {
            var (length, start) = ((double)jobs / slices, k * ((double)jobs / slices - 1e-7));
            return new Piece<double>(k % jobs, jobs == 1 ? k % 2 : 0, start, start + length);
        })]);

        Assert.True(instance.Problem.Check(instance, Sliced(2)).IsValid);
        instance.AssertBreaks(Sliced(1000), kind);
    }

    [Fact]
    public void Empty_pieces_excuse_no_shortfall_at_large_timestamps() =>
        new EqualPreemptiveInstance(1, 1, [1.7e12]).AssertBreaks(
            Shifted([new(0, 0, 0, 0.995), .. Enumerable.Repeat(new Piece<double>(0, 0, 0.995, 0.995), 1000)], 1.7e12),
            ViolationKind.Work);

    [Fact]
    public void Large_timestamps_do_not_hide_a_false_optimum()
    {
        const double origin = 1.7e9;
        var entry = new InstanceEntry(Shifted(origin)) { Optimum = new KnownOptimum(3 * origin + 8) };
        var late = Shifted([.. Valid[..3], new(1, 0, 2.001, 3.001)], origin);
        Assert.True(Audit.Check(entry, Solution.Feasible(late, 3 * origin + 8.001)).IsValid);
        Assert.Equal(
            ViolationKind.FalseClaim,
            Audit.Check(entry, Solution.Optimal(late, 3 * origin + 8.001)).Violations.Single().Kind);
    }

    private static Schedule Of(params Piece<double>[] pieces) => Schedule.Of(pieces);

    private static EqualPreemptiveInstance Shifted(double origin) =>
        ThreeJobs with { Releases = [.. ThreeJobs.Releases.Select(release => origin + release)] };

    private static Schedule Shifted(IEnumerable<Piece<double>> pieces, double origin) =>
        Of([.. pieces.Select(piece => piece with { Start = origin + piece.Start, End = origin + piece.End })]);
}
