using SchedBench.Problems.FixedIntervals;

namespace SchedBench.Solvers.FixedIntervals.Heuristic;

/// <summary>
/// The Lagrangian relaxation of the two machine counts, solved roughly by multiplicative weights. Each task splits
/// itself over its ways to run and shifts towards the cheap ones, while the <see cref="Prices"/> shift towards the
/// peaks. Any prices at all prove a bound, so the bound does not rest on convergence.
/// </summary>
internal sealed class Relaxation
{
    // In VST a few evenly spaced starts stand for all. Only the proof looks at every start.
    private const int VariableStarts = 5;

    // Tuned together with the step of the prices: the two oscillate once their product passes about 10.
    private const double StepSize = 3;

    // No way is given up for good.
    private const double LeastShare = 3e-3;

    // A task that pays less than this on a slow machine is left out of the proof, which can only weaken it.
    private const double Negligible = 1e-9;

    private readonly Timeline timeline;
    private readonly TimeGrid? grid;
    private readonly Prices slow, fast;

    // For each task in turn, its slow way and then its fast ones.
    private readonly Way[] ways;
    private readonly int waysPerTask;
    private bool isFirst = true;

    public Relaxation(Timeline timeline)
    {
        this.timeline = timeline;
        var tasks = timeline.Tasks;
        grid = timeline.Instance.Starts == StartRule.Variable ? new TimeGrid(timeline.Instance) : null;
        (slow, fast) = (new Prices(timeline.DateCount), new Prices(grid?.Cells ?? timeline.DateCount));
        waysPerTask = 1 + (grid is null ? 1 : VariableStarts);
        ways = new Way[tasks.Length * waysPerTask];
        for (var j = 0; j < tasks.Length; j++)
        {
            var own = WaysOf(j);
            var (task, (from, to)) = (tasks[j], timeline.SlowDates[j]);
            own[0] = new Way(new(from), new(to), Rate: 1, Share: 0.5f);
            for (var way = 1; way < own.Length; way++)
            {
                own[way] = grid is null
                    ? own[0] with { To = new(timeline.DatesBefore(task.Release + task.Fast)) }
                    : SpacedWay(task, way - 1, grid);
            }
        }
    }

    /// <summary>Ways priced.</summary>
    public long Steps { get; private set; }

    /// <summary>How much of each task runs on fast machines, from 0 to 1.</summary>
    public float[] FastShares() => [.. Enumerable.Range(0, timeline.Tasks.Length).Select(j => 1 - WaysOf(j)[0].Share)];

    public void Step()
    {
        var costRatio = (double)timeline.Instance.FastCost / timeline.Instance.SlowCost;
        Span<double> value = stackalloc double[waysPerTask];
        for (var j = 0; j < timeline.Tasks.Length; j++)
        {
            var own = WaysOf(j);
            double mean = 0, total = 0;
            for (var way = 0; way < own.Length; way++)
            {
                var (from, to, rate, share) = own[way];
                value[way] = way == 0 ? slow.Between(from, to) : costRatio * rate * fast.Between(from, to);
                mean += share * value[way];
            }

            for (var way = 0; way < own.Length; way++)
            {
                var factor = Prices.Factor(StepSize * (mean - value[way]), mean + value[way] + 1e-100);
                total += value[way] = Math.Max(LeastShare, own[way].Share * factor);
            }

            for (var way = 0; way < own.Length; way++)
            {
                ref var one = ref own[way];
                one.Share = (float)(value[way] / total);
                (way == 0 ? slow : fast).AddLoad(one.From, one.To, one.Share * one.Rate);
            }

            Steps += own.Length;
        }

        slow.Adjust(isFirst);
        fast.Adjust(isFirst);
        isFirst = false;
    }

    /// <summary>
    /// The tasks of one machine pay at most 1 together. So m fast machines take tasks that pay at most m, and the slow
    /// machines number at least what the rest pay there. The least rest is a fractional knapsack, for all m in one
    /// sort.
    /// </summary>
    public void Prove(CostBound bound)
    {
        var items = new List<(double Ratio, double Slow, double Fast)>();
        for (var j = 0; j < timeline.Tasks.Length; j++)
        {
            var own = WaysOf(j);
            var slowPrice = slow.Between(own[0].From, own[0].To);
            if (slowPrice < Negligible)
                continue;
            var fastPrice = grid?.LeastPrice(timeline.Tasks[j], fast) ?? fast.Between(own[1].From, own[1].To);
            items.Add((fastPrice / slowPrice, slowPrice, fastPrice));
            Steps++;
        }

        items.Sort();

        // Well above the rounding error of the sums, in machines, and granted on both sides.
        var margin = 1e-6 + 1e-15 * timeline.Tasks.Length * (10.0 + timeline.Overlap);
        var (rest, taken, m) = (items.Sum(item => item.Slow), 0.0, 1);
        foreach (var (_, slowPrice, fastPrice) in items)
        {
            for (; m <= bound.MostMachines && taken + fastPrice > m + margin; m++)
                bound.Raise(m, (long)Math.Ceiling(rest - slowPrice * (m + margin - taken) / fastPrice - margin));
            (rest, taken) = (rest - slowPrice, taken + fastPrice);
        }
    }

    // A task too short to cover its window in so few starts is smeared over a part of the window instead.
    private static Way SpacedWay(IntervalTask task, int index, TimeGrid grid)
    {
        var width = Math.Max(task.Fast, (task.Slow + VariableStarts - 1) / VariableStarts);
        var start = task.Release + (task.Slow - width) * index / (VariableStarts - 1);
        return new Way(
            grid.PlaceOf(start), grid.PlaceOf(start + width), (float)task.Fast / width, 0.5f / VariableStarts);
    }

    private Span<Way> WaysOf(int task) => ways.AsSpan(task * waysPerTask, waysPerTask);

    /// <summary>
    /// A way to run a task: it takes Rate machines between two places, and Share of the task runs so.
    /// </summary>
    private record struct Way(Place From, Place To, float Rate, float Share);
}
