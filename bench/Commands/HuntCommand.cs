using System.CommandLine;
using System.Diagnostics;
using SchedBench.Hunting;
using SchedBench.Planning;
using SchedBench.Results;
using SchedBench.Running;

namespace SchedBench.Commands;

public sealed class HuntCommand : Subcommand
{
    private const double DefaultSeconds = 20;
    private const int DefaultMostJobs = 8;
    private const int DefaultDigits = 6;

    // With more, a schedule that misses a deadline by one step could no longer be told from an exact one.
    private const int MostDigits = 9;

    private const double DefaultTimeLimit = 1;
    private const long MemoryLimit = 4L << 30;

    private readonly Option<string> solver =
        ValueOption("--solver", "NAME", "The solver to hunt, with any options as NAME:key=value.");
    private readonly Option<string> problem =
        ValueOption("--problem", "NAME", "Only this problem. [default: each that has a solver of that name]");
    private readonly Option<string> against =
        ValueOption("--against", "NAME", "A solver to compare with before the built-in ones.");
    private readonly Option<string> seconds =
        ValueOption("--seconds", "N", $"How long to search. [default: {DefaultSeconds}]");
    private readonly Option<string> seed =
        ValueOption("--seed", "N", "Another seed tries other instances. [default: 1]");
    private readonly Option<string> mostJobs =
        ValueOption("--max-jobs", "N", $"The largest instances to try. [default: {DefaultMostJobs}]");
    private readonly Option<string> digits = ValueOption(
        "--digits", "N", $"Stretch the numbers of some instances by up to 10^N. [default: {DefaultDigits}]");
    private readonly Option<string> timeLimit =
        ValueOption("--time-limit", "SECONDS", $"For each instance. [default: {DefaultTimeLimit}]");
    private readonly Option<bool> heuristic =
        new("--heuristic") { Description = "Accept a missed optimum, unless the solver calls it optimal." };
    private readonly Option<bool> json = new("--json") { Description = "Print just the instance, as a line of JSON." };
    private readonly CatalogOption catalogFile = new();

    public HuntCommand()
        : base(
            "hunt",
            "Search small instances for a wrong schedule, a missed optimum, a wrong 'infeasible' or a crash, "
            + "and shrink what is found.",
            "hunt --solver vakhania",
            "hunt --solver mine --seconds 300 --seed 2 --json > counterexample.json")
    {
        solver.Required = true;
        Option[] options = [solver, problem, against, seconds, seed, mostJobs, digits, timeLimit, heuristic, json];
        foreach (var option in options)
            Add(option);
        catalogFile.AddTo(this);
    }

    private protected override ExitCode Execute(ParseResult arguments)
    {
        var budget = ValueOf(arguments, seconds)?.Real(0.001, 1e6) ?? DefaultSeconds;
        var settings = new HuntSettings(
            ValueOf(arguments, seed)?.Whole(long.MinValue, long.MaxValue) ?? 1,
            (int)(ValueOf(arguments, mostJobs)?.Whole(1, 100) ?? DefaultMostJobs),
            (int)(ValueOf(arguments, digits)?.Whole(0, MostDigits) ?? DefaultDigits),
            new SolveLimits(ValueOf(arguments, timeLimit)?.Positive() ?? DefaultTimeLimit, MemoryLimit),
            Against: null,
            arguments.GetValue(heuristic));
        var catalog = catalogFile.Read(arguments);
        var choices = Choose(catalog, ValueOf(arguments, solver)!, ValueOf(arguments, problem));
        var rivals = choices.ConvertAll(
            choice => ValueOf(arguments, against) is { } name ? catalog.Choose(choice.Solver.Problem, name) : null);
        if (rivals[0]?.Name == choices[0].Name)
            throw ValueOf(arguments, against)!.Error("a solver cannot be held against itself. Name another.");

        var exitCode = ExitCode.Fine;
        InputException? unanswered = null;
        var verdicts = arguments.GetValue(json) ? Console.Error : Console.Out;
        using var interruption = new Interruption();
        foreach (var (choice, rival) in choices.Zip(rivals))
        {
            var (started, share) = (Stopwatch.GetTimestamp(), budget / choices.Count);
            Terminal.Say($"Hunting {choice.Name} on {choice.Solver.Problem} for up to {share:0.###} s.");
            using var hunt = new Hunt(catalog, choice, settings with { Against = rival }, Terminal.Warn);
            hunt.Run(share, interruption.Token);

            var tally = hunt.Tally;
            Terminal.Say(
                $"Tried {tally.Tried} instances in {SolveTimer.SecondsSince(started):F1} s. "
                + $"It answered {tally.Answered}, and an exact solver settled {tally.Settled} of those.");
            if (hunt.Best is { } finding)
            {
                verdicts.WriteLine(Terminal.Printable($"{choice.Name} {finding.Fault}"));
                Console.WriteLine(finding.Specimen.Text);
                if (!arguments.GetValue(json))
                    PrintAnswers(finding.Encounter);
                exitCode = ExitCode.Finding;
            }

            if (interruption.Token.IsCancellationRequested)
                return ExitCode.Interrupted;
            if (hunt.Best is not null)
                continue;
            if (tally.Answered == 0)
            {
                unanswered = new InputException(
                    choice.Name, $"it answered no instance of {choice.Solver.Problem} ({tally.LastExcuse}), so the "
                    + "hunt says nothing. Raise --seconds or --time-limit, or mend the solver.");
                continue;
            }

            if (tally.Settled == 0)
                Terminal.Warn("no exact solver settled an instance, so a missed optimum could have gone unseen.");
            verdicts.WriteLine(
                $"No fault found in {choice.Name} on {choice.Solver.Problem}, which does not prove it right.");
        }

        return exitCode == ExitCode.Fine && unanswered is not null ? throw unanswered : exitCode;
    }

    private static List<SolverChoice> Choose(Catalog catalog, InputNode name, InputNode? problem)
    {
        if (problem is not null)
            return [catalog.Choose(Problem.Named(problem), name)];
        return catalog.SolversNamed(name.Text()) is { Count: > 0 } solvers
            ? [.. solvers.Select(each => catalog.Choose(each.Problem, name))]
            : throw name.Error(Spelling.Unknown(
                "solver", SolverName.WithoutOptions(name.Text()), catalog.Solvers.Select(each => each.Name)));
    }

    private static void PrintAnswers(Encounter encounter)
    {
        foreach (var answer in new[] { encounter.Answer, encounter.Reference }.OfType<SolutionEntry>())
        {
            Console.WriteLine($"\n{SolutionText.Headline(answer)}");
            if (answer.Solution.Schedule is { } schedule)
                SolutionText.PrintSchedule(Console.Out, new InstanceEntry(encounter.Specimen.Instance), schedule);
        }
    }
}
