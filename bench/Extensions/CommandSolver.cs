using SchedBench.Planning;
using SchedBench.Running;

namespace SchedBench.Extensions;

/// <summary>
/// A user's program as a solver: the instance goes to its stdin, and a solution comes from its stdout.
/// </summary>
internal sealed class CommandSolver(string name, Fields keys, Catalog catalog) : OwnSolver(name, catalog)
{
    private readonly ExternalProgram program = ExternalProgram.Read(keys["command"], catalog.Own.Folder);

    public static string[] Keys { get; } = ["problem", "command", "summary", "work-step", "counters"];

    public static Column ReportedSeconds { get; } =
        new("reported_seconds", "the time that an external solver reports for itself");

    public override Problem Problem { get; } = Problem.Named(keys["problem"]);

    public override string Summary { get; } =
        keys.Optional("summary")?.Text()
            ?? $"runs {string.Join(' ', keys["command"].OneOrMore().Select(word => word.Text()))}";

    public override string? WorkStep { get; } = keys.Optional("work-step")?.Text();

    public override IReadOnlyList<Column> Counters => [ReportedSeconds, .. base.Counters];

    protected override IReadOnlyList<Column> DeclaredCounters { get; } =
    [
        .. from counter in keys.Optional("counters")?.Entries() ?? []
           select counter.Key.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_')
               ? new Column(counter.Key, counter.Value.Text())
               : throw counter.Value.Error("a counter's name takes only letters, digits and _. Rename it."),
    ];

    public override Solution Solve(Instance instance, SolveContext context) => Run(instance, context).Solution;

    /// <summary>Runs the program once. Writing the instance and reading the answer are outside its time.</summary>
    public TimedSolve Run(Instance instance, SolveContext context)
    {
        // Room for a hundred pieces a job.
        var outputLimit = Math.Min((32L << 20) + 8192L * instance.JobCount, Limits.FileBytes);
        var run = ProgramRun.Of(
            program, InstanceBytes.Of(instance), new SolveLimits(context.TimeLimit, context.MemoryLimit), outputLimit);
        var answer = run.Failure is { } failure ? new SolutionEntry(failure) : Read(run);
        return new TimedSolve(answer.Solution, run.Seconds, Allocated: null, run.Peak, run.Peak)
        {
            ReportedSeconds = answer.Seconds,
        };
    }

    private static SolutionEntry Read(ProgramRun run)
    {
        // Engines print banners and logs to stdout, so the solution is taken from the last line that opens an object.
        var text = run.Output;
        var fromLastObject = text[(text.Span.LastIndexOf("\n{"u8) + 1)..];
        string? complaint = null;
        foreach (var candidate in new[] { text, fromLastObject[..(fromLastObject.Span.LastIndexOf((byte)'}') + 1)] })
        {
            try
            {
                if (candidate.Span.ContainsAnyExcept(" \t\r\n"u8))
                    return SolutionJson.Read(TextEncoding.ToUtf8(candidate, "its stdout"), "its stdout")[^1];
            }
            catch (InputException exception)
            {
                complaint = exception.Message;
            }
        }

        return new SolutionEntry(Solution.Error($"{complaint ?? "it printed no solution."} {run.ErrorTail}".TrimEnd()));
    }
}
