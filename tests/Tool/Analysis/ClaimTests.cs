using SchedBench.Analysis;

namespace SchedBench.Tests.Analysis;

public class ClaimTests
{
    private const string FewCuts = "every-row: { test: cuts <= m - 1 }";
    private const string Faster = "faster: { solver: a, than: b, factor: 10 }";
    private const string LeadGrows = "lead-grows: { solver: a, over: b, along: n, measure: work }";
    private const string Optimal = "optimal: { solver: a }";
    private const string Agree = "agree: [a, b]";

    [Theory]
    [InlineData("", "claims.yaml:1: a claim needs exactly one of")]
    [InlineData("agree: [a, b]\noptimal: { solver: a }", "exactly one of")]
    [InlineData("grwth: { solver: a, bound: n }", "claims.yaml:3: unknown key 'grwth'. Did you mean 'growth'?")]
    [InlineData("growth: { solver: aa, bound: n }", "Did you mean 'a'?")]
    [InlineData("growth: { solver: a, bound: 1 }", "Add 'along: n'")]
    [InlineData("growth: { solver: a, bound: n, measure: wrok }", "Did you mean 'work'?")]
    [InlineData("growth: { solver: a, bound: n }\nexpect: holds", "claims.yaml:4: unknown verdict 'holds'. Valid")]
    [InlineData("agree: [a, b]\nexpect: [holds, tight]", "unknown verdict 'tight'")]
    [InlineData("agree: [a, b]\nwhere: lod > 1", "claims.yaml:4: unknown column 'lod'")]
    [InlineData("every-row: { test: work - 1 }", "not a test")]
    [InlineData("growth: { solver: a, bound: n > 2 }", "not a quantity")]
    [InlineData("growth: { solver: a, bound: Ω(n) }", "only O(…) and Θ(…)")]
    [InlineData("growth: { solver: a, bound: max(n, m) }", "Put quotes around")]
    [InlineData("agree: [a]", "two solvers")]
    [InlineData("faster: { solver: a, than: a }", "named twice")]
    [InlineData("faster: { solver: a, than: b, factor: 0 }", "above 0")]
    [InlineData("median: { solver: a, measure: work }", "no limit")]
    public void A_faulty_claim_is_refused_with_its_line(string yaml, string message) =>
        Assert.Contains(
            message, Assert.Throws<InputException>(() => Rows.Read(yaml)).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData("every-row: { test: work < 1e9 }")]
    [InlineData("median: { solver: a, measure: work, at-most: 1e9 }")]
    [InlineData(Faster)]
    [InlineData(LeadGrows)]
    [InlineData(Optimal)]
    [InlineData(Agree)]
    public void No_claim_holds_on_no_rows_or_on_rows_that_did_not_finish(string claim)
    {
        new Rows().Expect(claim, Verdict.Inconclusive);
        new Rows().Sweep("a", _ => 1).Sweep("b", n => n).Expect(claim, Verdict.Holds);
        foreach (var status in Enum.GetValues<Status>().Except([Status.Optimal, Status.Feasible, Status.Infeasible]))
        {
            var rows = new Rows().Sweep("b", n => n);
            foreach (var n in Rows.Sizes)
                rows.Cost("a", $"n={n}", 1, status);
            Assert.NotEqual(Verdict.Holds,
                rows.Judge(claim.Replace("{ test", "{ solvers: a, test", StringComparison.Ordinal)).Verdict);
        }
    }

    [Fact]
    public void Every_row_reports_how_often_it_fails_and_the_smallest_case()
    {
        var rows = new Rows().Add("a", "n=9 m=2", values: ("cuts", 5)).Add("b", "n=4 m=2", values: ("cuts", 2))
            .Add("a", "n=3 m=2", values: ("cuts", 1)).Add("a", "n=5 m=3", values: ("cuts", 0))
            .Add("a", "n=2 m=2", Status.Infeasible);

        var judgement = rows.Expect(FewCuts, Verdict.Refuted, "2 of 4 rows (50%)", "cuts = 2 and m = 2");

        Assert.Equal("n=4 m=2", judgement.Counterexample.Point.Text);
        Assert.True(judgement.IsUnexpected);
        Assert.False(rows.Judge($"{FewCuts}\nexpect: [holds, refuted]").IsUnexpected);
        rows.Expect($"{FewCuts}\nwhere: n <= 3 or m == 3", Verdict.Holds, "all 2 rows");
    }

    [Fact]
    public void A_timeout_refutes_only_what_its_lower_bound_refutes()
    {
        var rows = new Rows().Cost("a", "n=1", 1).Cost("a", "n=2", 1e7, Status.Timeout);

        rows.Expect("every-row: { test: seconds <= 5 }", Verdict.Refuted);
        rows.Expect("every-row: { test: seconds <= 20 }", Verdict.Inconclusive, "3 timeout");
        rows.Expect("every-row: { test: proven }", Verdict.Refuted);
        rows.Expect("every-row: { test: seconds <= 20 }\nwhere: cuts > 0 or n == 1", Verdict.Inconclusive);
        rows.Expect("median: { solver: a, measure: seconds, at-most: 5 }", Verdict.Refuted, "at least 10 at n=2");
        rows.Expect("median: { solver: a, measure: seconds, at-most: 20 }", Verdict.Inconclusive);
        rows.Expect("median: { solver: a, measure: n / seconds, at-least: 0.1 }", Verdict.Inconclusive);
    }

    [Fact]
    public void An_answer_that_was_cut_short_is_final_only_for_an_anytime_claim()
    {
        var rows = new Rows().Add("a", "n=1", Status.Feasible, objective: 15, values: ("hit_limit", 1)).Add("b", "n=1");

        rows.Expect("every-row: { test: objective <= 15 }", Verdict.Holds);
        rows.Expect("every-row: { test: objective <= 12 }", Verdict.Inconclusive);
        rows.Expect("every-row: { solvers: a, test: excess > 0 }", Verdict.Inconclusive);
        rows.Expect("every-row: { test: objective <= 12, anytime: true }", Verdict.Refuted);
        rows.Expect("median: { solver: a, measure: excess, at-most: 1, anytime: true }", Verdict.Refuted);
    }

    [Theory]
    [InlineData("at-most: 3", "holds")]
    [InlineData("at-most: 2.5", "inconclusive")]
    [InlineData("at-most: 0.5", "refuted")]
    [InlineData("at-least: 1", "holds")]
    [InlineData("at-least: 4", "refuted")]
    public void A_median_is_judged_by_its_interval(string limit, string verdict) => new Rows()
        .Add("a", "n=5", seed: 1, values: ("work", 1)).Add("a", "n=5", seed: 2, values: ("work", 2))
        .Add("a", "n=5", seed: 3, values: ("work", 3))
        .Expect($"median: {{ solver: a, measure: work, {limit} }}", Enum.Parse<Verdict>(verdict, ignoreCase: true),
            "2 [1, 3] at n=5");

    [Fact]
    public void Solvers_agree_on_objectives_and_on_infeasibility()
    {
        var rows = new Rows().Add("a", "n=1").Add("b", "n=1").Add("a", "n=2", Status.Infeasible)
            .Add("b", "n=2", Status.Infeasible)
            .Add("a", "n=3").Add("b", "n=3", Status.Feasible, objective: 15, values: ("hit_limit", 1));
        rows.Expect(Agree, Verdict.Holds, "all 2 instances", "1 more");

        rows.Add("a", "n=4").Add("b", "n=4", Status.Crashed).Expect(Agree, Verdict.Inconclusive, "1 crashed");
        var judgement = rows.Add("a", "n=5").Add("b", "n=5", Status.Feasible, objective: 11)
            .Expect(Agree, Verdict.Refuted, "a has 10 and b has 11");
        Assert.Equal("b", judgement.Counterexample.Solver);
        new Rows().Add("a", "n=1").Add("b", "n=1", Status.Infeasible).Expect(Agree, Verdict.Refuted, "b is wrong");
    }

    [Fact]
    public void Optimality_needs_an_independent_optimum()
    {
        new Rows().Add("a", "n=1").Expect(Optimal, Verdict.Inconclusive);
        new Rows().Add("a", "n=1", Status.Feasible).Add("b", "n=1", Status.Feasible)
            .Expect(Optimal, Verdict.Inconclusive);
        new Rows().Add("a", "n=1", Status.Feasible).Add("b", "n=1", Status.Feasible, objective: 9)
            .Expect(Optimal, Verdict.Refuted);

        var rows = new Rows().Add("a", "n=1", Status.Feasible).Add("b", "n=1");
        rows.Expect(Optimal, Verdict.Holds);
        rows.Add("a", "n=9", Status.Feasible, objective: 99, values: ("hit_limit", 1)).Add("b", "n=9")
            .Expect(Optimal, Verdict.Inconclusive, "1 cut short");
        rows.Add("a", "n=3", Status.Feasible, objective: 15).Add("b", "n=3")
            .Add("a", "n=2", Status.Feasible, objective: 11)
            .Add("b", "n=2")
            .Expect(Optimal, Verdict.Refuted, "2 of 3 instances", "by up to 5", "n=2 seed 1, with 11 against 10");
    }

    [Fact]
    public void Faster_is_judged_at_the_largest_size_and_names_the_crossover()
    {
        var rows = new Rows().Sweep("a", n => 300 * n).Sweep("b", n => n * n);

        rows.Expect(
            Faster, Verdict.Holds, "is 21.3 over 3 pairs at n=6400", "a takes the lead between n = 200 and 400");
        rows.Expect($"{Faster}\nwhere: n <= 1600", Verdict.Refuted, "5.33");
        rows.Expect("faster: { solver: b, than: a, measure: work }", Verdict.Refuted, "on time: refuted");
        new Rows().Sweep("a", n => n).Sweep("b", n => n).Expect("faster: { solver: a, than: b }", Verdict.Refuted);
    }

    [Theory]
    [InlineData(1.1, "inconclusive")]
    [InlineData(0.9, "inconclusive")]
    [InlineData(4, "holds")]
    [InlineData(0.25, "refuted")]
    public void One_time_settles_only_what_no_spike_could_explain(double seconds, string verdict)
    {
        var rows = new Rows().Add("a", "n=1", values: ("seconds", 1)).Add("b", "n=1", values: ("seconds", seconds));
        var expected = Enum.Parse<Verdict>(verdict, ignoreCase: true);

        rows.Expect("faster: { solver: a, than: b }", expected, "one seed");
        rows.Expect("median: { solver: b, measure: seconds, at-least: 1 }", expected, "one seed");
    }

    [Fact]
    public void A_timeout_bounds_a_lead_from_one_side()
    {
        new Rows().Cost("a", "n=1", 1).Cost("b", "n=1", 50, Status.Timeout).Cost("a", "n=2", 9)
            .Cost("b", "n=2", 0, Status.Skipped)
            .Expect(Faster, Verdict.Holds, "at least 50");
        new Rows().Cost("a", "n=1", 10).Cost("b", "n=1", 50, Status.Timeout)
            .Expect(Faster, Verdict.Inconclusive, "at least 5");
        new Rows().Cost("a", "n=1", 1).Cost("b", "n=1", 20).Cost("a", "n=2", 50, Status.Timeout).Cost("b", "n=2", 40)
            .Expect(Faster, Verdict.Refuted, "at most 0.8");
        new Rows().Cost("a", "n=1", 1).Cost("b", "n=1", 20, Status.Crashed).Expect(Faster, Verdict.Inconclusive);
    }

    [Fact]
    public void A_lead_must_grow_at_the_large_sizes_of_every_sweep()
    {
        var rows = new Rows().Sweep("a", n => n, "m=2").Sweep("b", n => n * n, "m=2");
        rows.Expect(LeadGrows, Verdict.Holds, "from 100 at n = 100 to 6400 at 6400", "exponent 1.00");

        rows.Sweep("a", n => n, "m=4").Sweep("b", n => 50 * Math.Min(n, 800) * n, "m=4")
            .Expect(LeadGrows, Verdict.Refuted, "at m=4");
    }
}
