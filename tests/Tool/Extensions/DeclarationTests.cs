using SchedBench.Planning;

namespace SchedBench.Tests.Extensions;

public sealed class DeclarationTests : IDisposable
{
    private readonly Cli cli = new();

    public void Dispose() => cli.Dispose();

    [Theory]
    [InlineData("solvers", "mine: { problem: equal-tails }", "exactly one of")]
    [InlineData("solvers", "mine: { problem: equal-tails, comand: [dotnet] }", "Did you mean 'command'")]
    [InlineData("solvers", "mine: { problem: equal-tail, command: [dotnet] }", "Did you mean 'equal-tails'")]
    [InlineData("solvers", "mine: { command: [dotnet] }", "'problem' is missing")]
    [InlineData("solvers", "mine: { problem: equal-tails, command: [] }", "empty")]
    [InlineData("solvers", "mine: { problem: equal-tails, command: dotnet mine.dll }", "No shell")]
    [InlineData("solvers", "mine: { problem: equal-tails, command: [./missing] }", "no program")]
    [InlineData("solvers", "barriers: { problem: equal-tails, command: [dotnet] }", "built-in")]
    [InlineData("solvers", "mine: { assembly: missing.dll }", "Build it first")]
    [InlineData("solvers", "mine: { assembly: own.yaml }", "cannot be loaded")]
    [InlineData("solvers", "mine: { assembly: PLUGIN, class: FaultSolver }", "Did you mean 'FaultySolver'")]
    [InlineData("solvers", "mine: { assembly: PLUGIN, problem: fixed-intervals }", "is for equal-tails")]
    [InlineData("families", "mine: { assembly: PLUGIN }", "Add 'class'")]
    [InlineData("families", "mine: { assembly: PLUGIN, class: GraspingFamily }", "'seconds' is a column")]
    public void A_mistake_is_refused_with_its_line(string section, string declaration, string message)
    {
        cli.Write("own.yaml", $"{section}:\n  {declaration.Replace("PLUGIN", Own.Assembly, StringComparison.Ordinal)}");

        var error = Assert.Throws<InputException>(() => ExperimentFile.Load(cli.PathTo("own.yaml")));

        Assert.Contains("own.yaml:2: ", error.Message, StringComparison.Ordinal);
        Assert.Contains(message, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_what_is_named_is_loaded()
    {
        cli.Write("own.yaml", $$"""
            solvers: { mine: { assembly: {{Own.Assembly}}, class: FaultySolver }, unbuilt: { assembly: missing.dll } }
            experiments: [nonsense]
            """);

        Assert.Equal(
            "mine", ExperimentFile.LoadCatalog(cli.PathTo("own.yaml")).SolversNamed("mine:from=2").Single().Name);
    }

    [Fact]
    public void A_built_in_never_runs_in_the_place_of_a_namesake()
    {
        cli.Write("experiments.yaml", """
            solvers:
              ess: { problem: equal-tails, command: [dotnet] }
              "vakhania:without=all": { problem: equal-tails, command: [dotnet] }
            families: { tails-wide: { assembly: missing.dll } }
            """);

        cli.Run("solve", cli.Write("two.json", Own.TwoJobs), "--solver", "ess").AssertRefused("built-in solver");
        cli.Run("solve", "two.json", "--solver", "vakhania:without=all").AssertRefused("built-in solver");
        cli.Run("hunt", "--solver", "ess").AssertRefused("built-in solver");
        cli.Run("generate", "tails-wide", "n=4", "m=1").AssertRefused("built-in family");
    }

    [Fact]
    public void A_built_in_solver_needs_no_experiment_file()
    {
        cli.Write("experiments.yaml", "solvers: [unclosed");
        var instance = cli.Write("two.json", Own.TwoJobs);

        cli.Run("solve", instance).AssertExit(0);
        cli.Run("solve", instance, "--solver", "barriers").AssertExit(0);
        cli.Run("solve", instance, "--solver", "mine").AssertRefused("experiments.yaml", "YAML");
    }
}
