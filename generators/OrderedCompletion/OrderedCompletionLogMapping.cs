using SchedBench.Generators.Logs;
using SchedBench.Problems.OrderedCompletion;

namespace SchedBench.Generators.OrderedCompletion;

/// <summary>
/// Keeps a log's arrivals and run times. A job is due when the time that its owner requested has passed.
/// </summary>
public sealed class OrderedCompletionLogMapping : LogMapping<OrderedCompletionInstance>
{
    private static readonly Parameter<double[]> Speeds = new Parameter<double[]>(
        "speeds", "the speed of each machine",
        node => [.. node.OneOrMore().Select(speed => speed.Real(1e-3, 1e3))]).OrElse([4, 2, 1, 1]);

    private static readonly Parameter<string> Weights =
        Parameter.Choice("weights", "a job's weight", "one", "processors").OrElse("one");

    public override string Invents =>
        "the machines, the objective, the order of completion, "
        + "and due dates at the submit time plus the requested time (or the run time, where none was requested)";

    protected override IReadOnlyList<Parameter> OwnParameters =>
        [Speeds, OrderedParameters.Objective, OrderedParameters.Order, Weights];

    protected override Instance Map(IReadOnlyList<LogJob> jobs, Arguments arguments) => OrderedParameters.Create(
        [.. arguments.Get(Speeds)],
        jobs.Select(job => new OrderedJob(
            job.RunTime,
            job.Submit,
            Due: (double)job.Submit + (job.RequestedTime ?? job.RunTime),
            Weight: arguments.Get(Weights) == "processors" ? job.Processors ?? 1 : 1)),
        arguments);
}
