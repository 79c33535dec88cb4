using System.Text;
using SchedBench.Commands;
using SchedBench.Planning;

namespace SchedBench.Tests.Planning;

public sealed class ExperimentFileTests : IDisposable
{
    private const string Good = """
        experiments:
          - &first
            name: a
            family: preemptive-uniform
            grid: { n: [40, 10], m: [2, 1] }
            seeds: 2
            solvers: [greedy, lp-glop, "lp-highs:method=ipm"]
            profiles:
              nightly: { grid: [{ n: 5, m: 1 }, { n: [5, 6], m: 1 }], time-limit: 3 }
              paper: { seeds: 7 }
            claims:
              - { name: c, statement: s, growth: { solver: greedy, measure: work, bound: n*log(n) }, profiles: [paper] }
            plots:
              - { x: n, y: flow_time / n }
          - { <<: *first, name: b, profiles: { quick: skip }, claims: [] }
        """;

    private readonly Cli cli = new();

    [Fact]
    public void Each_profile_builds_on_the_one_before()
    {
        var file = Load(Good);
        Assert.Equal(["a"], file.In("quick").Select(experiment => experiment.Record.Name));
        var paper = file.In("paper")[0].Record;
        Assert.Equal(["n=5 m=1 length=100 load=0.8", "n=6 m=1 length=100 load=0.8"], paper.Grid);
        Assert.Equal((7, 3, 1), (paper.Seeds, paper.TimeLimit, paper.Claims.Count));
        Assert.Empty(file.In("nightly")[0].Claims);
    }

    [Fact]
    public void A_plan_takes_seeds_in_rounds_with_small_sizes_first_and_solvers_shuffled()
    {
        var plan = new Plan(Load(Good).In("quick"));
        var trials = plan.Trials().ToList();
        Assert.Equal(
            Enumerable.Range(0, 24), trials.SelectMany(trial => trial.Cells()).Select(cell => cell.Number).Order());
        Assert.Equal([1, 1, 1, 1, 2, 2, 2, 2], trials.Select(trial => trial.Recipe.Seed));
        Assert.Equal(
            ["10 1", "10 2", "40 1", "40 2"],
            trials.Take(4).Select(trial => string.Join(' ', trial.Recipe.Point.Sizes)));
        Assert.Equal(3, trials.Select(trial => trial.Cells()[0].Solver.Name).Distinct().Count());
        Assert.Equal(trials.SelectMany(trial => trial.Cells()), plan.Trials().SelectMany(trial => trial.Cells()));
    }

    [Theory]
    [InlineData("seeds: 2", "seed: 2", ":6: unknown key 'seed'. Did you mean 'seeds'?")]
    [InlineData("lp-glop", "lp-glpo", ":7: unknown solver 'lp-glpo'. Did you mean 'lp-glop'?")]
    [InlineData("lp-glop", "fst-scan", ":7: 'fst-scan' solves fixed-intervals, not equal-preemptive")]
    [InlineData("lp-glop", "greedy", ":7: 'greedy' is listed twice")]
    [InlineData("method=ipm", "method=imp", "Did you mean 'ipm'?")]
    [InlineData("preemptive-uniform", "premptive-uniform", ":4: unknown family 'premptive-uniform'. Did you mean 'preemptive-uniform'?")]
    [InlineData("m: [2, 1]", "m: 2, lode: 1", ":5: unknown parameter 'lode'. Did you mean 'load'?")]
    [InlineData("m: [2, 1]", "m: [2, 0]", ":5: expected at least 1, but found '0'")]
    [InlineData(", m: [2, 1]", "", ":5: 'm' (machines) is missing")]
    [InlineData("seeds: 7", "seeds: -7", ":10: expected at least 1")]
    [InlineData("time-limit: 3", "time-limit: .nan", ":9: expected a finite number")]
    [InlineData("paper: {", "papers: {", ":10: unknown profile 'papers'. Did you mean 'paper'?")]
    [InlineData("measure: work", "measure: wrok", "Did you mean 'work'?")]
    [InlineData("seeds: 2", "seeds: 2\n    seeds: 3", ":7: 'seeds' is given twice")]
    [InlineData("name: b", "name: a", ":15: there is already an experiment named 'a'")]
    [InlineData("seeds: 2", "log: x.swf", "exactly one of 'family', 'instances' and 'log'")]
    [InlineData("[40, 10]", "[40, 10", "this is not valid YAML")]
    public void A_mistake_in_any_profile_gets_its_line(string good, string bad, string expected) =>
        Assert.Contains(expected, ErrorOf(Good.Replace(good, bad)));

    [Fact]
    public void Input_past_the_limits_is_refused()
    {
        var aliases = Enumerable.Range(1, 12)
            .Select(level => $"a{level}: &a{level} [{string.Join(", ", Enumerable.Repeat($"*a{level - 1}", 9))}]\n");
        Assert.Contains("aliases spelled out", ErrorOf("a0: &a0 x\n" + string.Concat(aliases)));
        Assert.Contains(
            "nested more than", ErrorOf("experiments: " + string.Concat(Enumerable.Repeat("[\n", 100_000))));
        Assert.Contains("no finished anchor", ErrorOf("experiments: &loop [*loop]"));

        var values = $"[{string.Join(", ", Enumerable.Range(1, 1000))}]";
        Assert.Contains("the grid has", ErrorOf(Good.Replace("[40, 10]", values).Replace("[2, 1]", values)));
        var huge = Load(Good.Replace("seeds: 2", "seeds: 1000000"));
        Assert.Contains("12000000 rows", Assert.Throws<InputException>(() => huge.Select("quick", [])).Message);
    }

    [Fact]
    public void An_own_solvers_command_is_part_of_the_experiment()
    {
        var file = Load(
            "solvers: { mine: { problem: equal-preemptive, command: [dotnet, a.dll] } }\n"
                + Good.Replace("lp-glop", "mine"));
        Assert.Contains("a.dll", file.In("quick")[0].Record.WithoutPresentation().Own.ToJsonString());
    }

    [Fact]
    public void Only_picks_by_name_or_pattern()
    {
        var file = Load(Good);
        Assert.Equal(2, file.Select("paper", ["*"]).Count);
        Assert.Equal("b", Assert.Single(file.Select("paper", ["b"])).Record.Name);
        Assert.Contains(
            "the quick profile skips 'b'", Assert.Throws<InputException>(() => file.Select("quick", ["b"])).Message);
        Assert.Contains("Did you mean 'a'?", Assert.Throws<InputException>(() => file.Select("quick", ["aa"])).Message);
    }

    [Fact]
    public void A_damaged_file_is_read_or_refused() =>
        Damage.AssertSurvived(Good, 3000, text => Load(Encoding.UTF8.GetString(text.Span)));

    [Fact]
    public void The_projects_own_experiments_are_valid_and_cover_every_problem() => Assert.Equal(
        Problem.All.ToHashSet(),
        Load(File.ReadAllText(Repository.PathTo("experiments.yaml"))).In("quick")
            .Select(experiment => experiment.Source.Problem).ToHashSet());

    public void Dispose() => cli.Dispose();

    private string ErrorOf(string yaml) => Assert.Throws<InputException>(() => Load(yaml)).Message;

    private ExperimentFile Load(string yaml)
    {
        var file = ExperimentFile.Load(cli.PathTo(cli.Write("e.yaml", yaml)));
        foreach (var profile in ExperimentFile.Profiles)
            RunSummary.Validate(file.In(profile));
        return file;
    }
}
