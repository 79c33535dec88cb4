using SchedBench.Results;
using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary><c>median</c>: at every grid point, the median over the seeds lies within limits.</summary>
internal sealed class MedianClaim : Claim
{
    private readonly bool isAnytime;

    public MedianClaim(InputNode node, ClaimReader reader)
        : base(reader)
    {
        var fields = node.Fields(["solver", "measure", "at-most", "at-least", "anytime"], "key");
        isAnytime = fields.Optional("anytime")?.Flag() ?? false;
        (Solvers, Measure) = ([reader.Subject(fields)], reader.Expression(fields["measure"]));
        (AtLeast, AtMost) = (fields.Optional("at-least")?.Real(), fields.Optional("at-most")?.Real());
        if (AtLeast is null && AtMost is null)
            throw node.Error("there is no limit. Add 'at-most' or 'at-least'.");
        if (AtLeast > AtMost)
            throw fields["at-least"].Error("'at-least' is above 'at-most'. Swap them.");
    }

    public override IReadOnlyList<string> Solvers { get; }

    public Expression Measure { get; }

    public double? AtLeast { get; }

    public double? AtMost { get; }

    public override Judgement Judge(IReadOnlyList<Row> rows)
    {
        var points = rows.Where(Covers).GroupBy(row => row.Point).Select(JudgePoint).OfType<PointResult>().ToList();
        if (points.Count == 0)
            return Nothing($"rows of {Solvers[0]} with a value for {Measure}");

        var verdict = points.Select(point => point.Verdict).Together();
        var deciding = points.FindAll(point => point.Verdict == verdict);
        var limits = List(new[] { ("at least", AtLeast), ("at most", AtMost) }.Where(limit => limit.Item2 is not null)
            .Select(limit => $"{limit.Item1} {(Number)limit.Item2!.Value}"));
        var (subject, worst) = ($"The median of {Measure} for {Solvers[0]}", deciding.MinBy(point => point.Room)!.Text);
        var evidence = verdict switch
        {
            Verdict.Holds =>
                $"{subject} is {limits} at {(points.Count == 1 ? "the one point" : $"all {points.Count} points")}; "
                + $"the nearest is {worst}.",
            Verdict.Refuted =>
                $"{subject} is not {limits} at {deciding.Count} of {Count(points.Count, "point")}; "
                + $"the worst is {worst}.",
            _ => $"{subject} may or may not be {limits} at {deciding.Count} of {Count(points.Count, "point")}, "
                + $"such as {worst}; measure more seeds to the end.",
        };
        return new(this, verdict, evidence)
        {
            Details = [.. points.Select(point => $"{point.Text}: {point.Verdict.Name()}.")],
        };
    }

    private PointResult? JudgePoint(IGrouping<GridPoint, Row> rows)
    {
        var readings = rows.Select(row => Reading.Of(Measure, row, isAnytime)).OfType<Reading>().ToList();
        if (readings.Count == 0)
            return null;

        var (low, high) = Reading.Median(readings, Measure);
        var verdict = low.Low > AtMost || high.High < AtLeast ? Verdict.Refuted
            : high.High > AtMost || low.Low < AtLeast ? Verdict.Inconclusive
            : Verdict.Holds;
        var room =
            Math.Min(AtMost - high.Value ?? double.PositiveInfinity, low.Value - AtLeast ?? double.PositiveInfinity);
        var unfinished = Statuses(rows.Where(row => !row.IsSample)) is [_, ..] statuses ? $" ({statuses})" : "";
        var text = $"{Reading.Describe((low, high))} at {rows.Key}{Reading.Coverage(readings.Count)}{unfinished}";
        return new(verdict, room, text);
    }

    private sealed record PointResult(Verdict Verdict, double Room, string Text);
}
