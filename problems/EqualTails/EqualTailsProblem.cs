using System.Collections.Immutable;
using System.Text.Json;

namespace SchedBench.Problems.EqualTails;

/// <summary>The format and checker of <see cref="EqualTailsInstance"/>.</summary>
public sealed class EqualTailsProblem : Problem<EqualTailsInstance>
{
    private static readonly string[] FormFields = ["tail", "due", "deadline"];

    // Any later end could overflow when a tail is added to it.
    private const long LatestEnd = long.MaxValue - Limits.Whole;

    /// <summary>The choice of form, for families and log mappings. Its values are the job fields' names.</summary>
    public static Parameter<string> FormParameter { get; } =
        Parameter.Choice("form", "what each job carries", FormFields).OrElse(FormFields[0]);

    public override string Name => "equal-tails";

    public override string Notation => "P | r, q, p=p | Cmax";

    public override IReadOnlyList<string> InstanceFields => ["machines", "length"];

    public override IReadOnlyList<string> JobFields => ["release", .. FormFields];

    public override IReadOnlyList<Column> Measures =>
        [new("tail_range", "the greatest tail, due date or deadline less the least")];

    public static UrgencyForm FormIn(Arguments arguments) =>
        (UrgencyForm)Array.IndexOf(FormFields, arguments.Get(FormParameter));

    public override Instance Read(Fields fields, IEnumerable<Fields> jobs)
    {
        var (machines, length) = ((int)fields["machines"].Whole(1, Limits.Machines), fields["length"].Whole(min: 1));
        var (releases, urgencies) = (ImmutableArray.CreateBuilder<long>(), ImmutableArray.CreateBuilder<long>());
        UrgencyForm? common = null;
        foreach (var job in jobs)
        {
            var form = FormOf(job);
            var urgency = job[FieldOf(form)];
            if (form != (common ??= form))
            {
                throw urgency.Error(
                    $"the first job has '{FieldOf(common.Value)}', but this one has '{FieldOf(form)}'. "
                    + "Use one for all jobs.");
            }

            releases.Add(job["release"].Whole(min: 0));
            urgencies.Add(form == UrgencyForm.Tail ? urgency.Whole(min: 0) : urgency.Whole());
        }

        var instance = new EqualTailsInstance(
            machines, length, common.GetValueOrDefault(), releases.DrainToImmutable(), urgencies.DrainToImmutable());
        return instance.FitsTimeRange() ? instance : throw fields["length"].Error(
            $"the last release plus the length of all jobs exceeds {Limits.Whole}, so times could overflow. "
            + "Use a coarser unit, or count from the first release.");
    }

    protected override void WriteFields(EqualTailsInstance instance, Utf8JsonWriter json)
    {
        json.WriteNumber("machines", instance.Machines);
        json.WriteNumber("length", instance.Length);
    }

    protected override void WriteJob(EqualTailsInstance instance, int job, Utf8JsonWriter json)
    {
        json.WriteNumber("release", instance.Releases[job]);
        json.WriteNumber(FieldOf(instance.Form), instance.Urgencies[job]);
    }

    protected override CheckResult Check(EqualTailsInstance instance, Schedule schedule)
    {
        var violations = new Violations();
        if (NonPreemptiveRules.Check(instance, schedule, violations) is not { } pieces)
            return violations.Rejection();

        foreach (var (job, _, start, end, _) in pieces)
        {
            var (release, urgency, duration) = (instance.Releases[job], instance.Urgencies[job], (Int128)end - start);
            if (start < release)
                violations.Add(ViolationKind.Release, $"job {job} starts at {start}, before its release at {release}");
            if (duration != instance.Length)
                violations.Add(ViolationKind.Work, $"job {job} runs for {duration}, but needs {instance.Length}");
            if (instance.Form == UrgencyForm.Deadline && end > urgency)
                violations.Add(ViolationKind.Deadline, $"job {job} runs until {end}, past its deadline at {urgency}");
            else if (end > LatestEnd)
                violations.Add(ViolationKind.Malformed, $"job {job} runs until {end}, but times stop at {LatestEnd}");
        }

        return violations.Conclude(() =>
            (Objective(instance, pieces),
                new() { ["tail_range"] = instance.Urgencies.Max() - instance.Urgencies.Min() }));
    }

    private static long Objective(EqualTailsInstance instance, Piece<long>[] pieces) => instance.Form switch
    {
        UrgencyForm.Tail => pieces.Max(piece => piece.End + instance.Urgencies[piece.Job]),
        UrgencyForm.Due => pieces.Max(piece => piece.End - instance.Urgencies[piece.Job]),
        _ => 0,
    };

    private static string FieldOf(UrgencyForm form) => FormFields[(int)form];

    private static UrgencyForm FormOf(Fields job)
    {
        UrgencyForm? found = null;
        for (var form = UrgencyForm.Tail; form <= UrgencyForm.Deadline; form++)
        {
            if (job.Optional(FieldOf(form)) is not { } value)
                continue;
            if (found is { } first)
                throw value.Error($"the job has both '{FieldOf(first)}' and '{FieldOf(form)}'. Keep one.");
            found = form;
        }

        return found ?? throw job.Node.Error("the job has no 'tail', 'due' or 'deadline'. Give it one of them.");
    }
}
