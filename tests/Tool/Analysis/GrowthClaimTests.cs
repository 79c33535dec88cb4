using SchedBench.Analysis;

namespace SchedBench.Tests.Analysis;

public class GrowthClaimTests
{
    private const string Linear = "growth: { solver: a, bound: n }";

    private static readonly int[] Machines = [2, 4, 8, 16, 32, 64];

    [Theory]
    [InlineData("n", "exceeded")]
    [InlineData("n log n", "exceeded")]
    [InlineData("n^1.5", "exceeded")]
    [InlineData("O(n²)", "tight")]
    [InlineData("n^2.5", "loose")]
    public void A_quadratic_is_set_against_each_bound_on_work_and_on_time(string bound, string verdict)
    {
        var judgement = new Rows().Sweep("a", n => 3 * n * n).Expect(
            $"growth: {{ solver: a, bound: {bound} }}", Enum.Parse<Verdict>(verdict, ignoreCase: true),
                "exponent 2.00 [2.00, 2.00]", $"on time: {verdict}");

        Assert.Equal(verdict == "exceeded", judgement.IsUnexpected);
    }

    [Fact]
    public void Few_sizes_or_a_narrow_range_settle_nothing()
    {
        new Rows().Sweep("a", n => n * n, sizes: [10, 100, 1000, 10000])
            .Expect(Linear, Verdict.Inconclusive, "4 sizes", "measure 5 or more");
        new Rows().Sweep("a", n => n * n, sizes: [100, 200, 300, 400, 500, 600])
            .Expect(Linear, Verdict.Inconclusive, "6-fold range");
        new Rows().Sweep("a", n => n, "m=4")
            .Expect("growth: { solver: a, bound: nm }", Verdict.Inconclusive, "unclear along m");
        Assert.False(new Rows().Expect(Linear, Verdict.Inconclusive, "no rows").IsUnexpected);
    }

    [Fact]
    public void A_log_factor_is_never_called_exceeded_and_is_named_where_it_shows()
    {
        new Rows().Sweep("a", n => n * Math.Log(n)).Expect(Linear, Verdict.Inconclusive, "log factor");
        new Rows().Sweep("a", n => n)
            .Expect("growth: { solver: a, bound: n log n }", Verdict.Tight, "log factor to spare");
    }

    [Fact]
    public void Overhead_and_lower_order_terms_do_not_pass_for_growth_or_slack()
    {
        new Rows().Sweep("a", n => 1000 + n).Expect(Linear, Verdict.Tight);
        new Rows().Sweep("a", n => 20_000 + Math.Pow(n, 1.5)).Expect(Linear, Verdict.Exceeded);
        new Rows().Sweep("a", n => Math.Pow(n - 1, 3), sizes: [2, 4, 8, 16, 32])
            .Expect("growth: { solver: a, bound: n³ }", Verdict.Inconclusive, "levelling off");
        new Rows().Sweep("a", n => n > 1600 ? 4 * n : n).Expect(Linear, Verdict.Inconclusive, "one jump");
    }

    [Fact]
    public void An_overhead_too_large_to_take_off_does_not_flatter()
    {
        new Rows().Sweep("a", n => 6000 + n).Expect(Linear, Verdict.Inconclusive, "overhead may be hiding");
        new Rows().Sweep("a", n => 6000 + n).Expect("growth: { solver: a, bound: n² }", Verdict.Loose);
        new Rows().Sweep("a", n => 1e6 + n).Expect(Linear, Verdict.Loose, "either constant or still all overhead");
    }

    [Fact]
    public void One_timeout_does_not_hide_the_slow_seeds_beside_it() =>
        new Rows().Sweep("a", n => n).Cost("a", "n=12800", 60_000)
            .Add("a", "n=12800", Status.Timeout, seed: 4, values: ("work", 9000))
            .Expect(Linear, Verdict.Inconclusive, "timed out at n = 12800");

    [Fact]
    public void Series_are_not_pooled_and_the_worst_decides()
    {
        new Rows().Sweep("a", n => n * n, "load=1").Sweep("a", _ => 1e6, "load=2")
            .Expect(Linear, Verdict.Exceeded, "at load=1");
        new Rows().Sweep("a", n => n, "load=1").Sweep("a", _ => 1e6, "load=2").Expect(Linear, Verdict.Tight);
        new Rows().Sweep("a", n => n, "load=1", [100, 200, 400]).Sweep("a", n => 50 * n, "load=2", [800, 1600, 3200])
            .Expect(Linear, Verdict.Inconclusive);
    }

    [Fact]
    public void A_tied_parameter_moves_with_the_size()
    {
        var rows = new Rows();
        foreach (var n in Rows.Sizes)
            rows.Cost("a", $"n={n} m={n / 10}", n * n / 10);

        rows.Expect("growth: { solver: a, bound: nm }", Verdict.Inconclusive);
        rows.Expect("growth: { solver: a, bound: nm, along: n, tied: m }", Verdict.Tight);
    }

    [Fact]
    public void A_variable_that_is_no_parameter_is_swept_by_what_moves_it()
    {
        var rows = new Rows();
        foreach (var n in Rows.Sizes)
            rows.Add("a", $"n={n}", values: [("groups", n / 5), ("work", n * n)]);

        rows.Expect("growth: { solver: a, bound: groups² }", Verdict.Tight, "along groups");
        rows.Add("a", "n=12800", Status.Timeout)
            .Expect("growth: { solver: a, bound: groups² }", Verdict.Inconclusive, "unknown size");
    }

    [Fact]
    public void Timeouts_can_show_growth_but_never_hide_it()
    {
        int[] small = [100, 200, 400, 800];
        new Rows().Sweep("a", n => n * n, sizes: small).Cost("a", "n=1600", 2e6, Status.Timeout)
            .Expect(Linear, Verdict.Exceeded, "at least");
        new Rows().Sweep("a", n => n, sizes: small).Cost("a", "n=1600", 1600, Status.Timeout)
            .Expect(Linear, Verdict.Inconclusive, "4 finished sizes");
        new Rows().Sweep("a", n => n).Cost("a", "n=12800", 7000, Status.Timeout).Cost("a", "n=25600", 0, Status.Skipped)
            .Expect(Linear, Verdict.Tight, "timeouts apart");
        new Rows().Sweep("a", n => n).Add("a", "n=12800", Status.Timeout, values: ("seconds", 10))
            .Expect(Linear, Verdict.Inconclusive, "timed out at n = 12800");
        new Rows().Sweep("a", n => n, "load=1").Add("a", "n=100 load=2", Status.Timeout)
            .Add("a", "n=200 load=2", Status.Skipped).Expect(Linear, Verdict.Inconclusive);
    }

    [Theory]
    [InlineData(Status.Wrong)]
    [InlineData(Status.Crashed)]
    [InlineData(Status.Error)]
    [InlineData(Status.OutOfMemory)]
    public void A_failed_solve_supports_no_bound(Status status)
    {
        new Rows().Sweep("a", n => n).Cost("a", "n=12800", 12800, status)
            .Expect(Linear, Verdict.Inconclusive, "3 solves failed");
        new Rows().Sweep("a", n => n * n).Cost("a", "n=12800", 1, status).Expect(Linear, Verdict.Exceeded);
    }

    [Fact]
    public void A_hard_seed_that_keeps_growing_is_not_dropped_as_a_spike()
    {
        var rows = new Rows().Sweep("a", n => n);
        foreach (var n in Rows.Sizes)
            rows.Add("a", $"n={n}", seed: 4, values: ("work", n * n / 100));

        rows.Expect(Linear, Verdict.Inconclusive, "slowest seeds");
    }

    [Fact]
    public void A_rare_hard_seed_is_not_dropped_either_and_a_spike_is_counted()
    {
        new Rows().Sweep("a", n => n).Add("a", "n=3200", seed: 4, values: ("work", 100 * 3200))
            .Expect(Linear, Verdict.Inconclusive, "slowest seeds");
        var spiked = new Rows().Sweep("a", n => n).Add("a", "n=3200", seed: 4, values: ("work", 3 * 3200));
        Assert.Contains(
            "spikes: 1 row. The slowest seed is 3 times", spiked.Expect(Linear, Verdict.Tight).Details[0],
            StringComparison.Ordinal);
    }

    [Fact]
    public void A_largest_size_with_no_measure_may_be_a_timeout_but_one_with_no_work_is_not()
    {
        new Rows().Sweep("a", n => n).Add("a", "n=12800")
            .Expect(Linear, Verdict.Inconclusive, "lacks a measure at n = 12800");
        new Rows().Sweep("a", n => n).Cost("a", "n=12800", -1).Expect(Linear, Verdict.Inconclusive);
        new Rows().Sweep("a", n => n).Cost("a", "n=12800", 0).Expect(Linear, Verdict.Tight);
        new Rows().Sweep("a", n => n).Add("a", "n=6400", seed: 4).Expect(Linear, Verdict.Inconclusive);
        new Rows().Sweep("a", n => n).Add("a", "n=6400", seed: 4).Add("a", "n=200", seed: 4)
            .Expect(Linear, Verdict.Tight);
    }

    [Fact]
    public void A_rare_hard_seed_counts_anywhere_in_a_grid() =>
        Grid(Rows.Sizes, (n, m) => n * m).Add("a", "n=3200 m=4", seed: 4, values: ("work", 1e8))
            .Expect("growth: { solver: a, bound: nm }", Verdict.Inconclusive, "slowest seeds");

    [Theory]
    [InlineData("nm³ + n²m", "n(m - 1)³")]
    [InlineData("nm³ + n²m", "nm(m - 1)(m - 1.5) + n²")]
    [InlineData("n²m² + n³", "n²(m - 1)²")]
    [InlineData("nm² + m³", "n(m - 1)² + (m - 1)³")]
    public void A_negative_lower_order_term_does_not_exceed_a_sum(string bound, string truth)
    {
        var cost = Planted.Parse(truth);
        foreach (var machines in new[] { Machines[..3], Machines[..5], Machines[1..] })
        {
            var rows = new Rows();
            foreach (var m in machines)
                rows.Sweep("a", n => cost.Evaluate(name => name == "n" ? n : m)!.Value, $"m={m}");
            Assert.NotEqual(Verdict.Exceeded, rows.Judge($"growth: {{ solver: a, bound: {bound} }}").Verdict);
        }
    }

    [Fact]
    public void Neither_a_stray_point_nor_timeouts_hide_a_product()
    {
        const string Sum = "growth: { solver: a, bound: n + m }";
        Grid(Machines, (n, m) => n * m).Cost("a", "n=256 m=2", 512).Expect(Sum, Verdict.Exceeded);

        foreach (var limit in new[] { 1e3, 5e3, 1e4, 2e4, 1e5 })
        {
            var (rows, sizes) = (new Rows(), Machines.Select(size => 8 * size).ToList());
            foreach (var (n, m) in from n in sizes from m in sizes select (n, m))
                rows.Cost("a", $"n={n} m={m}", Math.Min(n * m, limit), n * m > limit ? Status.Timeout : Status.Optimal);
            Assert.Contains(rows.Judge(Sum).Verdict, new[] { Verdict.Exceeded, Verdict.Inconclusive });
        }
    }

    [Fact]
    public void A_product_exceeds_the_sum_of_its_factors_where_they_grow_together()
    {
        const string Sum = "growth: { solver: a, bound: n + m }";
        Grid(Machines, (n, m) => n * m)
            .Expect(Sum, Verdict.Exceeded, "the measure rises 256-fold and the fastest term 16-fold");

        var cross = new Rows().Sweep("a", n => n + 2, "m=2", Machines);
        foreach (var m in Machines[1..])
            cross.Cost("a", $"n=2 m={m}", 2 + m);
        cross.Expect(Sum, Verdict.Tight, "a product of terms would go unseen");
    }

    [Fact]
    public void A_sum_is_judged_on_the_terms_that_the_data_exercise()
    {
        const string Sum = "growth: { solver: a, bound: O(nm³ + n²m) }";

        Grid(Rows.Sizes, (n, m) => (n * m * m * m) + (n * n * m)).Expect(Sum, Verdict.Tight);
        Grid(Rows.Sizes, (n, m) => n * n * m).Expect(Sum, Verdict.Loose, "falls along m");
        Grid(Rows.Sizes, (n, m) => n * n * n * m).Expect(Sum, Verdict.Exceeded, "grows along n");
        Grid([.. Rows.Sizes.Select(n => 1000 * n)], (n, m) => n * n * m)
            .Expect(Sum, Verdict.Tight, "the data say nothing about nm³");

        // The ratio rises as the term with the larger constant takes over, and yet the bound is right.
        foreach (var weight in new[] { 0.001, 0.01, 0.1, 10, 100, 1000 })
        {
            Assert.NotEqual(Verdict.Exceeded,
                Grid(Rows.Sizes, (n, m) => (weight * n * m * m * m) + (n * n * m)).Judge(Sum).Verdict);
        }
    }

    private static Rows Grid(int[] sizes, Func<double, double, double> work)
    {
        var rows = new Rows();
        foreach (var m in Machines)
            rows.Sweep("a", n => work(n, m), $"m={m}", sizes);
        return rows;
    }
}
