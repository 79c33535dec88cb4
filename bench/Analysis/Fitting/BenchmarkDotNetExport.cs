using System.Text.RegularExpressions;
using static SchedBench.Analysis.Dataset;

namespace SchedBench.Analysis;

/// <summary>Reads BenchmarkDotNet's JSON, full or brief. Its times are nanoseconds for one operation.</summary>
internal static partial class BenchmarkDotNetExport
{
    private static readonly string[] Groups = ["Namespace", "Type", "Method", "Job"];

    // "Sorts.Quick: ShortRun(IterationCount=3) [N=100]". A method's description is in quotes, and may have a colon too.
    [GeneratedRegex(@"^[^':]*(?:'.*?')?: (.*?)( \[.*\])?$")]
    private static partial Regex JobInDisplayInfo { get; }

    [GeneratedRegex(@"(?:&|, )(?=\w+=)")]
    private static partial Regex BetweenParameters { get; }

    public static Dataset Read(InputNode benchmarks)
    {
        var cases = benchmarks.Items().Select(ReadCase).ToList();
        bool Varies(string name) => cases.DistinctBy(each => each.Parameters[name]).Skip(1).Any();
        return new ExportDataset(benchmarks.Place, cases, [.. Groups.Where(name => name == "Method" || Varies(name))]);
    }

    private static ExportedCase ReadCase(InputNode benchmark)
    {
        var parameters = new Dictionary<string, string>
        {
            ["Namespace"] = Member(benchmark, "Namespace")?.Text() ?? "",
            ["Type"] = Member(benchmark, "Type")?.Text() ?? "",
            ["Method"] = Member(benchmark, "Method")?.Text()
                ?? throw benchmark.Error("'Method' is missing. Export the results again."),
            ["Job"] = JobInDisplayInfo.Match(Member(benchmark, "DisplayInfo")?.Text() ?? "").Groups[1].Value,
        };
        foreach (var assignment in BetweenParameters.Split(Member(benchmark, "Parameters")?.Text() ?? ""))
        {
            if (assignment.Split('=', 2) is [var name, var value])
                parameters.TryAdd(name, value);
        }

        var statistics = Member(benchmark, "Statistics");
        var summary = new Dictionary<string, Number>();
        foreach (var name in (string[])["Mean", "Median", "Min", "Max"])
        {
            if (Member(statistics, name) is { } time)
                summary[name] = time.Number();
        }

        if (Member(Member(benchmark, "Memory"), "BytesAllocatedPerOperation") is { } bytes)
            summary["allocated_bytes"] = bytes.Number();

        var times = Member(statistics, "OriginalValues") ?? Member(statistics, "Median") ?? Member(statistics, "Mean");
        return new(benchmark.Place, parameters, summary,
            [.. (times is null ? [] : times.List ?? [times]).Select(time => Sample(time.Number().ToDouble()))]);
    }

    private static Dictionary<string, Number> Sample(double nanoseconds) =>
        new() { ["seconds"] = nanoseconds / 1e9, ["time"] = nanoseconds };
}
