using SchedBench.Planning;
using SchedBench.Problems.EqualTails;
using SchedBench.Running;
using SchedBench.Tests.Extensions;

namespace SchedBench.Tests.Hunting;

public sealed class HuntTests : IDisposable
{
    // A hunt stops once its finding is shrunk, so this only keeps a loaded machine from cutting it short.
    private static readonly string[] Unhurried = ["--seconds", "200"];

    private readonly Cli cli = new();

    public HuntTests() => cli.Write("experiments.yaml", $"solvers: {{ faulty: {{ assembly: {Own.Assembly} }} }}");

    public void Dispose() => cli.Dispose();

    [Theory]
    [InlineData("vakhania", "difference-constraints")]
    [InlineData("jop-fastsp", "branch-and-bound")]
    public void It_refutes_the_papers_with_at_most_four_jobs(string hunted, string exact)
    {
        var entry = InstanceJson.Parse(cli.Run(["hunt", "--solver", hunted, "--json", .. Unhurried]).AssertExit(1).Out);

        Assert.InRange(entry.Instance.JobCount, 2, 4);
        Assert.True(Objective(hunted) - Objective(exact) > 1e-3);

        Number? Objective(string solver) =>
            DirectSolve.Solve(
                entry, [Catalog.BuiltIn.Choose(entry.Instance.Problem, new TextNode(solver, "solver"))], 60)
                    .Solution.Objective;
    }

    [Fact]
    public void It_shrinks_a_wrong_schedule_and_shows_a_right_one_beside_it()
    {
        var output =
            cli.Run(["hunt", "--solver", "faulty:fault=overlap:from=3", "--heuristic", .. Unhurried]).AssertExit(1).Out;

        var instance =
            (EqualTailsInstance)InstanceJson.Parse(output.Split('\n').Single(line => line.StartsWith('{'))).Instance;
        Assert.Equal(
            (3, 1, 1, 0),
            (instance.JobCount, instance.Machines, instance.Length,
                instance.Releases.Sum() + instance.Urgencies.Sum()));
        Assert.Matches(
            @"(?s)gives a wrong answer.*\nwrong .*job +machine.*\noptimal, objective 3 .*job +machine", output);
    }

    [SkippableTheory]
    [InlineData("exit", "crashes: the worker ended with status 9")]
    [InlineData("loop", "hangs")]
    public void It_names_the_fault_and_survives_it(string fault, string verdict)
    {
        Own.NeedLinux();

        var result = cli.Run(
            "hunt", "--solver", $"faulty:fault={fault}", "--json", "--time-limit", "0.1", "--seconds", "0.5")
                .AssertExit(1);

        Assert.Contains(verdict, result.Error, StringComparison.Ordinal);
        Assert.Equal(1, InstanceJson.Parse(result.Out).Instance.JobCount);
    }

    [Fact]
    public void It_finds_a_fault_that_only_large_numbers_show()
    {
        var output = cli.Run(["hunt", "--solver", "faulty:fault=short-length", "--heuristic", "--json", .. Unhurried])
            .AssertExit(1).Out;

        var instance = (EqualTailsInstance)InstanceJson.Parse(output).Instance;
        Assert.Equal(1, instance.JobCount);
        Assert.InRange(instance.Length, 1 << 16, 1 << 17);
    }

    [SkippableFact]
    public void It_hunts_a_program()
    {
        Own.NeedLinux();
        cli.Write("own.yaml", "solvers:\n" + cli.Script("pessimist", """echo '{"status":"infeasible"}'"""));

        var result =
            cli.Run("hunt", "--solver", "pessimist", "--experiments", "own.yaml", "--seconds", "0.5").AssertExit(1);

        Assert.StartsWith(
            "pessimist is wrong: it claims that the instance is infeasible", result.Out, StringComparison.Ordinal);
    }

    [Fact]
    public void The_solver_that_the_user_names_is_asked_first()
    {
        var result = cli.Run(
            ["hunt", "--solver", "faulty:fault=infeasible", "--against", "difference-constraints", .. Unhurried]);

        Assert.Contains(
            "but difference-constraints has a checked schedule", result.AssertExit(1).Out, StringComparison.Ordinal);
    }

    [Fact]
    public void A_shared_name_is_hunted_on_each_problem_and_a_right_solver_passes()
    {
        var problems = Catalog.BuiltIn.SolversNamed("cp-sat").Select(solver => solver.Problem.Name).ToList();

        var result =
            cli.Run("hunt", "--solver", "cp-sat", "--seconds", "0.2", "--time-limit", "60", "--json").AssertExit(0);

        Assert.Empty(result.Out);
        Assert.True(problems.Count > 1);
        Assert.All(
            problems,
            problem =>
                Assert.Contains($"No fault found in cp-sat on {problem}", result.Error, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("--solver vakania", "Did you mean 'vakhania'")]
    [InlineData("--solver vakhania --against lazy-cuts", "solves ordered-completion")]
    [InlineData("--solver vakhania --against vakhania", "against itself")]
    [InlineData("--solver vakhania --digits 10", "--digits")]
    [InlineData("--solver vakhania --problem fixed-intervals", "solves equal-tails")]
    public void Misuse_is_refused(string words, string message) =>
        cli.Run(["hunt", .. words.Split(' ')]).AssertRefused(message);
}
