using System.Text;

namespace SchedBench.Problems;

/// <summary>Reads and writes instances: one JSON object, or one a line.</summary>
public static class InstanceJson
{
    private const string Infeasible = "infeasible";

    public static IReadOnlyList<InstanceEntry> ReadFile(string path) =>
        Read(TextFile.ReadUtf8(path), TextFile.NameOf(path));

    public static InstanceEntry Parse(string json) => Read(Encoding.UTF8.GetBytes(json), "instance")[0];

    /// <param name="amend">May change each instance's fields before they are read.</param>
    public static IReadOnlyList<InstanceEntry> Read(
        ReadOnlyMemory<byte> utf8, string file, Func<InputNode, InputNode>? amend = null) =>
        JsonInput.ReadAll(utf8, file, node => Read(amend?.Invoke(node) ?? node)) is { Count: > 0 } entries
            ? entries
            : throw new InputException(file, "it holds no instance. 'schedbench generate' prints an example.");

    public static InstanceEntry Read(InputNode node)
    {
        var problem = ProblemOf(node);
        var fields = node.Fields(["problem", .. problem.InstanceFields, "jobs", "name", "note", "optimum"]);
        var jobs = fields["jobs"].Items();
        if (!jobs.Any())
            throw fields["jobs"].Error("there are no jobs. Add at least one.");

        string[] jobFields = [.. problem.JobFields, "id"];
        var ids = new List<string?>();
        var instance = problem.Read(fields, jobs.Select((job, index) =>
        {
            var values = job.Fields(jobFields);
            if (index == ids.Count)
                ids.Add(values.Optional("id")?.Text());
            return values;
        }));

        return new InstanceEntry(instance)
        {
            Name = fields.Optional("name")?.Text(),
            Note = fields.Optional("note")?.Text(),
            Optimum = fields.Optional("optimum") is { } optimum ? ReadOptimum(optimum) : null,
            JobIds = ids.Any(id => id is not null) ? ids : null,
        };
    }

    public static void Write(Stream stream, InstanceEntry entry) => JsonOutput.WriteLine(stream, json =>
    {
        var instance = entry.Instance;
        var problem = instance.Problem;
        json.WriteString("problem", problem.Name);
        json.WriteOptional("name", entry.Name);
        json.WriteOptional("note", entry.Note);
        problem.WriteFields(instance, json);
        json.WriteObjects("jobs", Enumerable.Range(0, instance.JobCount), job =>
        {
            json.WriteOptional("id", entry.JobIds?[job]);
            problem.WriteJob(instance, job, json);
        });
        if (entry.Optimum == KnownOptimum.Infeasible)
            json.WriteString("optimum", Infeasible);
        else
            json.WriteOptional("optimum", entry.Optimum?.Value);
    });

    /// <summary>The entry as one line of JSON, with no line end.</summary>
    public static string Format(InstanceEntry entry)
    {
        using var stream = new MemoryStream();
        Write(stream, entry);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length - 1);
    }

    private static Problem ProblemOf(InputNode node)
    {
        if (node.Entries().FirstOrDefault(entry => entry.Key == "problem").Value is { } name)
            return Problem.Named(name);

        // A misspelt "problem" is better named as such than reported missing.
        node.Fields(
        [
            "problem", .. Problem.All.SelectMany(problem => problem.InstanceFields), "jobs", "name", "note", "optimum",
        ]);
        throw node.Error($"'problem' is missing. Set it to one of {string.Join(", ", Problem.All)}.");
    }

    private static KnownOptimum ReadOptimum(InputNode node) =>
        node.Scalar == Infeasible ? KnownOptimum.Infeasible
        : Number.Parse(node.Scalar) is { } value ? new KnownOptimum(value)
        : throw node.Error($"expected a number or \"{Infeasible}\".");
}
