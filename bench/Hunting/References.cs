using System.Diagnostics;
using SchedBench.Extensions;
using SchedBench.Planning;
using SchedBench.Running;

namespace SchedBench.Hunting;

/// <summary>
/// The solvers whose schedules the hunted one is held against: any that the user names, then the built-in ones. They
/// have a worker of their own.
/// </summary>
internal sealed class References(Catalog catalog, Solver hunted, HuntSettings settings, Action<string> warn)
    : IDisposable
{
    // The first to prove an answer could share a fault with the hunted solver, so all are asked as far as time allows.
    private const double SecondOpinionShare = 0.15;

    private readonly IsolatedSolve worker = new(settings.Against is null ? Catalog.BuiltIn : catalog);
    private readonly long started = Stopwatch.GetTimestamp();

    private readonly List<string> names =
    [
        .. settings.Against is { } against ? [against.Name] : Array.Empty<string>(),
        .. from solver in Catalog.BuiltIn.SolversOf(hunted.Problem)
           where solver.Name != hunted.Name && solver.Name != settings.Against?.Name
           orderby solver.IsExact descending, solver.DefaultRank ?? int.MaxValue
           select solver.Name,
    ];

    // The user's own solver may share the hunted one's fault, so its schedules count but its proofs do not.
    private readonly string? untrusted = settings.Against is { Solver: OwnSolver } own ? own.Name : null;

    // Not 0, so that a short hunt never waits for an engine to load.
    private double secondOpinionSeconds = 0.3;

    /// <summary>
    /// Gives each encounter its <see cref="Encounter.Reference"/>: asks the solvers in turn, until one proves its
    /// answer.
    /// </summary>
    public void Consult(List<Encounter> encounters, CancellationToken cancellation)
    {
        foreach (var name in names.ToArray())
            Ask(name, encounters.FindAll(encounter => !encounter.IsSettled), cancellation);

        if (encounters is not [.., { IsSettled: true } last]
            || secondOpinionSeconds > SecondOpinionShare * SolveTimer.SecondsSince(started))
        {
            return;
        }

        var (asked, first) = (Stopwatch.GetTimestamp(), last.Reference);
        foreach (var name in names.ToArray())
            Ask(name, [last], cancellation);
        secondOpinionSeconds += SolveTimer.SecondsSince(asked);

        // One that beats a proof goes first from now on, or shrinking would lose what it found.
        if (last.Reference != first && names.Remove(last.Reference!.Solver!))
            names.Insert(0, last.Reference.Solver!);
    }

    public void Dispose() => worker.Dispose();

    private static bool IsBetter(Solution solution, Solution? best, Instance instance) =>
        solution.Objective is { } objective
        ? best?.Objective is not { } other || other - objective > instance.Problem.Tolerance(instance, objective)
        : best is null && solution.Status == Status.Infeasible;

    private void Ask(string name, List<Encounter> encounters, CancellationToken cancellation)
    {
        if (encounters.Count == 0)
            return;
        var instances = encounters.ConvertAll(encounter => encounter.Specimen.Json);
        var answers = worker.Solve(new SolveRequest(name, settings.Limits, instances), cancellation);
        foreach (var (encounter, unaudited) in encounters.Zip(answers))
        {
            var instance = encounter.Specimen.Instance;

            // Where a deadline is missed by a hair, such a schedule would convict a solver that is right.
            var audit = Audit.Check(new InstanceEntry(instance), unaudited.Solution);
            if (audit.NeedsTolerance)
                continue;
            var answer = unaudited with { Solution = SolverCall.Audited(unaudited.Solution, audit) };
            encounter.IsSettled |= name != untrusted && answer.Solution.Status is Status.Optimal or Status.Infeasible;
            if (IsBetter(answer.Solution, encounter.Reference?.Solution, instance))
                encounter.Reference = answer;
        }

        var last = answers[^1].Solution;
        var hasFailed = !worker.IsAlive || (name == untrusted && last.Status is Status.Crashed or Status.Error);
        if (hasFailed && names.Remove(name))
            warn($"{name} is no longer used for comparison: {last.Status.Name()}, {last.Reason}");
    }
}
