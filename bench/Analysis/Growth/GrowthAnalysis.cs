using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary>The verdict on a bound, from the trend of measure ÷ bound along each of its variables.</summary>
internal sealed class GrowthAnalysis
{
    public const string Resolution =
        "Growth is resolved to half a power: n^1.5 is told from n, but n log n is not, short of a very wide range. "
        + "An exponent's interval covers the noise between seeds, and not a cache step or a misjudged overhead.";

    // A term counts as tested where it makes up this much of the bound.
    private const double DominantShare = 2.0 / 3;

    private readonly SizeSummary[] sizes;
    private readonly int failures;

    // Timeouts that lack a variable's value, and so belong to no sweep.
    private readonly int unplaced;

    // For a sum in several variables, the worst diagonal of any series.
    private readonly Diagonal? diagonal;

    public GrowthAnalysis(GrowthQuestion question, IReadOnlyList<Setting> settings)
    {
        Question = question;
        sizes = [.. settings.Select(setting => new SizeSummary(setting, question))];
        failures =
            settings.Sum(setting => setting.Observations.Count(observation => observation.Outcome == Outcome.Failed));
        unplaced =
            sizes.Where(size => question.Along.Any(variable => size[variable] is null)).Sum(size => size.CutShort);
        Sweeps = [.. question.Along.SelectMany(SweepsAlong)];
        var leading = question.Along.Select(
            variable => LeadingSweeps([.. Sweeps.Where(sweep => sweep.Variable == variable)])).ToList();
        Deciding = [.. leading.Select(sweeps => sweeps.MinBy(Precedence)).OfType<Sweep>()];
        diagonal = IsSumOfSeveral ? Diagonals().MinBy(each => (Precedence(each.Trend), -each.Excess)) : null;
        var trends = Deciding.Select(sweep => sweep.Trend).Append(diagonal?.Trend ?? Trend.Level).ToList();

        // Tight needs one series that is level along all its variables, not one series for each variable.
        var falling = leading.SelectMany(sweeps => sweeps).GroupBy(sweep => sweep.Series.Parameters)
            .Select(series => series.FirstOrDefault(sweep => sweep.Trend == Trend.Falls)).ToList();
        var isOpen = failures + unplaced > 0 || Deciding.Count < question.Along.Count || trends.Contains(Trend.Unclear)
            || (LacksDiagonal && sizes.Any(size => size.CutShort > 0));
        Verdict = trends.Contains(Trend.Grows) ? Verdict.Exceeded
            : isOpen ? Verdict.Inconclusive
            : trends.Contains(Trend.Falls) || !falling.Contains(null) ? Verdict.Loose
            : Verdict.Tight;
        if (Verdict == Verdict.Loose && Deciding.All(sweep => sweep.Trend == Trend.Level))
            Deciding = [.. falling.OfType<Sweep>().DistinctBy(sweep => sweep.Variable)];
    }

    public GrowthQuestion Question { get; }

    public Verdict Verdict { get; }

    public IReadOnlyList<Sweep> Sweeps { get; }

    /// <summary>For each variable with any data, the sweep that settles its trend.</summary>
    public IReadOnlyList<Sweep> Deciding { get; }

    /// <summary>For a bound that is a sum, the greatest share of it that each term reaches in the data.</summary>
    public IReadOnlyList<(string Term, double Share, bool IsExercised)> Terms => field ??=
    [
        .. from term in Question.Bound.Terms.Index()
           where Question.Bound.Terms.Count > 1
           let share = sizes.Where(size => size.IsComplete)
               .Max(size => (double?)(1 / size.Terms.Sum(other => Math.Exp(other - size.Terms[term.Index]))))
           select (term.Item.Text, share > 0 ? share.Value : 0, share >= DominantShare),
    ];

    public string Evidence
    {
        get
        {
            var clauses = Deciding.OrderBy(Precedence).Select(sweep => sweep.Summary(
                withOthers: Sweeps.Count(other => other.Variable == sweep.Variable && other.SizeCount > 1) > 1))
                .Concat(Question.Along.Where(variable => Sweeps.All(sweep => sweep.Variable != variable))
                .Select(variable => $"has no positive values along {variable}"))
                .ToList();
            if (diagonal is { Trend: not Trend.Level })
                clauses.Insert(Deciding.Count(sweep => sweep.Trend == Trend.Grows), diagonal.Summary);
            if (LacksDiagonal && Verdict != Verdict.Exceeded)
            {
                clauses.Add($"too few finished sizes move {List(Question.Along)} together, "
                    + "so a product of terms would go unseen");
            }

            if (Verdict is Verdict.Tight or Verdict.Loose
                && Terms.Where(term => !term.IsExercised).Select(term => term.Term).ToList() is [_, ..] idle)
            {
                clauses.Add($"the data say nothing about {List(idle)}");
            }

            if (failures > 0)
            {
                clauses.Add(
                    $"{Count(failures, "solve")} failed (wrong, crashed or out of memory), which no bound can rest on");
            }

            if (unplaced > 0)
                clauses.Add($"{Count(unplaced, "solve")} timed out at an unknown size, so raise the time limit");
            if (sizes.Sum(size => size.Unusable) is > 0 and var unusable)
                clauses.Add($"{Count(unusable, "row")} had no positive measure or bound");
            if (NotRun is > 0 and var notRun && sizes.All(size => size.CutShort == 0) && failures == 0)
                clauses.Add($"{Count(notRun, "solve")} did not run");
            return $"{Question.Ratio} {string.Join("; ", clauses)}.";
        }
    }

    private bool IsSumOfSeveral => Question.Bound.Terms.Count > 1 && Question.Along.Count > 1;

    private bool LacksDiagonal => IsSumOfSeveral && diagonal is null;

    private int NotRun => sizes.Sum(size => size.Setting.Observations.Count(each => each.Outcome == Outcome.Absent));

    public IEnumerable<string> Details()
    {
        foreach (var sweep in Sweeps.Where(sweep => sweep.Fit is not null))
        {
            var fit = sweep.Fit!;
            yield return $"The ratio {sweep.Summary(withOthers: true)}. "
                + $"It changes {Figure(fit.Drift)}-fold over all {sweep.SizeCount} sizes. "
                + $"At the largest, the measure is {Figure(fit.Surprise)} times what a power law through the "
                + "smaller half predicts."
                + (fit.Constant > 0 ? $" A constant overhead of {Figure(fit.Constant)} was taken off first." : "")
                + (fit.Spikes is ( > 0 and var count, var factor)
                    ? $" Set aside as spikes: {Count(count, "row")}. "
                        + $"The slowest seed is {Figure(factor)} times its size's mean."
                    : "");
        }

        if (diagonal is not null)
            yield return $"The ratio {diagonal.Summary}.";
        if (Sweeps.Count(sweep => sweep is { Fit: null, SizeCount: > 1 }) is > 0 and var brief)
            yield return $"{Count(brief, "sweep")} had too few sizes to judge.";
        foreach (var (term, share, isExercised) in Terms)
        {
            yield return $"The term {term} makes up at most {Percent(share)} of the bound, "
                + $"so the data {(isExercised ? "exercise it" : "say nothing about it")}.";
        }

        if (sizes.Sum(size => size.CutShort) is > 0 and var cutShort)
            yield return $"{Count(cutShort, "solve")} hit the time limit and served only as lower bounds.";
    }

    private static int Precedence(Sweep sweep) => Precedence(sweep.Trend);

    private static int Precedence(Trend trend) =>
        trend switch { Trend.Grows => 0, Trend.Unclear => 1, Trend.Level => 2, _ => 3 };

    // One sweep speaks for each series. A series that was too short to judge is passed over, unless timeouts made it
    // so.
    private static List<Sweep> LeadingSweeps(List<Sweep> sweeps)
    {
        var leading = sweeps.GroupBy(sweep => sweep.Series.Parameters).Select(series => Leader([.. series])).ToList();
        return leading.Any(sweep => sweep.Fit is not null)
            ? leading.FindAll(sweep => sweep.Fit is not null || (sweep.HasTimeouts && sweep.IsSwept))
            : [.. leading.OrderByDescending(sweep => sweep.SizeCount).Take(1)];
    }

    // Growth anywhere counts. Otherwise the bound is judged where its steepest term rules and the other sizes are
    // largest.
    private static Sweep Leader(List<Sweep> series)
    {
        var steepest = series.Max(sweep => sweep.Fit?.BoundExponent);
        return series.Where(sweep => sweep.Trend == Trend.Grows).MaxBy(sweep => sweep.Scale)
            ?? series.Find(sweep => sweep.HasSurprisingTimeout || sweep.Fit?.HasRareHardSeed == true)
            ?? series.Where(sweep => sweep.Fit?.BoundExponent >= steepest - 0.1).MaxBy(sweep => sweep.Scale)
            ?? series.MaxBy(sweep => (sweep.HasTimeouts && sweep.IsSwept, sweep.SizeCount))!;
    }

    private IEnumerable<Diagonal> Diagonals() =>
        from series in sizes
            .Where(size => size.IsComplete && size.Terms.All(double.IsFinite))
            .Where(size => Question.Along.All(variable => size[variable] is not null))
            .GroupBy(size => size.Setting.Without([.. Question.Along, .. Question.Tied]))
        from found in Diagonal.AllOf(Question.Along, [.. series])
        select found;

    // A variable that is no parameter, such as a count of the instance, is swept by whichever parameters move it.
    private IEnumerable<Sweep> SweepsAlong(string variable)
    {
        var parameters =
            sizes.SelectMany(size => size.Setting.Parameters).Select(parameter => parameter.Name).Distinct()
            .ToList();
        return
            from driver in parameters.Contains(variable) ? [variable]
                : parameters.Except(Question.Along).Except(Question.Tied).DefaultIfEmpty(variable)
            from whole in sizes.Where(size => size[variable] is not null)
                .GroupBy(size => size.Setting.Without([driver, .. Question.Along, .. Question.Tied]))
            let series = new Series(whole.Key,
                whole.Min(size => size.IsComplete ? Math.Exp(size.MedianRatio + size.Bound) : double.PositiveInfinity))
            from members in whole.GroupBy(size => size.Setting.Without([driver, .. Question.Tied]))
            select new Sweep(Question, variable, members.Key, series, members);
    }
}
