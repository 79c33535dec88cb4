using SchedBench.Problems.EqualTails;

namespace SchedBench.Solvers.EqualTails;

/// <summary>
/// P | r, q, p=p | Cmax, exactly. Two radix sorts give the first ESS, which is less than p from the optimum, and
/// O(log p) passes close the gap. A pass delays slots by barriers, in the spirit of Simons (1983). It is close to
/// linear on every family, and polynomial at worst. docs/problems/equal-tails.md has the argument for its exactness.
/// </summary>
public sealed class BarriersSolver : Solver<EqualTailsInstance>
{
    public override string Name => "barriers";

    public override string Summary => "Extended Schrage with barriers that hold slots back for urgent jobs";

    public override string WorkStep =>
        "a job moved by a sort, released, placed, scanned or taken back, or a slot probed";

    public override IReadOnlyList<Column> Counters =>
    [
        new("passes", "passes over the jobs or a core of them, the first ESS included"),
        new("repairs", "late jobs that stopped a pass"),
        new("barriers", "times that a slot was held back"),
    ];

    public override bool IsExact => true;

    public override int? DefaultRank => 0;

    protected override Solution Solve(EqualTailsInstance instance, SolveContext context)
    {
        var effort = new BarrierEffort(context);
        var (jobs, inputIndex) = RankedJobs.Of(instance, effort);
        var search = new BarrierSearch(jobs, effort);
        if (instance.Form == UrgencyForm.Deadline)
            search.Decide(0);
        else
            search.Minimise();

        foreach (ref var piece in search.Best.Pieces.AsSpan())
            piece = piece with { Job = inputIndex[piece.Job] };
        return instance.Answer(search.Best, search.Bound, effort.HitTimeLimit) with
        {
            Counters = new()
            {
                ["work"] = effort.Steps,
                ["passes"] = effort.Passes,
                ["repairs"] = effort.Repairs,
                ["barriers"] = effort.Barriers,
            },
        };
    }
}
