using SchedBench.Analysis;
using SchedBench.Results;

namespace SchedBench.Tests.Regressions;

public class CompareTests
{
    [Theory]
    [InlineData(1, 1, "Unchanged")]
    [InlineData(1.25, 1, "Slower")]
    [InlineData(0.7, 1, "Faster")]
    [InlineData(1, 1.5, "Unchanged")]
    [InlineData(1.25, 1.5, "Slower")]
    public void A_slow_night_is_told_from_slow_code(double slowdown, double drift, string expected)
    {
        var comparison = Compare(Nights.Make(2, slowdown: slowdown, drift: drift));
        Assert.Equal(
            [expected, "Unchanged", "Unchanged"], comparison.Series.Select(series => series.Time.Verdict.ToString()));
        Assert.InRange(
            slowdown, comparison.Series[0].Time.Ratio!.Value.Low, comparison.Series[0].Time.Ratio!.Value.High);
        Assert.Equal(drift, comparison.Drift!.Value, 0.05);
    }

    [Fact]
    public void Among_a_hundred_series_false_alarms_are_rare_and_a_quarter_more_time_is_caught()
    {
        var trials = Enumerable.Range(1, 20)
            .Select(
                night => RunComparison.Of(Nights.Make(night, 100), Nights.Make(100 + night, 100, slowdown: 1.25), 0.1)
                    .Series).ToList();
        Assert.InRange(trials.Count(series => series.Skip(1).Any(each => each.IsRegression)), 0, 1);
        Assert.InRange(trials.Count(series => series[0].IsRegression), 18, 20);
    }

    [Fact]
    public void One_changed_cell_is_reported_whatever_the_noise()
    {
        AssertChange(
            row => row with { Status = Status.Timeout, Objective = null },
            "new timeout in 1 cell, first at n=100 seed 1", true);
        AssertChange(row => row with { Status = Status.Crashed, Objective = null }, "new crashed", true);
        AssertChange(
            row => row with { Objective = 11L }, "worse objective in 1 cell, first at n=100 seed 1 (11 against 10)",
            true);
        AssertChange(row => row with { Values = [new("work", 101), .. row.Values] }, "work changed in 1 cell", true);
        AssertChange(row => row with { Values = [new("work", 99), .. row.Values] }, "work changed in 1 cell", false);

        static void AssertChange(Func<Row, Row> edit, string text, bool isRegression)
        {
            var series = Compare(Nights.Make(2, edit: row => row.Cell == 0 ? edit(row) : row)).Series[0];
            Assert.StartsWith(text, Assert.Single(series.Changes).Text);
            Assert.Equal(isRegression, series.IsRegression);
        }
    }

    [Theory]
    [InlineData(1.15, false)]
    [InlineData(1.4, true)]
    public void What_all_series_share_is_put_down_to_the_machine_only_up_to_the_threshold(
        double factor, bool isRegression)
    {
        var current = Nights.Make(
            2, solvers: 6,
            edit: row => row with { Values = [new("seconds", factor * row["seconds"]!.Value), .. row.Values] });
        var comparison = RunComparison.Of(Nights.Make(1, solvers: 6), current, threshold: 0.1);
        Assert.All(comparison.Series, series => Assert.Equal(isRegression, series.IsRegression));
        Assert.Equal(!isRegression, comparison.Series.Any(series => series.Time.Remark is not null));
    }

    [Fact]
    public void A_solver_is_not_excused_by_its_own_other_series()
    {
        Row Renamed(Row row) => row with { Solver = $"one:variant={row.Solver}" };
        var current = Nights.Make(
            2, solvers: 6,
            edit: row => Renamed(row) with { Values = [new("seconds", 1.18 * row["seconds"]!.Value), .. row.Values] });
        var comparison = RunComparison.Of(Nights.Make(1, solvers: 6, edit: Renamed), current, threshold: 0.1);
        Assert.Contains(comparison.Series, series => series.IsRegression);
    }

    [Fact]
    public void Times_from_other_hardware_are_not_compared()
    {
        var series = Compare(Nights.Make(2, slowdown: 3, edit: row => row with { Hardware = "hw-b" })).Series[0];
        Assert.Equal(TimeChange.Unknown("different hardware"), series.Time);
        Assert.False(series.IsRegression);
    }

    [Fact]
    public void The_command_prints_a_table_or_Markdown_and_exits_with_1_on_a_regression()
    {
        using var cli = new Cli();
        Nights.Make(1, folder: cli.PathTo("old")).Store();
        Nights.Make(2, slowdown: 1.3, folder: cli.PathTo("new")).Store();
        Assert.Matches(
            @"\| e \| s0 \| 20 \| 1\.\d\d \[.*\| slower \|",
            cli.Run("compare", "old", "new", "--markdown").AssertExit(1).Out);
        Assert.Matches(@"s0 .* faster", cli.Run("compare", "new", "old").AssertExit(0).Out);
        cli.Run("compare", "old", "new", "--threshold", "50").AssertExit(0);
    }

    private static RunComparison Compare(Run current) => RunComparison.Of(Nights.Make(1), current, threshold: 0.1);
}
