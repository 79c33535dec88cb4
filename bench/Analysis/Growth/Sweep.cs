using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary>The settings that differ only in a claim's variables. Different series are never pooled.</summary>
/// <param name="Cheapest">The least typical measure at any of its sizes.</param>
internal sealed record Series(string Parameters, double Cheapest);

/// <summary>
/// The sizes along one variable with every other parameter fixed, and what the ratio does along them.
/// </summary>
internal sealed class Sweep
{
    // How far above the largest whole solve's ratio a timeout may lie before it counts as a surprise.
    private const double NoiseFactor = 1.5;
    private const double PaceFactor = 3;

    private readonly GrowthQuestion question;
    private readonly SizeSummary[] sizes;
    private readonly Rung[] ladder;

    /// <param name="others">The parameters that stay fixed, as text.</param>
    public Sweep(
        GrowthQuestion question, string variable, string others, Series series, IEnumerable<SizeSummary> members)
    {
        (this.question, Variable, Others, Series) = (question, variable, others, series);
        sizes = [.. members.OrderBy(X)];
        ladder = Rung.Ladder([.. sizes.Where(size => size.IsComplete).Select(ToRung)]);
        Fit = TrendFit.CanJudge(ladder) ? new TrendFit(ladder, series.Cheapest) : null;
        if (Fit?.Trend != Trend.Grows && GrowthOnLowerBounds() is { } growing)
            (Fit, UsesLowerBounds) = (growing, true);

        (Trend, Doubt) = (Fit?.Trend ?? Trend.Unclear, Fit is null ? Shortage() : Fit.Doubt);
        if (Trend == Trend.Grows && TermThatKeepsUp() is { } term)
        {
            (Trend, Doubt) = (Trend.Unclear,
                $"it rises, but the measure grows no faster than the term {term}; add sizes where that term dominates");
        }
        else if (Trend != Trend.Grows && sizes.FirstOrDefault(IsSurprisingTimeout) is { } timeout)
        {
            HasSurprisingTimeout = true;
            (Trend, Doubt) = (Trend.Unclear,
                $"it timed out at {Variable} = {SizeOf(timeout)}, sooner than the smaller sizes predict; "
                + "raise the time limit");
        }
        else if (Fit is not null && Trend != Trend.Grows && FirstBlankAtTheEnd() is { } blank)
        {
            HasSurprisingTimeout = true;
            (Trend, Doubt) = (Trend.Unclear,
                $"it lacks a measure at {Variable} = {SizeOf(blank)}, which may be a timeout; "
                + "measure it, mark it as one, or leave it out");
        }
    }

    public string Variable { get; }

    public string Others { get; }

    public Series Series { get; }

    /// <summary>Null if there are too few sizes.</summary>
    public TrendFit? Fit { get; }

    public Trend Trend { get; }

    /// <summary>Why the trend is unclear, and what to measure next.</summary>
    public string? Doubt { get; }

    /// <summary>The fit includes timeouts, so the true exponent is higher still.</summary>
    public bool UsesLowerBounds { get; }

    /// <summary>A size did not finish, or may not have, where the smaller ones say that it should.</summary>
    public bool HasSurprisingTimeout { get; }

    public bool HasTimeouts => sizes.Any(size => size.CutShort > 0);

    /// <summary>More than one size was tried.</summary>
    public bool IsSwept => X(sizes[^1]) > X(sizes[0]);

    /// <summary>The sizes at which every solve finished.</summary>
    public int SizeCount => ladder.Length;

    /// <summary>
    /// The logarithm of the bound at the smallest size, which ranks fitted sweeps by their other variables.
    /// </summary>
    public double Scale => ladder[0].Bound;

    /// <summary>
    /// A clause, such as "stays level along n (exponent 1.01 [0.99, 1.03] against the bound's 1.00, …)".
    /// </summary>
    public string Summary(bool withOthers)
    {
        var along = $"along {Variable}{(withOthers && Others.Length > 0 ? $" at {Others}" : "")}";
        var notes = Fit is null ? ""
            : $" (exponent {(UsesLowerBounds ? "at least " : "")}{Exponent(Fit.Exponent)} "
                + $"against the bound's {Exponent(Fit.BoundExponent)}"
            + $" for {Variable} = {Figure(Fit.From)} to {Figure(Fit.To)}"
            + (HasTimeouts && !UsesLowerBounds ? ", timeouts apart" : "")
            + (Fit.IsFlat ? "; the measure hardly moves, so it is either constant or still all overhead" : "")
            + (Fit.SinksSlowly ? "; it sinks slowly, so the bound may have a log factor to spare" : "") + ")";
        return Trend switch
        {
            Trend.Grows => $"grows {along}{notes}",
            Trend.Falls => $"falls {along}{notes}",
            Trend.Level => $"stays level {along}{notes}",
            _ => $"is unclear {along}{notes}: {Doubt}",
        };
    }

    private double X(SizeSummary size) => size[Variable]!.Value;

    private string SizeOf(SizeSummary size) => Figure(Math.Exp(X(size)));

    private Rung ToRung(SizeSummary size) => new(X(size), size.Bound, [.. size.Ratios, .. size.Floors]);

    private string Shortage()
    {
        var range = ladder.Length > 1 ? $" over a {Figure(Math.Exp(ladder[^1].X - ladder[0].X))}-fold range" : "";
        return $"it has {Count(ladder.Length, HasTimeouts ? "finished size" : "size")}{range}; "
            + $"measure {TrendFit.FewestSizes} or more over a {TrendFit.NarrowestRange}-fold range, "
            + "with all else fixed"
            + (!IsSwept && question.Along.Count > 1
                ? ", or use 'along' and 'tied' if the variables move together"
                : "");
    }

    // A lower bound at the large end can only understate the slope, so growth that shows in spite of it is real.
    private TrendFit? GrowthOnLowerBounds()
    {
        var beyond = sizes.Where(size => ladder.Length > 2 && X(size) > ladder[^1].X && size.Floors.Count > 0)
            .Take(TrendFit.FewestSizes).Select(ToRung).ToArray();
        return Enumerable.Range(1, beyond.Length)
            .Select(count => Rung.Ladder([.. ladder, .. beyond[..count]]))
            .Where(TrendFit.CanJudge)
            .Select(extended => new TrendFit(extended, Series.Cheapest))
            .FirstOrDefault(fit => fit.Trend == Trend.Grows);
    }

    // A sum's terms have unknown constants, so the ratio may rise for a while as a steeper term takes over.
    private string? TermThatKeepsUp()
    {
        if (question.Bound.Terms.Count == 1)
            return null;
        var judged = Array.FindAll(sizes, size => X(size) >= Math.Log(Fit!.From) - 1e-9 && !double.IsNaN(size.Bound));
        var (first, last) = (judged[0], judged[^1]);
        return question.Bound.Terms
            .Where((_, term) => Fit!.Exponent.Low - ExponentOf(term) <= TrendFit.Tolerance).FirstOrDefault()?.Text;

        double ExponentOf(int term) => first.RiseOfTerm(term, last) / (X(last) - X(first));
    }

    // Where smaller sizes have blanks too, they are gaps in the data. Then only a size with nothing else counts.
    private SizeSummary? FirstBlankAtTheEnd()
    {
        var whole = Array.FindLastIndex(sizes, size => size.IsComplete && !size.HasBlanks);
        var areGaps = whole < 0 || sizes[..whole].Any(size => size.HasBlanks);
        var last = areGaps ? Array.FindLastIndex(sizes, size => size.IsComplete) : whole;
        return sizes.Skip(last + 1).FirstOrDefault(size => size.HasBlanks);
    }

    private bool IsSurprisingTimeout(SizeSummary size)
    {
        if (size.CutShort == 0 || ladder.Length == 0)
            return false;

        var nearest = sizes.LastOrDefault(other => other.IsComplete && X(other) <= X(size))
            ?? sizes.First(other => other.IsComplete);
        var run = Math.Max(0, X(size) - X(nearest));
        var slope = Math.Min(0, Fit?.RatioSlope.Value ?? 0) + TrendFit.Tolerance;
        var expectedAtMost = nearest.MedianRatio + (slope * run) + Math.Log(NoiseFactor);

        // The seeds that did finish at this size are in no fit, so they must not be out of line either.
        return size.Floors.Append(size.MedianRatio).Any(ratio => ratio > expectedAtMost)
            || size.CutShortPace > nearest.WholePace + (TrendFit.Tolerance * run) + Math.Log(PaceFactor)
            || (size.Floors.Count < size.CutShort && (size.CutShortPace is null || nearest.WholePace is null));
    }
}
