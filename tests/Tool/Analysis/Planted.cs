using MathNet.Numerics.Distributions;
using SchedBench.Analysis;

namespace SchedBench.Tests.Analysis;

/// <summary>Measurements of a known cost, spoilt as real timings are.</summary>
internal sealed class Planted(long seed)
{
    private const int Samples = 5;

    private static readonly string[] OneVariable = ["n", "n log n", "n^1.5", "n²", "n³"];
    private static readonly string[] TwoVariables = ["nm", "mn log n", "n²m", "nm²"];

    private readonly SeededRandom random = new(seed);

    public double SpikeChance { get; init; } = 0.05;

    public int MostSizes { get; init; } = 10;

    /// <summary>The overhead is up to this many times the cost at the smallest size.</summary>
    public double LargestOverhead { get; init; } = 2;

    public static Expression Parse(string text) => Expression.Read(new TextNode(text, "test"), ["n", "m", "seconds"]);

    /// <summary>
    /// The verdict on a random bound, where the truth is that bound times one of its variables to a power.
    /// </summary>
    public Verdict Judge(int variables, double power)
    {
        var choices = variables == 1 ? OneVariable : TwoVariables;
        var bound = Parse(choices[random.Index(choices.Length)]);
        var shifted = variables == 1 || random.Chance(0.5) ? "n" : "m";
        var ns = Doubling(100, (int)random.Between(5, MostSizes));
        var ms = variables == 1 ? [1] : Doubling(2, (int)random.Between(5, 7));

        // Half of the grids are whole, and half are a cross of two sweeps.
        return Judge(bound, Parse($"({bound}) * {shifted}^({power})"), ns, ms, isWhole: random.Chance(0.5));
    }

    /// <summary>The verdict on a sum, from a whole grid on which each of its terms rules somewhere.</summary>
    /// <param name="truth">The cost, in which a and b stand for random constants from 1 to 4.</param>
    public Verdict JudgeSum(string bound, string truth, double firstM)
    {
        foreach (var constant in new[] { "a", "b" })
            truth = truth.Replace(constant, $"{(Number)(1 + 3 * random.Fraction())}", StringComparison.Ordinal);
        var (ns, ms) = (Doubling(16, (int)random.Between(8, 10)), Doubling(firstM, (int)random.Between(7, 9)));
        return Judge(Parse(bound), Parse(truth), ns, ms, isWhole: true);
    }

    private Verdict Judge(Expression bound, Expression truth, double[] ns, double[] ms, bool isWhole)
    {
        var (crossN, crossM) = (ns[random.Index(ns.Length)], ms[random.Index(ms.Length)]);
        var points =
            (from n in ns from m in ms where isWhole || n == crossN || m == crossM select (N: n, M: m)).ToList();
        var noise = 0.02 + (0.08 * random.Fraction());
        var overhead = LargestOverhead * random.Fraction() * points.Min(Cost);
        var footprints = points.Select(point => point.N * point.M).Distinct().Order().ToList();
        var cacheSize = footprints[1 + random.Index(footprints.Count - 1)];

        var settings = points.ConvertAll(point => new Setting(
            [("n", $"{point.N}"), ("m", $"{point.M}")], [.. Enumerable.Range(0, Samples).Select(_ => Measure(point))]));
        return new GrowthAnalysis(
            new GrowthQuestion(Expression.OfColumn("seconds"), bound, bound.Variables, []), settings)
            .Verdict;

        double Cost((double N, double M) point) => truth.Evaluate(name => name == "n" ? point.N : point.M)!.Value;

        Observation Measure((double N, double M) point)
        {
            var seconds = (overhead + (Cost(point) * (point.N * point.M >= cacheSize ? 1.3 : 1)))
                * Math.Exp(Normal.InvCDF(0, noise, Math.Max(random.Fraction(), 1e-12)))
                * (random.Chance(SpikeChance) ? 3 : 1);
            return new Observation(Outcome.Whole, name => name switch { "n" => point.N, "m" => point.M, _ => seconds });
        }
    }

    private static double[] Doubling(double first, int count) =>
        [.. Enumerable.Range(0, count).Select(step => first * (1 << step))];
}
