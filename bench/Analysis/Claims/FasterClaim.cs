using SchedBench.Results;
using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary><c>faster</c>: at the largest sizes that both solvers ran, the median lead is at least a factor.</summary>
internal sealed class FasterClaim : ComparisonClaim
{
    public FasterClaim(InputNode node, ClaimReader reader)
        : this(node.Fields(["solver", "than", "factor", "measure"], "key"), reader)
    {
    }

    private FasterClaim(Fields fields, ClaimReader reader)
        : base(fields, "than", reader) => Factor = fields.Optional("factor")?.Positive() ?? 1;

    public double Factor { get; }

    private protected override Judgement Judge(List<Pair> pairs, Expression measure)
    {
        List<PointLead> points =
        [
            .. from pair in pairs
               where pair.IsTelling
               group pair.Lead by pair.Own.Point into leads
               select new PointLead(leads.Key, Reading.Median([.. leads], measure), leads.Count()),
        ];
        if (points.Count == 0)
            return Nothing($"instances that {Solver} or {Rival} finished");

        var largest = points.GroupBy(point => point.Point.Shape).SelectMany(Largest).ToList();
        var verdict = largest.Select(VerdictAt).Together();
        var deciding = largest.Where(point => VerdictAt(point) == verdict).MinBy(point => point.Lead.AtLeast.Value)!;
        var evidence = $"{measure} of {Rival} ÷ {Solver} is {deciding}{Reading.Coverage(deciding.Pairs)}"
            + $", against {Figure(Factor)} claimed"
            + (largest.Count > 1 ? $" (the weakest of {largest.Count} largest points)" : "")
            + (Crossover(points, deciding) is { } crossover ? $"; {crossover}" : "");

        if (verdict == Verdict.Inconclusive)
        {
            evidence += "; measure more seeds to the end";
        }
        else if (verdict == Verdict.Holds
            && pairs.Find(pair => pair.Own.Status == Status.Skipped && pair.Rival.IsSample) is { } lost)
        {
            verdict = Verdict.Inconclusive;
            evidence += $"; but only {Rival} reached {lost.Own.Point}";
        }

        return new(this, verdict, $"{evidence}.") { Details = [.. points.Select(point => $"The ratio is {point}.")] };
    }

    private static IEnumerable<PointLead> Largest(IEnumerable<PointLead> points) =>
        Frontier.Of(points, point => point.Point.Sizes.Sum(), (other, point) => other.Point.IsLargerThan(point.Point));

    // A tie is not "faster", but exactly ten times is "ten times faster".
    private Verdict VerdictAt(PointLead point) =>
        Suffices(point.Lead.AtLeast.Low) ? Verdict.Holds : Suffices(point.Lead.AtMost.High) ? Verdict.Inconclusive
            : Verdict.Refuted;

    private bool Suffices(double lead) => Factor == 1 ? lead > 1 : lead >= Factor;

    private string? Crossover(List<PointLead> points, PointLead end)
    {
        var sweep = end.Point.Parameters
            .Where(parameter => end.Point.NumberOf(parameter.Name) is not null)
            .Select(parameter => (parameter.Name, Points: points
                .Where(point => point == end || (end.Point.IsLargerThan(point.Point)
                    && point.Point.Without(parameter.Name) == end.Point.Without(parameter.Name)))
                .OrderBy(point => point.Point.NumberOf(parameter.Name))
                .ToList()))
            .FirstOrDefault(sweep => sweep.Points.Count > 1);
        if (sweep.Points is null || end.IsAhead is not { } isAhead)
            return null;

        var leader = isAhead ? Solver : Rival;
        var behind = sweep.Points.FindLastIndex(point => point.IsAhead != isAhead);
        return behind < 0
            ? $"{leader} leads from the smallest size, {sweep.Name} = {sweep.Points[0].Point[sweep.Name]}"
            : $"{leader} takes the lead between {sweep.Name} = {sweep.Points[behind].Point[sweep.Name]} "
                + $"and {sweep.Points[behind + 1].Point[sweep.Name]}";
    }

    private sealed record PointLead(GridPoint Point, (Estimate AtLeast, Estimate AtMost) Lead, int Pairs)
    {
        public bool? IsAhead => Lead.AtLeast.Value > 1 ? true : Lead.AtMost.Value < 1 ? false : null;

        public override string ToString() => $"{Reading.Describe(Lead)} over {Count(Pairs, "pair")} at {Point}";
    }
}
