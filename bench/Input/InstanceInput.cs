namespace SchedBench.Input;

/// <summary>Reads instances from JSON or from a table of jobs, with fields from the command line on top.</summary>
internal static class InstanceInput
{
    private const string Id = "id";

    /// <param name="problem">Needed for a table, which does not say.</param>
    /// <param name="settings">The instance's own fields, as a map.</param>
    /// <param name="warn">Is told of columns that are ignored.</param>
    public static IReadOnlyList<InstanceEntry> Read(
        ReadOnlyMemory<byte> text, string file, Problem? problem, InputNode settings, Action<string> warn)
    {
        var isJson =
            text.Span.TrimStart(" \t\r\n"u8) is [] or [(byte)'{', ..] or [(byte)'/', (byte)'/' or (byte)'*', ..]
            || Path.GetExtension(file).ToLowerInvariant() is ".json" or ".jsonl";
        if (isJson)
            return InstanceJson.Read(text, file, node => Override(node, problem, settings));

        return problem is not null
            ? [ReadTable(TableInput.Read(text, file, [.. problem.JobFields, Id]), problem, settings, warn)]
            : throw new InputException(
                file,
                $"this is not JSON. For a table of jobs, add --problem with one of {string.Join(", ", Problem.All)}; "
                + "for a log, use 'schedbench import'.");
    }

    // With other fields it is another instance, so a stated optimum no longer applies.
    private static InputNode Override(InputNode instance, Problem? problem, InputNode settings)
    {
        var changes = settings.Entries();
        if (problem is null && changes.Count == 0)
            return instance;

        var entries = instance.Entries().ToList();
        var stated = entries.Find(entry => entry.Key == "problem").Value;
        if (problem is not null && stated is null)
            entries.Add(("problem", new TextNode(problem.Name, "--problem")));
        else if (problem is not null && stated.Scalar != problem.Name)
            throw stated.Error($"this is not {problem}, as --problem says. Leave out --problem.");

        entries.RemoveAll(entry => changes.Any(change => entry.Key == change.Key || entry.Key == "optimum"));
        return new MapNode(instance.Place, [.. entries, .. changes]);
    }

    private static InstanceEntry ReadTable(TableInput table, Problem problem, InputNode settings, Action<string> warn)
    {
        if (problem.JobFields.All(name => table.IndexOf(name) is null))
        {
            throw new InputException(
                table.Place,
                $"no column is a job field of {problem}. Add a header that names them: "
                + $"{string.Join(", ", problem.JobFields)}.");
        }

        string[] columns = [.. problem.JobFields, Id];
        if (table.ColumnsOtherThan(columns).ToList() is { Count: > 0 } others)
        {
            warn($"{table.Place}: ignoring {string.Join(", ", others.Select(Spelling.Quote))}. "
                + $"The job fields are {string.Join(", ", columns)}.");
        }


        if (table.Rows().LastOrDefault() is { } last && last.Cells.FirstOrDefault(IsTotalLabel) is { } label)
        {
            throw new InputException(
                last.Place,
                $"{Spelling.Quote(label)} marks this last row as a total, not a job. Delete the row, "
                + "or rename the job.");
        }

        // Checked here, where an error can name the fields that belong on the command line and no others.
        settings.Fields([.. problem.InstanceFields]);
        var jobs = new ListNode(table.File, table.Maps(columns, textNames: Id));
        return InstanceJson.Read(new MapNode(
            $"{table.File} (the fields of {problem} go on the command line, as key=value)",
            [("problem", new TextNode(problem.Name, "--problem")), .. settings.Entries(), ("jobs", jobs)]));
    }

    private static bool IsTotalLabel(string cell) =>
        cell.TrimEnd(':').ToLowerInvariant() is "total" or "totals" or "grand total" or "sum";

    private sealed class ListNode(string place, IEnumerable<InputNode> items) : InputNode
    {
        public override string Place => place;

        public override string? Scalar => null;

        public override IEnumerable<InputNode> List => items;

        public override IEnumerable<(string Key, InputNode Value)>? Map => null;
    }
}
