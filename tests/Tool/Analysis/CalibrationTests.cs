using SchedBench.Analysis;
using Xunit.Abstractions;

namespace SchedBench.Tests.Analysis;

/// <summary>The confusion table of docs/claims.md is this test's output.</summary>
public class CalibrationTests(ITestOutputHelper output)
{
    private const int Trials = 400;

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
            output.WriteLine(
                $"| {power} | "
                + $"{string.Join(" | ", Columns.Select(column => verdicts.Count(verdict => verdict == column)))} |");
        }

        (right, wrong) = (right / (Trials * powers.Length), wrong / (Trials * powers.Length));
        output.WriteLine($"{right:P2} right, {wrong:P2} wrong");
        return (right, wrong);
    }
}
