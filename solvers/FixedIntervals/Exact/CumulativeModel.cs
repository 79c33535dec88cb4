using Google.OrTools.Sat;
using SchedBench.Problems.FixedIntervals;

namespace SchedBench.Solvers.FixedIntervals.Exact;

/// <summary>
/// VST for CP-SAT. Each task is one of two optional intervals, and each type of machine is a cumulative resource whose
/// capacity is paid for. Its size is O(n), however long the times are.
/// </summary>
internal sealed class CumulativeModel
{
    // Up to here, times are exact as doubles and CP-SAT's sums of energy fit 64 bits.
    private const double LargestEnergy = 1e15;

    private readonly long origin;
    private readonly List<(BoolVar IsFast, IntVar Start)> tasks = [];

    public CumulativeModel(ExactSearch search)
    {
        var (instance, plan, box) = (search.Instance, search.Plan, search.Box());
        origin = instance.Tasks.Min(task => task.Release);
        var slowMachines = Hinted(box.LeastSlow, box.MostSlow, plan.SlowMachines);
        var fastMachines = Hinted(box.LeastFast, box.MostFast, plan.FastMachines);
        var (slow, fast) = (Model.AddCumulative(slowMachines), Model.AddCumulative(fastMachines));
        foreach (var (task, planned) in instance.Tasks.Zip(plan.Starts))
        {
            var (isFast, release) = (Model.NewBoolVar(""), task.Release - origin);
            Model.AddHint(isFast, planned == Plan.Slow ? 0 : 1);
            var start =
                Hinted(release, release + task.Slow - task.Fast, planned == Plan.Slow ? release : planned - origin);
            slow.AddDemand(Model.NewOptionalFixedSizeIntervalVar(release, task.Slow, isFast.Not(), ""), 1);
            fast.AddDemand(Model.NewOptionalFixedSizeIntervalVar(start, task.Fast, isFast, ""), 1);
            tasks.Add((isFast, start));
        }

        var weight = search.Weights.Slow * slowMachines + search.Weights.Fast * fastMachines;
        Model.Add(weight >= box.LeastWeight);
        Model.Minimize(weight);
    }

    public CpModel Model { get; } = new();

    public static bool CanHold(FixedIntervalsInstance instance)
    {
        double span = instance.Tasks.Max(task => task.Deadline) - instance.Tasks.Min(task => task.Release);
        return instance.Starts == StartRule.Variable && span * instance.JobCount <= LargestEnergy;
    }

    public long[] ReadStarts(double[] values) => [.. tasks.Select(
        task => values[task.IsFast.GetIndex()] > 0 ? origin + (long)values[task.Start.GetIndex()] : Plan.Slow)];

    private IntVar Hinted(long least, long most, long hint)
    {
        var variable = Model.NewIntVar(least, most, "");
        Model.AddHint(variable, hint);
        return variable;
    }
}
