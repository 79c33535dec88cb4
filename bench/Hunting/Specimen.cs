using System.Text;
using System.Text.Json.Nodes;
using SchedBench.Extensions;
using SchedBench.Generators.Hunting;
using SchedBench.Results;

namespace SchedBench.Hunting;

/// <summary>An instance to try, with its JSON. Edits work on the JSON, and so need to know no problem.</summary>
internal sealed class Specimen(Instance instance, bool isStretched = false)
{
    // Above what a sampler draws for a hundred jobs, and below a timestamp.
    private const double LargestPlainSum = 1e8;

    private (int, int, int, int, double)? size;

    public Instance Instance => instance;

    public byte[] Json { get; } = InstanceBytes.Of(instance);

    /// <summary>It comes from <see cref="Stretched"/>, perhaps by further edits.</summary>
    public bool IsStretched => isStretched;

    /// <summary>It is stretched or has timestamps, either of which can slow a solver that is right.</summary>
    public bool IsExtreme => isStretched || Size.Sum > LargestPlainSum;

    public string Text => field ??= Encoding.UTF8.GetString(Json).TrimEnd();

    /// <summary>
    /// Compared in this order: jobs, machines, how many numbers there are, how many have decimals, and their sum.
    /// </summary>
    public (int Jobs, int Machines, int Numbers, int Decimals, double Sum) Size => size ??= Measure();

    /// <inheritdoc cref="Sampler.InBasicForm"/>
    public Specimen InBasicForm(Sampler sampler) =>
        sampler.InBasicForm(instance) is var basic && ReferenceEquals(basic, instance)
            ? this
            : new Specimen(basic, isStretched);

    /// <summary>A copy of the JSON to edit.</summary>
    public Draft Open() => new(JsonNode.Parse(Json)!.AsObject());

    /// <summary>The specimen after an edit, or null if that leaves no valid instance.</summary>
    public Specimen? After(Action<Draft> edit) => Edited(edit) is { } edited ? new(edited, isStretched) : null;

    /// <summary>The specimen after <see cref="Edits.Stretch"/>, or null if that leaves no valid instance.</summary>
    public Specimen? Stretched(Sampler sampler, int digits, SeededRandom random) =>
        Edited(draft => Edits.Stretch(draft, sampler.Units, digits, random)) is { } edited
            ? new(edited, isStretched: true)
            : null;

    private Instance? Edited(Action<Draft> edit)
    {
        var draft = Open();
        edit(draft);
        try
        {
            return InstanceJson.Read(new StoredNode(draft.Root, "instance")).Instance;
        }
        catch (InputException)
        {
            return null;
        }
    }

    private (int, int, int, int, double) Measure()
    {
        var values = Open().Numbers().ConvertAll(number => number.Value);
        return (instance.JobCount, instance.MachineCount ?? 0, values.Count,
            values.Count(value => !double.IsInteger(value)), values.Sum(Math.Abs));
    }
}
