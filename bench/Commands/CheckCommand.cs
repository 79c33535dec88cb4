using System.CommandLine;

namespace SchedBench.Commands;

public sealed class CheckCommand : Subcommand
{
    private readonly InstanceOptions instances = new("INSTANCE");
    private readonly Argument<string> solutionFile = new("SOLUTION")
    {
        Description = "A solution for each instance, as 'solve --json' prints them; - for standard input.",
    };

    public CheckCommand()
        : base(
            "check", "Check a schedule, and all that its solver claims, against an instance.",
            "check instance.json solution.json") =>
        instances.AddTo(this, solutionFile);

    private protected override ExitCode Execute(ParseResult arguments)
    {
        var entries = instances.Read(arguments);
        var path = arguments.GetRequiredValue(solutionFile);
        var solutions = SolutionJson.ReadFile(path);
        if (solutions.Count != entries.Count)
        {
            throw new InputException(
                TextFile.NameOf(path),
                $"it has {solutions.Count} solutions for {entries.Count} instances. Give one for each, in order.");
        }

        var exitCode = ExitCode.Fine;
        foreach (var (index, entry) in entries.Index())
        {
            var solution = solutions[index].Solution;
            var result = Audit.Check(entry, solution);
            var label = entries.Count > 1 ? $"{SolutionText.Label(entry, index)}: " : "";
            Console.WriteLine(label + Describe(entry, solution, result));
            foreach (var violation in result.Violations)
                Console.WriteLine($"  {violation.Message}");
            if (!result.IsValid || solution.Status == Status.Wrong)
                exitCode = ExitCode.Finding;
        }

        return exitCode;
    }

    private static string Describe(InstanceEntry entry, Solution solution, CheckResult result) =>
        !result.IsValid ? "wrong"
        : solution.Status == Status.Wrong ? "wrong, by its own status"
        : result.Objective is { } objective ? $"valid, objective {objective}"
        : solution.Status == Status.Infeasible && entry.Optimum == KnownOptimum.Infeasible
        ? "infeasible, as the instance says"
        : $"{solution.Status.Name()}, with no schedule to check";
}
