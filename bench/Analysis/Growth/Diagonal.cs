using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary>
/// The test of a sum where its variables grow together. nm keeps up with n + m along n, and along m, but not along
/// both. Whatever its terms' constants, a sum rises between two settings by no more than its fastest term does. So
/// each size of one variable gives the setting from which the measure most outruns every term on the way to the largest.
/// </summary>
internal sealed class Diagonal
{
    // Sizes are often rounded, as in 60, 125, 250.
    private const double Rounding = 0.05;

    // What must be left of the rise without its steepest step, which could be the edge of a cache.
    private const double LeastSteadyRise = 1.3;

    private readonly string span;

    private Diagonal(Rung[] large, Setting from, Setting to)
    {
        var slope = Slope.OfRatio(large);
        var rises = large.Zip(large.Skip(1), (a, b) => b.Ratio - a.Ratio).ToList();
        Excess = slope.Value;
        Trend = slope.Low > TrendFit.Tolerance && rises.Sum() - rises.Max() > Math.Log(LeastSteadyRise) ? Trend.Grows
            : slope.High > TrendFit.Tolerance ? Trend.Unclear
            : Trend.Level;
        span = $"from {from.Without([])} to {to.Without([])}, "
            + $"the measure rises {Figure(Math.Exp(large[^1].Measure - large[0].Measure))}-fold "
            + $"and the fastest term {Figure(Math.Exp(large[^1].Bound - large[0].Bound))}-fold";
    }

    /// <summary>Level stands for any trend that does not rise.</summary>
    public Trend Trend { get; }

    /// <summary>The power of the leading variable by which the measure outruns every term.</summary>
    public double Excess { get; }

    /// <summary>A clause about the ratio.</summary>
    public string Summary => Trend switch
    {
        Trend.Grows => $"grows where the variables grow together ({span})",
        Trend.Level => $"does not grow where the variables grow together ({span})",
        _ => $"is unclear where the variables grow together ({span}): add larger sizes of all at once",
    };

    /// <summary>Null unless the other variables move too, over enough sizes of the leader.</summary>
    /// <param name="leader">The variable that moves farthest.</param>
    /// <param name="series">Sizes that finished, with a value for every variable and term.</param>
    public static Diagonal? Of(IReadOnlyList<string> variables, string leader, IReadOnlyList<SizeSummary> series)
    {
        var corner = series.MaxBy(size => size.Bound)!;
        var others = variables.Where(variable => variable != leader).ToList();
        var steps = (
            from size in series
            where others.All(other => Gap(size, other) >= -Rounding && Gap(size, other) <= Gap(size, leader) + Rounding)
            group size by size[leader] into step
            where step.Key <= corner[leader]
            orderby step.Key
            select (Start: step.MinBy(size => size.MedianRatio + size.Bound + FastestRise(size))!,
                MovesOthers: step.Any(size => others.Any(other => Gap(size, other) > Rounding)))).ToList();

        var ladder = Rung.Ladder(steps.ConvertAll(step => ToRung(step.Start)));
        if (!TrendFit.CanJudge(ladder))
            return null;
        var large = TrendFit.Top(ladder, TrendFit.FewestSizes, Math.Log(TrendFit.NarrowestRange));
        var judged = steps.FindAll(step => step.Start[leader] >= large[0].X - Rounding);
        return 2 * judged.Count(step => step.MovesOthers) > judged.Count
            ? new Diagonal(large, judged[0].Start.Setting, corner.Setting)
            : null;

        double Gap(SizeSummary size, string variable) => corner[variable]!.Value - size[variable]!.Value;

        double FastestRise(SizeSummary size) => corner.Terms.Zip(size.Terms, (end, start) => end - start).Max();

        Rung ToRung(SizeSummary size) => new(
            size[leader]!.Value, -FastestRise(size),
            [.. size.Ratios.Select(ratio => ratio + size.Bound + FastestRise(size))]);
    }
}
