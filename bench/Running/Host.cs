using System.Reflection;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using SchedBench.Planning;
using SchedBench.Results;
using SchedBench.Solvers.Engines;

namespace SchedBench.Running;

/// <summary>Describes this machine and this build, for the manifest.</summary>
internal static class Host
{
    public static HostRecord Current => field ??= Describe();

    public static Manifest NewManifest(string profile, string? file, IReadOnlyList<string> only, Plan plan, int workers)
    {
        // The SDK appends "+commit" when it builds in a checkout.
        var version = typeof(Host)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+');
        return new Manifest
        {
            Started = DateTimeOffset.UtcNow,
            Profile = profile,
            File = Path.GetFileName(file),
            Only = only,
            Workers = workers,
            Commit = version.ElementAtOrDefault(1),
            Libraries = new Dictionary<string, string>
            {
                ["schedbench"] = version[0],
                ["Google.OrTools"] = VersionOf("Google.OrTools"),
                ["HiGHS"] = EngineVersions.Highs,
                ["Perfolizer"] = VersionOf("Perfolizer"),
                ["ScottPlot"] = VersionOf("ScottPlot"),
            },
            Host = Current,
            Runtime = WorkerProcess.RuntimeSettings,
            Experiments = [.. plan.Experiments.Select(experiment => experiment.Record)],
        };
    }

    private static string VersionOf(string library) =>
        Assembly.Load(library).GetName().Version?.ToString(3) ?? "unknown";

    private static HostRecord Describe()
    {
        // The machine's own figures where Linux gives them, since a container or a batch job may be granted less.
        var cpuInfo = ReadProcFile("/proc/cpuinfo");
        var processor = cpuInfo["model name"].FirstOrDefault()
            ?? Environment.GetEnvironmentVariable("PROCESSOR_IDENTIFIER")
            ?? RuntimeInformation.ProcessArchitecture.ToString();
        var cores = cpuInfo.Contains("processor") ? cpuInfo["processor"].Count() : Environment.ProcessorCount;
        var bytes = Number.Parse(ReadProcFile("/proc/meminfo")["MemTotal"].FirstOrDefault()?.Split(' ')[0])?.Whole << 10
            ?? GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

        // Memory is left out of the fingerprint, since the kernel's figure moves from boot to boot. The model numbers
        // are in, since virtual machines give several generations of processor one name.
        string[] modelKeys = ["cpu family", "model", "CPU implementer", "CPU part"];
        var identity =
            $"{RuntimeInformation.OSArchitecture} {processor} {cores} "
            + $"{string.Join(' ', modelKeys.Select(key => cpuInfo[key].FirstOrDefault()))}";
        var fingerprint = "hw-" + Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(identity)))[..10];
        return new HostRecord(
            fingerprint, processor, cores, (long)Math.Round(bytes / (double)(1 << 30)),
            RuntimeInformation.OSDescription, RuntimeInformation.FrameworkDescription);
    }

    private static ILookup<string, string> ReadProcFile(string path) =>
        (File.Exists(path) ? File.ReadLines(path) : [])
        .Select(line => line.Split(':', 2, StringSplitOptions.TrimEntries))
        .Where(parts => parts.Length == 2)
        .ToLookup(parts => parts[0], parts => parts[1]);
}
