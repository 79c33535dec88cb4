using SchedBench.Analysis;
using Xunit.Abstractions;

namespace SchedBench.Tests.Analysis;

/// <summary>The confusion table of docs/claims.md is this test's output.</summary>
public class CalibrationTests(ITestOutputHelper output)
{
    private const int Trials = 400, SumTrials = 100;

    private static readonly Verdict[] Columns = [Verdict.Loose, Verdict.Tight, Verdict.Exceeded, Verdict.Inconclusive];

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Planted_growth_is_judged_rightly_95_times_in_100_and_wrongly_at_most_once(int variables)
    {
        var (right, wrong) = Tally(new Planted(seed: variables), variables);

        Assert.InRange(right, 0.95, 1);
        Assert.InRange(wrong, 0, 0.01);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void Worse_data_make_verdicts_inconclusive_rather_than_wrong(int variables)
    {
        var (right, wrong) =
            Tally(new Planted(seed: 10 + variables) { SpikeChance = 0.15, LargestOverhead = 10 }, variables);

        Assert.InRange(right, 0.9, 1);
        Assert.InRange(wrong, 0, 0.01);
    }

    [Fact]
    public void The_fewest_sizes_make_verdicts_inconclusive_rather_than_wrong()
    {
        var (right, wrong) = Tally(new Planted(seed: 21) { MostSizes = 5 }, variables: 1);

        Assert.InRange(right, 0.85, 1);
        Assert.InRange(wrong, 0, 0.01);
    }

    [Theory]
    [InlineData("n + m", 16, "a*n + b*m", "tight")]
    [InlineData("n + m", 16, "√n + √m", "loose")]
    [InlineData("n + m", 16, "n^1.5 + m", "exceeded")]
    [InlineData("n + m", 16, "(nm)^0.75", "exceeded")]
    [InlineData("n + m", 16, "nm", "exceeded")]
    [InlineData("nm³ + n²m", 2, "a*nm³ + b*n²m", "tight")]
    [InlineData("nm³ + n²m", 2, "nm² + n²m", "loose")]
    [InlineData("nm³ + n²m", 2, "nm^3.5 + n²m", "exceeded")]
    [InlineData("nm³ + n²m", 2, "n²m²", "exceeded")]
    [InlineData("nm³ + n²m", 2, "n²m³", "exceeded")]
    public void A_sum_is_not_taken_to_cover_a_product_of_its_terms(
        string bound, double firstM, string truth, string expected)
    {
        var planted = new Planted(seed: 31);
        var verdicts = Enumerable.Range(0, SumTrials).Select(_ => planted.JudgeSum(bound, truth, firstM)).ToList();
        output.WriteLine($"| {bound} | {truth} | {Counts(verdicts)} |");

        var right = verdicts.Count(verdict => verdict.Name() == expected);
        Assert.InRange(right, 0.85 * SumTrials, SumTrials);
        Assert.InRange(verdicts.Count(verdict => verdict != Verdict.Inconclusive) - right, 0, 0.01 * SumTrials);
    }

    private static string Counts(List<Verdict> verdicts) =>
        string.Join(" | ", Columns.Select(column => verdicts.Count(verdict => verdict == column)));

    private (double Right, double Wrong) Tally(Planted planted, int variables)
    {
        double[] powers = [-1, -0.5, 0, 0.5, 1];
        var (right, wrong) = (0.0, 0.0);
        output.WriteLine($"| power | {string.Join(" | ", Columns.Select(verdict => verdict.Name()))} |");
        foreach (var power in powers)
        {
            var verdicts = Enumerable.Range(0, Trials).Select(_ => planted.Judge(variables, power)).ToList();
            var truth = Columns[Math.Sign(power) + 1];
            right += verdicts.Count(verdict => verdict == truth);
            wrong += verdicts.Count(verdict => verdict != truth && verdict != Verdict.Inconclusive);
            output.WriteLine($"| {power} | {Counts(verdicts)} |");
        }

        (right, wrong) = (right / (Trials * powers.Length), wrong / (Trials * powers.Length));
        output.WriteLine($"{right:P2} right, {wrong:P2} wrong");
        return (right, wrong);
    }
}
