using System.Text.Encodings.Web;
using System.Text.Json;

namespace SchedBench.Results;

/// <summary>manifest.json: what a run measured, with what code, on what machine.</summary>
internal sealed record Manifest
{
    public const int CurrentFormat = 1;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        RespectNullableAnnotations = true,
    };

    public int FormatVersion { get; init; } = CurrentFormat;

    public required DateTimeOffset Started { get; init; }

    /// <summary>Null until every row is in.</summary>
    public DateTimeOffset? Finished { get; init; }

    public required string Profile { get; init; }

    /// <summary>The name of the experiment file, or null for the built-in one.</summary>
    public string? File { get; init; }

    /// <summary>The experiments chosen with <c>--only</c>; empty for all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>How many instances were solved at once; under Slurm, how many at most.</summary>
    public int Workers { get; init; } = 1;

    /// <summary>The options passed on to sbatch, or null for a run on this machine.</summary>
    public IReadOnlyList<string>? SlurmOptions { get; init; }

    /// <summary>The commit that schedbench was built from, if it was built in a checkout.</summary>
    public string? Commit { get; init; }

    /// <summary>The version of schedbench and of each library that bears on the results.</summary>
    public required IReadOnlyDictionary<string, string> Libraries { get; init; }

    public required HostRecord Host { get; init; }

    /// <summary>The settings of the workers' runtime.</summary>
    public required IReadOnlyDictionary<string, string> Runtime { get; init; }

    public required IReadOnlyList<ExperimentRecord> Experiments { get; init; }

    public static Manifest ReadFile(string path)
    {
        try
        {
            using var document = JsonDocument.Parse(TextFile.ReadUtf8(path));
            if (document.RootElement is { ValueKind: JsonValueKind.Object } root
                && root.TryGetProperty("formatVersion", out var version) && version.ValueKind == JsonValueKind.Number
                && version.GetDouble() > CurrentFormat)
            {
                throw new InputException(
                    path,
                    $"it has format {version}, and this schedbench reads up to {CurrentFormat}. Upgrade schedbench.");
            }

            return document.Deserialize<Manifest>(Json) ?? throw new JsonException("It is empty.");
        }
        catch (JsonException exception)
        {
            throw new InputException(
                path, $"this is not the manifest of a run. {exception.Message} Restore it, or name another folder.");
        }
    }

    /// <summary>Those with <c>timing: single</c>, whose times are too rough to compare between runs.</summary>
    public HashSet<string> UntimedExperiments() =>
        [.. from experiment in Experiments where experiment.SingleTiming select experiment.Name];

    public void WriteFile(string path) => AtomicFile.WriteText(path, JsonSerializer.Serialize(this, Json) + "\n");

    /// <summary>
    /// The name of an experiment that the two do not measure alike, or null if they plan the same rows.
    /// </summary>
    public string? FindDifferentExperiment(Manifest other)
    {
        for (var index = 0; index < Math.Max(Experiments.Count, other.Experiments.Count); index++)
        {
            var (ours, theirs) = (Experiments.ElementAtOrDefault(index), other.Experiments.ElementAtOrDefault(index));
            if (JsonSerializer.Serialize(ours?.WithoutPresentation(), Json) != JsonSerializer.Serialize(
                theirs?.WithoutPresentation(), Json))
            {
                return (ours ?? theirs)!.Name;
            }
        }

        return null;
    }
}

/// <summary>The machine of a run. The fingerprint depends on the hardware alone, not on a name or a boot.</summary>
internal sealed record HostRecord(
    string Fingerprint, string Processor, int Cores, long MemoryGiB, string System, string Framework);
