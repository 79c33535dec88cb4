namespace SchedBench.Analysis;

/// <summary>One setting's measurements set against the bound. Everything is a natural logarithm.</summary>
internal sealed class SizeSummary
{
    private readonly Dictionary<string, double> variables = [];
    private readonly double[] termsOneLess;

    public SizeSummary(Setting setting, GrowthQuestion question)
    {
        Setting = setting;
        var usable = new List<Observation>();
        foreach (var observation in setting.Observations.Where(
            observation => observation.Outcome is Outcome.Whole or Outcome.CutShort))
        {
            var bound = Log(question.Bound.Evaluate(observation.ValueOf));
            var measure = question.Measure.Evaluate(observation.ValueOf);
            var ratio = Log(measure) - bound;
            var pace = Log(observation.ValueOf("seconds")) - bound;
            if (observation.Outcome == Outcome.CutShort)
            {
                CutShort++;
                if (ratio is { } floor)
                    Floors.Add(floor);
                CutShortPace = Larger(CutShortPace, pace);
            }
            else if (ratio is { } exact)
            {
                Ratios.Add(exact);
                WholePace = Larger(WholePace, pace);
            }
            else
            {
                Unusable++;
                HasBlanks |= measure is null or < 0;
                continue;
            }

            usable.Add(observation);
        }

        foreach (var name in question.Along)
        {
            if (MeanLog(usable.Count > 0 ? usable : setting.Observations, Expression.OfColumn(name)) is { } size)
                variables[name] = size;
        }

        MedianRatio = Ratios.Count > 0 ? Statistics.Median(Ratios).Value : double.NaN;
        Bound = MeanLog(usable, question.Bound) ?? double.NaN;
        Terms = question.Bound.Terms.Count == 1 ? [Bound]
            : [.. question.Bound.Terms.Select(term => MeanLog(usable, term) ?? double.NegativeInfinity)];

        var oneLess = Terms.Count > 1 ? usable.ConvertAll(OneLess) : [];
        termsOneLess = [.. question.Bound.Terms.Select(term => MeanLog(oneLess, term) ?? double.NaN)];

        Observation OneLess(Observation observation) => observation with
        {
            ValueOf = column => observation.ValueOf(column) is { } value && question.Along.Contains(column)
                ? Math.Max(value - 1, value / 2)
                : observation.ValueOf(column),
        };
    }

    public Setting Setting { get; }

    /// <summary>Measure ÷ bound of each whole solve.</summary>
    public List<double> Ratios { get; } = [];

    public double MedianRatio { get; }

    public double MedianMeasure => MedianRatio + Bound;

    /// <summary>Lower bounds on that ratio, from solves that were cut short.</summary>
    public List<double> Floors { get; } = [];

    public int CutShort { get; }

    /// <summary>Whole solves whose measure or bound is missing or not positive.</summary>
    public int Unusable { get; }

    /// <summary>The greatest seconds ÷ bound of a whole solve.</summary>
    public double? WholePace { get; }

    /// <summary>
    /// The same of a solve that was cut short: all that is known of one that was killed with its counters.
    /// </summary>
    public double? CutShortPace { get; }

    public double Bound { get; }

    public IReadOnlyList<double> Terms { get; }

    public bool IsComplete => CutShort == 0 && Ratios.Count > 0;

    /// <summary>Some measure is blank or negative, which is how many tables say "did not finish".</summary>
    public bool HasBlanks { get; }

    public double? this[string variable] => variables.TryGetValue(variable, out var size) ? size : null;

    /// <summary>
    /// How far a term of a sum may rise from here to a larger size. (m − 1)³ is O(m³), and rises faster at small m.
    /// </summary>
    public double RiseOfTerm(int term, SizeSummary larger) =>
        double.MaxNumber(larger.Terms[term] - Terms[term], larger.termsOneLess[term] - termsOneLess[term]);

    private static double? Log(double? value) => value > 0 ? Math.Log(value.Value) : null;

    private static double? Larger(double? a, double? b) => a is null || b > a ? b : a;

    private static double? MeanLog(IEnumerable<Observation> observations, Expression expression) =>
        observations.Average(observation => Log(expression.Evaluate(observation.ValueOf)));
}
