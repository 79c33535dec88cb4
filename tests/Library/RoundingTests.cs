using SchedBench.Problems.EqualPreemptive;

namespace SchedBench.Tests;

/// <summary>What the preemptive checker allows for rounding must not add up to a wrong schedule.</summary>
public class RoundingTests
{
    // In milliseconds. Doubles are a sliver apart here.
    private const double Timestamp = 1.7e12;
    private const double Sliver = 1.0 / 4096;

    private static readonly EqualPreemptiveInstance TwoJobs = new(1, 1, [Timestamp, Timestamp]);

    [Fact]
    public void Slivers_cannot_share_a_machine() => TwoJobs.AssertBreaks(
        Schedule.Of(
            [.. from k in Enumerable.Range(0, 4096)
                from job in Enumerable.Range(0, 2)
                select Piece(job, k * Sliver, Sliver)]),
        ViolationKind.MachineOverlap);

    [Fact]
    public void One_overlap_in_the_last_place_is_rounding() =>
        Assert.True(TwoJobs.Problem.Check(TwoJobs, Schedule.Of([Piece(0, 0, 1), Piece(1, 1 - Sliver, 1)])).IsValid);

    [Theory]
    [InlineData(0)]
    [InlineData(2)]
    public void Coarse_times_in_the_far_future_excuse_no_work(double length) =>
        new EqualPreemptiveInstance(1, 5, [0])
            .AssertBreaks(Schedule.Of([new Piece<double>(0, 0, 1e16, 1e16 + length)]), ViolationKind.Work);

    [Fact]
    public void An_objective_that_overflows_is_refused() => TwoJobs.AssertBreaks(
        Schedule.Of([Piece(0, 0, 1), Piece(1, 1, 1), Piece(0, 1e308, 0), Piece(1, 1.5e308, 0)]),
        ViolationKind.Malformed);

    private static Piece<double> Piece(int job, double start, double length) =>
        new(job, 0, Timestamp + start, Timestamp + start + length);
}
