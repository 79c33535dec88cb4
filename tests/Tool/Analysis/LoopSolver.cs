using SchedBench.Problems.EqualPreemptive;
using SchedBench.Solvers.EqualPreemptive;

namespace SchedBench.Tests.Analysis;

/// <summary>A plug-in of known cost: it runs nested loops of nᵃ and mᵇ turns, and then schedules greedily.</summary>
public sealed class LoopSolver : Solver<EqualPreemptiveInstance>
{
    // Enough that the loops, and not the schedule, take most of the time.
    private const int StepsPerTurn = 30;

    private static readonly Parameter<double> PowerOfN = Parameter.Real("a", "the power of n", 0, 3).OrElse(1);
    private static readonly Parameter<double> PowerOfM = Parameter.Real("b", "the power of m", 0, 3).OrElse(1);

    public override string Name => "loops";

    public override string WorkStep => "a turn of the inner loop";

    public override IReadOnlyList<Parameter> Options => [PowerOfN, PowerOfM];

    protected override Solution Solve(EqualPreemptiveInstance instance, SolveContext context)
    {
        var outer = Math.Pow(instance.JobCount, context.Options.Get(PowerOfN));
        var inner = StepsPerTurn * Math.Pow(instance.Machines, context.Options.Get(PowerOfM));
        var (work, hash) = (0L, 1UL);
        for (var i = 0; i < outer; i++)
        {
            for (var j = 0; j < inner; j++, work++)
                hash = (hash * 31) ^ (ulong)j;
        }

        // Reporting the hash keeps the compiler from dropping the loops.
        return new GreedySolver().Solve((Instance)instance, context) with
        {
            Counters = new() { ["work"] = work, ["hash"] = hash % 1000 },
        };
    }
}
