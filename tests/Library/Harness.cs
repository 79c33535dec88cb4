using System.Security.Cryptography;
using System.Text;

namespace SchedBench.Tests;

/// <summary>What the tests of every problem share.</summary>
internal static class Harness
{
    public static IReadOnlyList<InstanceEntry> KnownAnswers(string problem) =>
        InstanceJson.ReadFile(Repository.PathTo("tests", "known-answers", $"{problem}.jsonl"));

    /// <summary>Solves, and fails unless the schedule and all claims about it pass the audit.</summary>
    /// <returns>The solution, with the checker's objective.</returns>
    public static Solution SolveChecked(
        this Solver solver, InstanceEntry entry, string options = "", double timeLimit = double.PositiveInfinity)
    {
        var context = new SolveContext
        {
            Options = Arguments.Parse(solver.Options, Words(options), "options"),
            TimeLimit = timeLimit,
        };
        var solution = solver.Solve(entry.Instance, context);
        var result = Audit.Check(entry, solution);
        if (!result.IsValid || solution.Status == Status.Error)
        {
            Assert.Fail(
                $"{solver.Name}: "
                + $"{(result.IsValid ? solution.Reason : result.Violations[0].Message)}\n{InstanceJson.Format(entry)}");
        }

        Assert.Empty(solution.Counters.Keys.Except(["work", .. solver.Counters.Select(column => column.Name)]));
        return solution with { Objective = result.Objective };
    }

    public static Solution SolveChecked(
        this Solver solver, Instance instance, string options = "", double timeLimit = double.PositiveInfinity) =>
        solver.SolveChecked(new InstanceEntry(instance), options, timeLimit);

    /// <summary>Fails unless the solver proves the entry's known optimum, or its infeasibility.</summary>
    public static void AssertProves(this Solver solver, InstanceEntry entry, string options = "")
    {
        Assert.NotNull(entry.Optimum);
        var solution = solver.SolveChecked(entry, options);
        if (solution.Status != (entry.Optimum.Value is null ? Status.Infeasible : Status.Optimal))
        {
            Assert.Fail(
                $"{solver.Name} answers {solution.Status.Name()} ({solution.Reason})\n{InstanceJson.Format(entry)}");
        }
    }

    /// <summary>The instance with the optimum that an exact solver proves, for <see cref="AssertProves"/>.</summary>
    public static InstanceEntry SolvedBy(this Instance instance, Solver oracle)
    {
        var solution = oracle.SolveChecked(instance);
        Assert.Contains(solution.Status, new[] { Status.Optimal, Status.Infeasible });
        return new InstanceEntry(instance) { Optimum = new KnownOptimum(solution.Objective) };
    }

    public static InstanceEntry Generate(this Family family, string arguments, long seed = 1) =>
        family.Generate(Arguments.Parse(family.Parameters, Words(arguments), family.Name), new SeededRandom(seed));

    /// <summary>A short hash of the entry's JSON, to pin what a seed means.</summary>
    public static string Fingerprint(this InstanceEntry entry) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(InstanceJson.Format(entry))))[..16];

    /// <summary>Fails unless the checker rejects the schedule for this kind of violation and no other.</summary>
    public static void AssertBreaks(this Instance instance, Schedule schedule, ViolationKind kind)
    {
        var result = instance.Problem.Check(instance, schedule);
        Assert.Equal([kind], result.Violations.Select(violation => violation.Kind).Distinct());
        Assert.Null(result.Objective);
    }

    public static string[] Words(string text) => text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
}
