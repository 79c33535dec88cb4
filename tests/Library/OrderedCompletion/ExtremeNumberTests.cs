using SchedBench.Solvers.OrderedCompletion;
using SchedBench.Solvers.UniformDeadlines;

namespace SchedBench.Tests.OrderedCompletion;

/// <summary>Instances on which an engine's first run fails, or is wrong.</summary>
public class ExtremeNumberTests
{
    private const string Abnormal = """
        "speeds":[2],"objective":"total-cost",
        "jobs":[{"processing":0.01},{"processing":2,"release":1115369211,"cost":[[1700000001,0]]}]
        """;

    private const string Undecided = """
        "speeds":[0.001,2],"objective":"max-cost","jobs":[{"processing":1,"cost":[[0,0]]},{"processing":2},
        {"processing":2},{"processing":4},{"processing":1},{"processing":1,"release":1,"deadline":3}]
        """;

    private const string ExactFit = """
        "speeds":[30000001,20000000],"objective":"weighted-completion","jobs":[{"processing":30000000,"weight":2},
        {"processing":20000001,"deadline":1},{"processing":20000001,"weight":7}]
        """;

    private const string TinyJob = """
        "speeds":[4],"objective":"weighted-completion","jobs":[{"processing":3},{"processing":1e-11,"weight":0}]
        """;

    private const string EarlyTimes = """
        "speeds":[100000,1,2,100001],"objective":"weighted-tardiness","jobs":[{"processing":3,"due":0},
        {"processing":3,"due":0,"weight":2},{"processing":2,"release":1,"due":1,"weight":7}]
        """;

    [Theory]
    [InlineData("compact-lp-glop", Abnormal)]
    [InlineData("paper-lp-highs", Undecided)]
    [InlineData("compact-lp-highs", ExactFit)]
    [InlineData("paper-lp-glop", TinyJob)]
    [InlineData("paper-lp-highs", EarlyTimes)]
    public void A_whole_model_is_solved_again_with_other_settings(string solver, string fields) =>
        Samples.Named(solver).AssertProves(Parse("ordered-completion", fields).SolvedBy(new LazyCutsSolver()));

    [Theory]
    [InlineData("""
        "speeds":[1e-9,1],"jobs":[{"processing":2,"deadline":3},{"processing":1e-9},{"processing":1}]
        """)]
    [InlineData("""
        "speeds":[6,10000000001,6,2],"jobs":[{"processing":2,"deadline":1},{"processing":1},
        {"processing":20000000000},{"processing":10000000001,"deadline":1}]
        """)]
    public void Cuts_keep_a_machine_that_is_a_billion_times_slower(string fields)
    {
        var instance = Parse("uniform-deadlines", fields);
        var known = new KnownOptimum(new BranchAndBoundSolver().SolveChecked(instance).Objective);
        new UniformDeadlinesTranslation().AssertProves(new InstanceEntry(instance) { Optimum = known });
    }

    [Fact]
    public void The_papers_model_refuses_speeds_that_its_engine_cannot_resolve()
    {
        var instance = Parse("ordered-completion", """
            "speeds":[1,1e9],"objective":"makespan","jobs":[{"processing":1},{"processing":1e9}]
            """);
        Assert.Equal(Status.Unsupported, new GlopPaperLpSolver().SolveChecked(instance).Status);
        Assert.Equal(Status.Optimal, new LazyCutsSolver().SolveChecked(instance).Status);
    }

    private static Instance Parse(string problem, string fields) =>
        InstanceJson.Parse($$"""{"problem":"{{problem}}",{{fields}}}""").Instance;
}
