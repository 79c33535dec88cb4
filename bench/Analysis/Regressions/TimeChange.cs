using Perfolizer.Mathematics.Distributions.ContinuousDistributions;
using SchedBench.Results;

namespace SchedBench.Analysis;

internal enum TimeVerdict
{
    Slower,
    Faster,
    Unchanged,
    Inconclusive,
}

/// <summary>How the time of a series changed between two runs.</summary>
/// <param name="Ratio">New ÷ old, with the machine's drift divided out.</param>
/// <param name="RawRatio">New ÷ old, as the clock saw it.</param>
internal sealed record TimeChange(
    TimeVerdict Verdict, Estimate? Ratio = null, double? RawRatio = null, string? Remark = null)
{
    private const int FewestPairs = 3;
    private const double TrimmedShare = 0.2;

    /// <summary>It would be slower, but for what the other solvers share.</summary>
    public bool IsExcused { get; private init; }

    public static TimeChange Unknown(string remark) => new(TimeVerdict.Inconclusive, Remark: remark);

    /// <summary>Both rows are whole solves, timed on the same kind of hardware.</summary>
    public static bool IsComparable((Row Old, Row New) pair) =>
        pair.Old.Hardware == pair.New.Hardware && pair.Old.IsSample && pair.New.IsSample && pair.Old["seconds"] > 0
            && pair.New["seconds"] > 0;

    public static double DriftOf((Row Old, Row New) pair) =>
        pair.New[Row.ReferenceSeconds] / pair.Old[Row.ReferenceSeconds] is { } drift && double.IsNormal(drift)
            ? drift
            : 1;

    /// <summary>The ratios, with no verdict yet.</summary>
    /// <param name="tail">The chance that the interval may miss on each side.</param>
    public static TimeChange Of(IReadOnlyList<(Row Old, Row New)> pairs, double tail)
    {
        var timed = pairs.Where(IsComparable)
            .Select(pair => (Ratio: pair.New["seconds"]!.Value / pair.Old["seconds"]!.Value, Drift: DriftOf(pair)))
            .ToList();
        if (timed.Count < FewestPairs)
        {
            return Unknown(
                pairs.Any(pair => pair.Old.Hardware != pair.New.Hardware)
                    ? "different hardware"
                    : "too few timed pairs");
        }

        return new TimeChange(
            TimeVerdict.Inconclusive,
            TrimmedRatio(timed.Select(each => each.Ratio / each.Drift), tail),
            TrimmedRatio(timed.Select(each => each.Ratio), tail).Value);
    }

    /// <summary>
    /// Gives the verdict. Code and the reference workload do not suffer alike from a busy machine. So a change must
    /// show on the clock too, and beyond what all series share, as far as that could be drift that the reference
    /// missed.
    /// </summary>
    /// <param name="shared">The median ratio of the other solvers' series.</param>
    public TimeChange Judged(double threshold, double shared)
    {
        if (this is not { Ratio: { } ratio, RawRatio: { } raw })
            return this;

        var (limit, half) = (1 + threshold, 1 + threshold / 2);
        var verdict = VerdictBeyond(rise: Math.Clamp(shared, 1, limit), fall: Math.Clamp(shared, 1 / limit, 1));
        return verdict != TimeVerdict.Slower && VerdictBeyond(rise: 1, fall: 1) == TimeVerdict.Slower
            ? this with { Verdict = verdict, IsExcused = true, Remark = $"the other solvers moved too, by {shared:F2}" }
            : this with { Verdict = verdict };

        TimeVerdict VerdictBeyond(double rise, double fall) =>
            ratio.Value > rise * limit && ratio.Low > rise * half && raw > half ? TimeVerdict.Slower
            : ratio.Value < fall / limit && ratio.High < fall / half && raw < 1 / half ? TimeVerdict.Faster
            : ratio.Low > 1 / limit && ratio.High < limit ? TimeVerdict.Unchanged
            : TimeVerdict.Inconclusive;
    }

    // Tukey and McLaughlin's interval for the trimmed mean of the logarithms. Spikes do not move it, and unlike a rank
    // test it can reach the confidence that a hundred series ask for with a dozen pairs.
    private static Estimate TrimmedRatio(IEnumerable<double> ratios, double tail)
    {
        var logs = ratios.Select(ratio => Math.Log(ratio)).Order().ToArray();
        var cut = (int)(TrimmedShare * logs.Length);
        var kept = logs[cut..^cut];
        var winsorised = Array.ConvertAll(logs, value => Math.Clamp(value, kept[0], kept[^1]));
        var centre = winsorised.Average();
        var standardError = Math.Sqrt(
            winsorised.Sum(value => (value - centre) * (value - centre)) / (kept.Length * (kept.Length - 1.0)));
        var (mean, margin) =
            (kept.Average(), standardError * new StudentDistribution(kept.Length - 1).Quantile(1 - tail));
        return new Estimate(Math.Exp(mean), Math.Exp(mean - margin), Math.Exp(mean + margin));
    }
}
