using SchedBench.Results;
using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary>
/// <c>optimal</c>: the solver reaches the optimum. Its own word does not count: the optimum must be known, or proven
/// by another solver. Any better checked schedule refutes it.
/// </summary>
internal sealed class OptimalClaim : Claim
{
    public OptimalClaim(InputNode node, ClaimReader reader)
        : base(reader) => Solvers = [reader.Subject(node.Fields(["solver"], "key"))];

    public override IReadOnlyList<string> Solvers { get; }

    public override Judgement Judge(IReadOnlyList<Row> rows)
    {
        var (reached, uncheckable, misses, open) = (0, 0, new List<Miss>(), new List<Row>());
        foreach (var instance in Instances(rows))
        {
            var row = instance.First(Covers);
            var best = row.Optimum ?? instance.Where(other => other.IsAnswered && other.Objective is not null)
                .MinBy(other => other["objective"])?.Objective;
            var excess = row.Objective - best;
            if (row.Status == Status.Wrong || (row.IsSample && excess > row.Tolerance))
            {
                misses.Add(new Miss(row, best, excess > row.Tolerance ? excess : null));
            }
            else if (!row.IsAnswered || excess > row.Tolerance)
            {
                open.Add(row);
            }
            else if (row.KnownOptimum is not null
                || instance.Any(other => other.IsProven && other.Solver != row.Solver))
            {
                reached++;
            }
            else
            {
                uncheckable++;
            }
        }

        var aside = uncheckable > 0 ? $" ({uncheckable} more have no independent optimum)" : "";
        if (misses.Count > 0)
            return Refute(misses, reached + misses.Count, aside);
        if (open.Count > 0)
        {
            return new(this, Verdict.Inconclusive,
                $"{Solvers[0]} is optimal on {Count(reached, "instance")}, but did not finish "
                + $"{open.Count} more ({Statuses(open)}); raise the limits, or narrow the claim with 'where'.");
        }

        return reached > 0
            ? new(this, Verdict.Holds, $"{Solvers[0]} is optimal on all {Count(reached, "instance")}{aside}.")
            : Nothing("instances whose optimum is known or proven by another solver");
    }

    private Judgement Refute(List<Miss> misses, int tested, string aside)
    {
        var smallest = Smallest(misses.Select(miss => miss.Row))!;
        var first = misses.First(miss => ReferenceEquals(miss.Row, smallest));
        var excesses = misses.Select(miss => miss.Excess).OfType<double>().ToList();
        var shares = misses.Select(miss => miss.Excess / miss.Best?.ToDouble()).OfType<double>()
            .Where(share => share > 0 && double.IsFinite(share)).ToList();
        var howFar = excesses.Count > 0 ? $", by up to {Figure(excesses.Max())}" : "";
        var what = first.Excess is null ? $"which is wrong: {smallest.Reason}"
            : $"with {smallest.Objective} against {first.Best}";
        var evidence = $"{Solvers[0]} misses the optimum on {misses.Count} of {Count(tested, "instance")} "
            + $"({Percent((double)misses.Count / tested)}){aside}{howFar}; the smallest is {Instance(smallest)}, "
            + $"{what}.";

        var details = new List<string>();
        if (excesses.Count > 0)
            details.Add($"The median miss is {Figure(Statistics.Median(excesses))}.");
        if (shares.Count > 0)
        {
            details.Add(
                $"Relative to the best objective, the median miss is {Percent(Statistics.Median(shares).Value)} "
                + $"and the largest {Percent(shares.Max())}.");
        }

        return new(this, Verdict.Refuted, evidence) { Counterexample = smallest, Details = details };
    }

    private sealed record Miss(Row Row, Number? Best, double? Excess);
}
