using SchedBench.Results;
using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary><c>lead-grows</c>: in every sweep along a variable, the rival's cost ÷ the solver's keeps rising.</summary>
internal sealed class LeadGrowsClaim : ComparisonClaim
{
    private const int FewestSizes = 3;
    private const double NarrowestRange = 4;

    // Less than a log factor gives at any size that can be measured.
    private const double LeastExponent = 0.05;

    private readonly IReadOnlyList<string> tied;

    public LeadGrowsClaim(InputNode node, ClaimReader reader)
        : this(node.Fields(["solver", "over", "along", "measure", "tied"], "key"), reader)
    {
    }

    private LeadGrowsClaim(Fields fields, ClaimReader reader)
        : base(fields, "over", reader) =>
        (Along, tied) = (fields.Optional("along") is { } along ? reader.Column(along) : "n",
            reader.Parameters(fields.Optional("tied")));

    public string Along { get; }

    private protected override Judgement Judge(List<Pair> pairs, Expression measure)
    {
        var points = pairs.GroupBy(pair => pair.Own.Point).ToList();
        var drivers = Experiment.Parameters.Contains(Along) ? [Along] : Experiment.Parameters.Except(tied);
        List<(Verdict Verdict, string Text)> sweeps =
        [
            .. from driver in drivers
               from sweep in points.GroupBy(point => point.Key.Without([driver, .. tied]))
               let result = JudgeSweep(sweep.Key, [.. sweep])
               where result is not null
               select result.Value,
        ];
        if (sweeps.Count == 0)
            return Nothing($"sweeps of {FewestSizes} or more sizes over a {NarrowestRange}-fold range of {Along}");

        var verdict = sweeps.Select(sweep => sweep.Verdict).Together();
        var subject = $"{measure} of {Rival} ÷ {Solver}";
        var among = sweeps.Count > 1 ? $" (one of {sweeps.Count} sweeps)" : "";
        return new(this, verdict, $"{subject} {sweeps.First(sweep => sweep.Verdict == verdict).Text}{among}.")
        {
            Details = sweeps.Count > 1 ? [.. sweeps.Select(sweep => $"The ratio {sweep.Text}.")] : [],
        };
    }

    private (Verdict, string)? JudgeSweep(string others, List<IGrouping<GridPoint, Pair>> points)
    {
        var sizes = points
            .Select(
                point =>
                    (Size: point.Average(pair => pair.Own[Along] ?? pair.Rival[Along]) ?? 0, Pairs: point.ToList()))
            .Where(size => size.Size > 0)
            .OrderBy(size => size.Size)
            .ToList();
        if (sizes.Count < FewestSizes || sizes[^1].Size < NarrowestRange * sizes[0].Size)
            return null;

        var at = others.Length > 0 ? $" at {others}" : "";
        var rungs = sizes.Where(size => size.Pairs.All(pair => pair.Lead is { IsExact: true, Low: > 0 }))
            .Select(size => new Rung(Math.Log(size.Size), 0, [.. size.Pairs.Select(pair => Math.Log(pair.Lead.Low))]));
        var ladder = Rung.Ladder([.. rungs]);
        if (ladder.Length < FewestSizes || ladder[^1].X - ladder[0].X < Math.Log(NarrowestRange) - 1e-9)
        {
            return (Verdict.Inconclusive,
                $"is known at only {Count(ladder.Length, "size")}{at}; add sizes that both finish");
        }

        // The larger half, since a lead that grows at first may only be the rival outgrowing its overhead.
        var large = ladder[Math.Min(ladder.Length / 2, ladder.Length - FewestSizes)..];
        var slope = Slope.OfRatio(large);
        var text =
            $"goes from {Figure(Math.Exp(ladder[0].Ratio))} at {Along} = {Figure(Math.Exp(ladder[0].X))} to "
            + $"{Figure(Math.Exp(ladder[^1].Ratio))} at {Figure(Math.Exp(ladder[^1].X))}{at}, "
            + $"with exponent {Exponent(slope)} at the large sizes";
        if (slope.High < LeastExponent)
            return (Verdict.Refuted, text);
        if (points.SelectMany(point => point)
            .FirstOrDefault(pair => !pair.Own.IsSample && pair.Rival.IsSample) is { } lost)
        {
            return (Verdict.Inconclusive, $"{text}, but only {Rival} finished {lost.Own.Point}");
        }

        return slope.Low <= LeastExponent ? (Verdict.Inconclusive, $"{text}; add seeds and larger sizes")
            : ladder[^1].Ratio <= 0
            ? (Verdict.Inconclusive, $"{text}, but {Solver} does not lead yet; add larger sizes")
            : (Verdict.Holds, text);
    }
}
