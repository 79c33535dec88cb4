using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;

namespace SchedBench.Slurm;

/// <summary>What the user asked of the cluster.</summary>
/// <param name="Options">For sbatch.</param>
/// <param name="MaxTasks">Within the cluster's limit on job arrays.</param>
internal sealed record SlurmSettings(IReadOnlyList<string> Options, int MaxTasks);

/// <summary>
/// Slurm's commands. Jobs are known by a name that belongs to their run, so even a schedbench that was killed before
/// sbatch answered leaves nothing that the next one cannot find.
/// </summary>
internal static partial class SlurmClient
{
    /// <summary>The most tasks that one job array may have.</summary>
    public static long ArrayLimit()
    {
        var limits = ArrayLimits().Matches(Call("scontrol", ["show", "config"]))
            .Select(match => Number.Parse(match.Groups[1].Value)?.Whole);
        return limits.Min() is > 0 and var limit
            ? limit
            : throw new InputException(
                "--slurm", "this cluster allows no job arrays. Run with --workers inside one job instead.");
    }

    /// <summary>Submits a job array. Each task runs the command, with its number as one more argument.</summary>
    /// <param name="logFolder">Gets task-N.log for each task.</param>
    public static void Submit(
        string jobName, IEnumerable<string> command, int tasks, int atOnce, string logFolder,
        IEnumerable<string> options)
    {
        var script = $"#!/bin/sh\nexec {string.Join(' ', command.Select(Quote))} \"$SLURM_ARRAY_TASK_ID\"\n";
        var log = Path.Combine(logFolder.Replace("%", "%%", StringComparison.Ordinal), "task-%a.log");

        // A later option wins, so what the run depends on comes after the user's.
        Call(
            "sbatch",
            [$"--output={log}", .. options, $"--job-name={jobName}", $"--array=0-{tasks - 1}%{atOnce}", "--no-requeue"],
            script);
    }

    /// <summary>The state of each task that has not ended, such as PENDING or RUNNING.</summary>
    public static string[] LiveTasks(string jobName) =>
        Call("squeue",
            ["--noheader", "--all", "--array", $"--user={Environment.UserName}", $"--name={jobName}", "--format=%T"])
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    public static void Cancel(string jobName) =>
        Call("scancel", [$"--user={Environment.UserName}", $"--name={jobName}"]);

    private static string Quote(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    private static string Call(string program, IEnumerable<string> arguments, string input = "")
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A user's own defaults for these two would change which jobs they see.
        foreach (var name in start.Environment.Keys.Where(name => name.Split('_')[0] is "SQUEUE" or "SCANCEL").ToList())
            start.Environment.Remove(name);

        using var process = Start(start);
        var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        try
        {
            process.StandardInput.Write(input);
            process.StandardInput.Close();
        }
        catch (IOException)
        {
            // It gave up before reading; its exit status and message say why.
        }

        process.WaitForExit();
        return process.ExitCode == 0
            ? output.Result
            : throw new InputException($"--slurm: {program} failed", error.Result.Trim());
    }

    private static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception)
        {
            throw new InputException(
                "--slurm",
                $"{start.FileName} is not on the PATH. Run this on a cluster's login node, or use --workers.");
        }
    }

    [GeneratedRegex(@"(?:MaxArraySize\s*=\s*|max_array_tasks=)(\d+)")]
    private static partial Regex ArrayLimits();
}
