using SchedBench.Generators.Logs;
using SchedBench.Problems.FixedIntervals;

namespace SchedBench.Generators.FixedIntervals;

/// <summary>Takes a log's run times as the slow times. By default every fast time is 1, which gives unit FST.</summary>
public sealed class FixedIntervalsLogMapping : LogMapping<FixedIntervalsInstance>
{
    private static readonly Parameter<string> Starts = StartRules.Parameter.OrElse("fixed");

    private static readonly Parameter<long> SlowCost =
        Parameter.Whole("slowCost", "the cost of a slow machine", 1, FixedIntervalsInstance.MaxCost).OrElse(1);

    private static readonly Parameter<long> FastCost =
        Parameter.Whole("fastCost", "the cost of a fast machine", 1, FixedIntervalsInstance.MaxCost).OrElse(3);

    private static readonly Parameter<double> Speedup =
        Parameter.Real("speedup", "fast time = run time ÷ speedup, rounded up (default: every fast time is 1)", 1)
            .Optional();

    public override string Invents => "the costs and the fast times, and that no job waits for a slow machine";

    protected override IReadOnlyList<Parameter> OwnParameters => [Starts, SlowCost, FastCost, Speedup];

    protected override Instance Map(IReadOnlyList<LogJob> jobs, Arguments arguments)
    {
        var speedup = arguments.Get(Speedup, double.PositiveInfinity);
        return new FixedIntervalsInstance(
            StartRules.Named(arguments.Get(Starts)),
            arguments.Get(SlowCost),
            arguments.Get(FastCost),
            [.. jobs.Select(job => new IntervalTask(
                job.Submit, job.RunTime, Math.Max(1, (long)Math.Ceiling(job.RunTime / speedup))))]);
    }
}
