namespace SchedBench.Analysis;

/// <summary>What measure ÷ bound does along a variable.</summary>
internal enum Trend
{
    Unclear,
    Falls,
    Level,
    Grows,
}

/// <summary>The trend of one ladder of sizes, judged at its large end. docs/claims.md explains each rule.</summary>
internal sealed class TrendFit
{
    public const int FewestSizes = 5;
    public const double NarrowestRange = 16;

    /// <summary>Halfway between the bound and half a power off it.</summary>
    public const double Tolerance = 0.25;

    private const double FarBeyondSpike = 10;

    // Sizes that double are often rounded, as in 60, 125, 250.
    private const double Rounding = 0.97;

    private readonly Rung[] ladder;
    private readonly Rung[] large;
    private readonly (double Rise, double Run)[] steps;

    /// <inheritdoc cref="Overhead.Of" path="/param"/>
    public TrendFit(Rung[] ladder, double cheapest)
    {
        this.ladder = ladder;
        var top = Top(ladder, count: 4, span: Math.Max(Math.Log(8), (ladder[^1].X - ladder[0].X) / 2));
        Constant = Overhead.Of(ladder, top[0], cheapest);
        large = Array.ConvertAll(top, rung => Overhead.Subtract(rung, Constant));
        var spaced = Spaced(large);
        steps = [.. spaced.Zip(spaced.Skip(1), (a, b) => (Rise: b.Ratio - a.Ratio, Run: b.X - a.X))];
        RatioSlope = Slope.OfRatio(large);
        BoundExponent = Slope.Of(large, rung => rung.Bound);
        (Trend, Doubt) = Decide();
        if (Trend is Trend.Falls or Trend.Level
            && Overhead.SlopeUnderMore(ladder, top[0], Constant, cheapest)
                > (Trend == Trend.Falls ? -Tolerance : Tolerance))
        {
            (Trend, Doubt) = (Trend.Unclear, "a constant overhead may be hiding its growth; add larger sizes");
        }
    }

    public Trend Trend { get; }

    /// <summary>Why the trend is unclear, and what to measure next.</summary>
    public string? Doubt { get; }

    /// <summary>The exponent of measure ÷ bound.</summary>
    public Estimate RatioSlope { get; }

    public double BoundExponent { get; }

    /// <summary>The exponent of the measure itself.</summary>
    public Estimate Exponent => RatioSlope + BoundExponent;

    /// <summary>The overhead that was taken off each measurement, in the measure's unit.</summary>
    public double Constant { get; }

    /// <summary>The least of the large sizes that were judged.</summary>
    public double From => Math.Exp(large[0].X);

    public double To => Math.Exp(large[^1].X);

    /// <summary>The factor by which the ratio changes from the smallest size to the largest.</summary>
    public double Drift => Math.Exp(ladder[^1].Ratio - ladder[0].Ratio);

    /// <summary>The ratio is level within the tolerance, yet keeps sinking about as fast as 1 ÷ log would.</summary>
    public bool SinksSlowly => Trend == Trend.Level && DriftsLikeLog(-1);

    /// <summary>The ratio falls because the measure stands still, as it also would if it were all overhead.</summary>
    public bool IsFlat => Trend == Trend.Falls && Math.Abs(Exponent.Value) < Tolerance;

    /// <summary>
    /// The measure at the largest size ÷ what a power law through the smaller half of the sizes predicts.
    /// </summary>
    public double Surprise
    {
        get
        {
            var (intercept, slope) = Slope.Line(ladder[..((ladder.Length + 1) / 2)], rung => rung.Measure);
            return Math.Exp(ladder[^1].Measure - intercept - (slope * ladder[^1].X));
        }
    }

    /// <summary>One seed of a large size costs far more than the others, and than any before it.</summary>
    public bool HasRareHardSeed => Enumerable.Range(ladder.Length - large.Length, large.Length).Any(SetsRecordByFar);

    /// <summary>How many seeds were set aside, and how many times its size's mean the slowest was.</summary>
    public (int Count, double Factor) Spikes =>
        (ladder.Sum(rung => rung.SetAside), Math.Exp(ladder.Max(rung => rung.Worst - rung.Ratio)));

    public static bool CanJudge(Rung[] ladder) =>
        ladder.Length >= FewestSizes && ladder[^1].X - ladder[0].X >= Rounding * Math.Log(NarrowestRange);

    /// <summary>The last rungs: at least so many, over at least this span.</summary>
    public static Rung[] Top(Rung[] rungs, int count, double span) =>
        rungs[Math.Clamp(
            Array.FindLastIndex(rungs, rung => rungs[^1].X - rung.X >= Rounding * span), 0, rungs.Length - count)..];

    /// <summary>The ratio's slope at the very end, which shows whether a trend lasts.</summary>
    public static double TailSlope(Rung[] rungs) =>
        Slope.Of(Top(rungs, count: 3, span: Math.Log(4)), rung => rung.Ratio);

    // Between sizes that lie close together, a slope is mostly noise.
    private static List<Rung> Spaced(Rung[] rungs)
    {
        List<Rung> spaced = [rungs[^1]];
        for (var index = rungs.Length - 2; index >= 0; index--)
        {
            if (spaced[0].X - rungs[index].X >= Math.Log(1.6))
                spaced.Insert(0, rungs[index]);
        }

        return spaced.Count > 3 ? spaced : [.. rungs];
    }

    private (Trend, string?) Decide()
    {
        var tail = TailSlope(large);
        if (RatioSlope.Low > Tolerance)
        {
            return SlopeWithoutSteepestStep() < 0.8 * Tolerance
                ? Unclear("it rises in one jump, as at the edge of a cache; add larger sizes")
                : tail < Tolerance || IsLevellingOff(1) ? Unclear("it rises but is levelling off; add larger sizes")
                : (Trend.Grows, null);
        }

        if (SlowestSeedsPullAway())
            return Unclear("the slowest seeds pull away from the rest; add seeds and larger sizes");
        if (RatioSlope.High < -Tolerance)
        {
            return tail > -0.8 * Tolerance || IsLevellingOff(-1)
                ? Unclear("it falls but is levelling off; add larger sizes") : (Trend.Falls, null);
        }

        if (RatioSlope.Low < -Tolerance || RatioSlope.High > Tolerance)
            return Unclear($"its slope is too near ±{Tolerance} to call; add seeds and larger sizes");
        if (tail > 1.5 * Tolerance || steps[^1].Rise > Math.Log(1.8))
            return Unclear("it turns upward at the largest sizes; add larger ones");
        return DriftsLikeLog(1)
            ? Unclear(
                $"it rises steadily, {Wording.Figure(Drift)}-fold in all, as an extra log factor would; "
                + "add much larger sizes")
            : (Trend.Level, null);

        static (Trend, string?) Unclear(string doubt) => (Trend.Unclear, doubt);
    }

    private double SlopeWithoutSteepestStep()
    {
        var others = steps.OrderBy(step => step.Rise / step.Run).SkipLast(1).ToList();
        return others.Sum(step => step.Rise) / others.Sum(step => step.Run);
    }

    private double[] StepSlopes(int sign) => Array.ConvertAll(steps, step => sign * step.Rise / step.Run);

    // Lower-order terms, as in (m + 3)², give a slope that shrinks at every step.
    private bool IsLevellingOff(int sign) =>
        StepSlopes(sign) is [.., var a, var b, var c] && b < 0.8 * a && c < 0.8 * b && c < 1.2 * Tolerance;

    // A log factor has the slope 1 ÷ ln(size).
    private bool DriftsLikeLog(int sign) =>
        sign * Math.Log(Drift) > Math.Log(1.5)
        && sign * RatioSlope.Value > 0.7 / large[^1].X
        && StepSlopes(sign).Min() > Math.Max(0.4 / large[^1].X, 0.3 * StepSlopes(sign).Max());

    // A bound is about the worst case, so "spikes" that grow with the size are no spikes.
    private bool SlowestSeedsPullAway() =>
        (ladder[^3..].Select(rung => rung.Worst - rung.Ratio).ToArray() is [var a, var b, var c]
            && a > Math.Log(1.5) && a < b && b < c && c > Math.Log(5)
            && Slope.Of(ladder[^3..], rung => rung.Worst) > Tolerance)
        || HasRareHardSeed;

    // Hard instances can be too rare for every size to have one. But they are far beyond any spike, and ever more so.
    private bool SetsRecordByFar(int index) =>
        ladder[index].Worst - ladder[index].Ratio > Math.Log(FarBeyondSpike)
        && ladder[..index].All(smaller => ladder[index].Worst - smaller.Worst > Math.Log(1.5));
}
