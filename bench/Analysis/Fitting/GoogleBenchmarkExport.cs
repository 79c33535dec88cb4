using static SchedBench.Analysis.Dataset;

namespace SchedBench.Analysis;

/// <summary>
/// Reads Google Benchmark's JSON. A run's arguments are in its name, as in <c>BM_Sort/1024/threads:4</c>.
/// </summary>
internal static class GoogleBenchmarkExport
{
    // Parts of a name that say how it was timed, not what.
    private static readonly string[] Controls =
        ["repeats", "iterations", "min_time", "min_warmup_time", "real_time", "manual_time", "process_time"];

    private static readonly string[] Bookkeeping =
        ["family_index", "per_family_instance_index", "repetitions", "repetition_index", "threads"];

    // Aggregates stand in only where the repetitions were not exported.
    private static readonly string[] KindsByPreference = ["", "median", "mean"];

    public static Dataset Read(InputNode benchmarks)
    {
        var cases =
            from run in benchmarks.Items()
            let identity = Identify(run)
            where KindsByPreference.Contains(identity.Aggregate)
            group (Run: run, identity.Aggregate) by identity.Name into runs
            let kind = KindsByPreference.First(kind => runs.Any(each => each.Aggregate == kind))
            let chosen = runs.Where(each => each.Aggregate == kind).Select(each => each.Run).ToList()
            let skipped = chosen.Any(run => Member(run, "skipped")?.Flag() == true)
            let failed = chosen.Any(run => Member(run, "error_occurred")?.Flag() == true)
            let samples = failed || skipped ? [] : chosen.ConvertAll(Sample)
            select new ExportedCase(chosen[0].Place, ParametersIn(runs.Key), [], samples, skipped);
        return new ExportDataset(benchmarks.Place, [.. cases], ["name"]);
    }

    // Older versions mark an aggregate only by a suffix on its name.
    private static (string Name, string Aggregate) Identify(InputNode run)
    {
        var name = Member(run, "name")?.Text() ?? throw run.Error("'name' is missing. Export the results again.");
        var suffix = name[(name.LastIndexOf('_') + 1)..];
        var aggregate = Member(run, "aggregate_name")?.Text()
            ?? (Member(run, "run_type") is null && suffix is "mean" or "median" or "stddev" or "cv" or "BigO" or "RMS"
            ? suffix : "");
        var ending = $"_{aggregate}";
        return (Member(run, "run_name")?.Text()
            ?? (aggregate.Length > 0 && name.EndsWith(ending, StringComparison.Ordinal)
            ? name[..^ending.Length] : name), aggregate);
    }

    private static Dictionary<string, string> ParametersIn(string name)
    {
        var parts = name.Split('/');
        var (parameters, unnamed) = (new Dictionary<string, string> { ["name"] = parts[0] }, 0);
        foreach (var part in parts.Skip(1).Where(part => !Controls.Contains(part.Split(':')[0])))
        {
            if (Number.Parse(part) is not null)
                parameters[++unnamed switch { 1 => "n", 2 => "m", _ => $"arg{unnamed}" }] = part;
            else if (part.Split(':') is [var key, var value] && Number.Parse(value) is not null)
                parameters[key] = value;
            else
                parameters["name"] += $"/{part}";
        }

        return parameters;
    }

    private static Dictionary<string, Number> Sample(InputNode run)
    {
        var unit = Member(run, "time_unit")?.Choice("ns", "us", "ms", "s");
        var nanoseconds = unit switch { "s" => 1e9, "ms" => 1e6, "us" => 1e3, _ => 1 };
        var sample = new Dictionary<string, Number>();
        foreach (var (key, value) in run.Entries())
        {
            if (!Bookkeeping.Contains(key) && Number.Parse(value.Scalar) is { } number)
                sample[key] = key is "real_time" or "cpu_time" ? number.ToDouble() * nanoseconds : number;
        }

        if (sample.TryGetValue("real_time", out var time))
            (sample["seconds"], sample["time"]) = (time.ToDouble() / 1e9, time);
        return sample;
    }
}
