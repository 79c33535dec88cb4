using System.Text.Json;

namespace SchedBench.Problems.OrderedCompletion;

/// <summary>The format and checker of <see cref="OrderedCompletionInstance"/>.</summary>
public sealed class OrderedCompletionProblem : Problem<OrderedCompletionInstance>
{
    private const double ShortestDuration = 1e-100;

    public override string Name => "ordered-completion";

    public override string Notation => "Q | r, pmtn, D, C1≤…≤Cn | F";

    public override IReadOnlyList<string> InstanceFields => ["speeds", "objective", "order"];

    public override IReadOnlyList<string> JobFields => ["processing", "release", "due", "deadline", "weight", "cost"];

    public override IReadOnlyList<Column> Measures =>
    [
        new("flow_time", "the sum of completion times less the sum of releases"),
        new("shortest_piece", "the least share of its job's work that one piece does"),
        .. PreemptiveRules.Measures,
    ];

    /// <summary>Says why valid fields do not make an instance that can be solved, or returns null.</summary>
    public static string? FindFault(OrderedCompletionInstance instance)
    {
        var jobs = instance.Jobs;
        var needsDue = instance.Objective is Criterion.WeightedTardiness or Criterion.MaxLateness;
        if (needsDue && jobs.All(job => job.Due is null))
            return "the objective needs due dates, but no job has one. Give the jobs a 'due'.";
        if (instance.Objective is Criterion.TotalCost or Criterion.MaxCost && jobs.All(job => job.Cost.IsEmpty))
            return "the objective needs costs, but no job has one. Give the jobs a 'cost', such as [[10, 0], [11, 3]].";

        var horizon = Evaluation.Horizon(instance);
        if (horizon > Limits.Real)
            return $"the jobs could run past time {(Number)Limits.Real}. Use a larger unit of time.";
        var shortest = jobs.Min(job => job.Processing) / instance.Speeds.Max();
        return shortest < Math.Max(ShortestDuration, 100 * PreemptiveRules.Rounding(horizon))
            ? $"the shortest job takes {(Number)shortest}, "
                + $"which is lost in the rounding of times up to {(Number)horizon}. "
                + "Subtract the first release from all dates, or leave out the shortest jobs."
            : null;
    }

    public override Instance Read(Fields fields, IEnumerable<Fields> jobs)
    {
        var instance = new OrderedCompletionInstance(
            [.. fields["speeds"].OneOrMore().Select(speed => speed.Positive())],
            Keywords.Read<Criterion>(fields["objective"]),
            [.. jobs.Select(ReadJob)],
            fields.Optional("order") is { } order ? Keywords.Read<OrderRule>(order) : OrderRule.Given);
        if (instance.Speeds.Length > Limits.Machines)
            throw fields["speeds"].Error($"there are more than {Limits.Machines} machines. Leave out the slowest.");
        return FindFault(instance) is { } fault ? throw fields.Node.Error(fault) : instance;
    }

    protected override void WriteFields(OrderedCompletionInstance instance, Utf8JsonWriter json)
    {
        json.WriteStartArray("speeds");
        foreach (var speed in instance.Speeds)
            json.WriteNumberValue(speed);
        json.WriteEndArray();
        json.WriteString("objective", Keywords.Spell(instance.Objective));
        if (instance.Order != OrderRule.Given)
            json.WriteString("order", Keywords.Spell(instance.Order));
    }

    protected override void WriteJob(OrderedCompletionInstance instance, int job, Utf8JsonWriter json)
    {
        var data = instance.Jobs[job];
        json.WriteNumber("processing", data.Processing);
        json.WriteNumber("release", data.Release);
        if (data.Due is { } due)
            json.WriteNumber("due", due);
        if (data.Deadline is { } deadline)
            json.WriteNumber("deadline", deadline);
        json.WriteNumber("weight", data.Weight);
        CostField.Write(data.Cost, json);
    }

    protected override CheckResult Check(OrderedCompletionInstance instance, Schedule schedule)
    {
        // A job counts as complete only once those before it are, so their pieces must meet its deadline too.
        var (jobs, order) = (instance.Jobs, instance.CompletionOrder());
        var deadlines = jobs.Select(job => job.Deadline ?? double.PositiveInfinity).ToArray();
        for (var place = order.Length - 2; place >= 0 && instance.Order != OrderRule.Any; place--)
            deadlines[order[place]] = Math.Min(deadlines[order[place]], deadlines[order[place + 1]]);

        var violations = new Violations();
        var rules = PreemptiveRules.Check(
            instance, schedule, job => new JobDemand(jobs[job].Processing, jobs[job].Release, deadlines[job]),
            machine => instance.Speeds[machine], violations);
        return rules is null ? violations.Rejection() : violations.Conclude(() =>
        {
            var completions = Evaluation.Completions(instance, rules.Completion);
            var measures = rules.Measure();
            measures["flow_time"] = jobs.Select((job, index) => completions[index] - job.Release).Sum();
            measures["shortest_piece"] = schedule.RealPieces()
                .Min(piece => (piece.End - piece.Start) * instance.Speeds[piece.Machine] / jobs[piece.Job].Processing);
            return (Evaluation.Objective(instance, completions), measures);
        });
    }

    protected override double Tolerance(OrderedCompletionInstance instance, Number objective) =>
        Evaluation.Tolerance(instance, objective);

    private static OrderedJob ReadJob(Fields job) => new(
        job["processing"].Positive(),
        job.Optional("release")?.Real(min: 0) ?? 0,
        job.Optional("due")?.Real(),
        job.Optional("deadline")?.Real(min: 0),
        job.Optional("weight")?.Real(min: 0) ?? 1)
    {
        Cost = job.Optional("cost") is { } cost ? CostField.Read(cost) : [],
    };
}
