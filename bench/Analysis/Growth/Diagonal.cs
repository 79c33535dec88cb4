using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary>
/// The test of a sum where its variables grow together. nm keeps up with n + m along n, and along m, but not along
/// both. Whatever its terms' constants, a sum rises between two settings by no more than its fastest term does. So the
/// measure's rise to a corner of the grid is set against that, from one setting at each size of a leading variable.
/// </summary>
internal sealed class Diagonal
{
    private const int MostCorners = 16;

    // The factor by which a variable other than the leader must be able to move.
    private const double LeastReach = 4;

    // Sizes are often rounded, as in 60, 125, 250.
    private const double Rounding = 0.05;

    // What must be left of the excess without its steepest step, which could be the edge of a cache.
    private const double LeastSteadyExcess = 1.3;

    // An excess below this in all is none, however wide the interval of a curve that bends.
    private const double NegligibleExcess = 1.5;

    private readonly string span;

    /// <param name="large">Their bound is the fastest term, as a share of its value at the corner.</param>
    private Diagonal(Rung[] large, SizeSummary from, SizeSummary corner)
    {
        var slope = Slope.OfRatio(large);
        var steps = large.Zip(large.Skip(1), (a, b) => b.Ratio - a.Ratio).ToList();
        var isSteady = steps.Sum() - steps.Max() > Math.Log(LeastSteadyExcess)
            && TrendFit.TailSlope(large) > TrendFit.Tolerance;
        var isNegligible = large[^1].Ratio - large.Min(rung => rung.Ratio) < Math.Log(NegligibleExcess);
        Excess = slope.Value;
        Trend = slope.Low > TrendFit.Tolerance && isSteady ? Trend.Grows
            : slope.High > TrendFit.Tolerance && !isNegligible ? Trend.Unclear
            : Trend.Level;

        var fastest = corner.Terms.Zip(from.Terms, (end, start) => end - start).Max();
        span = $"from {from.Setting.Without([])} to {corner.Setting.Without([])}, "
            + $"the measure rises {Figure(Math.Exp(corner.MedianMeasure - from.MedianMeasure))}-fold "
            + $"and the fastest term {Figure(Math.Exp(fastest))}-fold";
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

    /// <summary>The diagonals that have enough sizes, towards each corner and led by each variable.</summary>
    /// <param name="series">Sizes that finished, with a value for every variable and term.</param>
    public static IEnumerable<Diagonal> AllOf(IReadOnlyList<string> variables, IReadOnlyList<SizeSummary> series) =>
        Corners(variables, series)
            .SelectMany(corner => variables.Select(leader => Towards(corner, leader, variables, series)))
            .OfType<Diagonal>();

    // The settings that no other exceeds in every variable. Timeouts and ragged grids leave several.
    private static IEnumerable<SizeSummary> Corners(IReadOnlyList<string> variables, IEnumerable<SizeSummary> series) =>
        Frontier.Of(
            series, size => variables.Sum(variable => size[variable]!.Value),
            (corner, size) => variables.All(variable => corner[variable] >= size[variable])).Take(MostCorners);

    private static Diagonal? Towards(
        SizeSummary corner, string leader, IReadOnlyList<string> variables, IReadOnlyList<SizeSummary> series)
    {
        // At each size of the leader, the start from which the measure outruns the terms by most.
        var others = variables.Where(variable => variable != leader).ToList();
        var steps = (
            from size in series
            where Gap(size, leader) >= 0
            where others.All(other => Gap(size, other) >= -Rounding && Gap(size, other) <= Gap(size, leader) + Rounding)
            group size by size[leader] into step
            orderby step.Key
            select (Start: step.MinBy(size => size.MedianMeasure + FastestRise(size))!,
                Reach: step.Max(size => others.Max(other => Gap(size, other))))).ToList();
        var ladder = Rung.Ladder(steps.ConvertAll(step => ToRung(step.Start)));
        if (!TrendFit.CanJudge(ladder))
            return null;

        // It is no diagonal if the others move at few steps, as on a cross of two sweeps, or not far.
        var large = TrendFit.Top(ladder, TrendFit.FewestSizes, Math.Log(TrendFit.NarrowestRange));
        var judged = steps.FindAll(step => step.Start[leader] >= large[0].X - Rounding);
        var isDiagonal = 2 * judged.Count(step => step.Reach > Rounding) > judged.Count
            && judged.Max(step => step.Reach) + Rounding >= Math.Log(LeastReach);
        return isDiagonal ? new Diagonal(large, judged[0].Start, corner) : null;

        double Gap(SizeSummary size, string variable) => corner[variable]!.Value - size[variable]!.Value;

        double FastestRise(SizeSummary size) =>
            Enumerable.Range(0, size.Terms.Count).Max(term => size.RiseOfTerm(term, corner));

        Rung ToRung(SizeSummary size)
        {
            var bound = -FastestRise(size);
            return new(size[leader]!.Value, bound, [.. size.Ratios.Select(ratio => ratio + size.Bound - bound)]);
        }
    }
}
