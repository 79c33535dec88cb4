using Perfolizer.Mathematics.QuantileEstimators;
using Perfolizer.Mathematics.ScaleEstimators;
using Pragmastat;

namespace SchedBench.Analysis;

/// <summary>
/// One size of a sweep, in natural logarithms: the size, the bound there, and each seed's measure ÷ bound.
/// </summary>
internal sealed record Rung(double X, double Bound, double[] Ratios)
{
    private const int MostRungs = 24;

    // Shamos' estimator takes all pairs.
    private const int MostValuesForSpread = 25;

    // A spike is this many standard deviations from its size's median, and at least this factor.
    private const double SpikeDeviations = 4;
    private const double SpikeFactor = 1.4;

    public double Ratio { get; } = Ratios.Average();

    public double Measure => Ratio + Bound;

    /// <summary>The greatest ratio, spikes included.</summary>
    public double Worst { get; private init; } = Ratios.Max();

    /// <summary>The number of seeds that were taken for spikes.</summary>
    public int SetAside { get; private init; }

    /// <summary>Sorts the rungs, merges those that are equal or crowded, and sets spikes aside.</summary>
    public static Rung[] Ladder(IReadOnlyCollection<Rung> rungs)
    {
        if (rungs.Count == 0)
            return [];

        var first = rungs.Min(rung => rung.X);
        var width = Math.Max(1e-9, rungs.Count > MostRungs ? (rungs.Max(rung => rung.X) - first) / (MostRungs / 2) : 0);
        Rung[] ladder =
        [
            .. from rung in rungs
               group rung by Math.Round((rung.X - first) / width) into bin
               orderby bin.Key
               select new Rung(bin.Average(rung => rung.X), bin.Average(rung => rung.Bound),
                   [.. bin.SelectMany(rung => rung.Ratios).Order()]),
        ];
        return WithoutSpikes(ladder);
    }

    private static Rung[] WithoutSpikes(Rung[] ladder)
    {
        var spreads = ladder.Where(rung => rung.Ratios.Length > 2).Select(rung => Spread(rung.Ratios)).ToArray();
        if (spreads.Length == 0)
            return ladder;

        // The lower quartile, since two spikes among five seeds spoil a size's own spread.
        var reach = Math.Max(
            Math.Log(SpikeFactor),
            SpikeDeviations * SimpleQuantileEstimator.Instance.Quantile(new Sample(spreads), 0.25));
        var medians = Array.ConvertAll(ladder, rung => rung.Ratios[rung.Ratios.Length / 2]);
        var cleaned = ladder.Select((rung, index) => rung.Around(medians[index], reach)).ToArray();

        // Now and then most seeds of one size spike. At the largest size, that cannot be told from growth, so it stays.
        if (ladder.Length > 3
            && Enumerable.Range(0, ladder.Length).Where(index => medians[index] - ladder[index].Ratios[0] > reach)
            .ToList() is [var odd]
            && odd < ladder.Length - 1)
        {
            var (a, b) = odd == 0 ? (cleaned[1], cleaned[2]) : (cleaned[odd - 1], cleaned[odd + 1]);
            var (expected, lowest) =
                (a.Ratio + ((b.Ratio - a.Ratio) * (ladder[odd].X - a.X) / (b.X - a.X)), ladder[odd].Ratios[0]);
            if (Math.Abs(lowest - expected) < Math.Abs(medians[odd] - expected))
                cleaned[odd] = ladder[odd].Around(lowest, reach);
        }

        return cleaned;
    }

    private static double Spread(double[] sorted)
    {
        var count = Math.Min(sorted.Length, MostValuesForSpread);
        double[] thinned =
            [.. Enumerable.Range(0, count).Select(index => sorted[(int)((index + 0.5) * sorted.Length / count)])];
        return ShamosEstimator.Instance.Scale(new Sample(thinned));
    }

    private Rung Around(double centre, double reach)
    {
        var kept = Array.FindAll(Ratios, ratio => Ratios.Length < 3 || Math.Abs(ratio - centre) <= reach);
        return new Rung(X, Bound, kept) { Worst = Worst, SetAside = Ratios.Length - kept.Length };
    }
}
