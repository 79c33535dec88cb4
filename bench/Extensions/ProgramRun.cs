using System.ComponentModel;
using System.Diagnostics;
using SchedBench.Running;

namespace SchedBench.Extensions;

/// <summary>One run of an external program, inside a worker. Nothing that the program started outlives it.</summary>
internal sealed class ProgramRun
{
    // Memory is looked at often at first, so that a short run has a peak too.
    private const int LongestPauseMilliseconds = 10;

    // Only where orphans cannot be ended can one of them keep a pipe open.
    private static readonly TimeSpan PipePatience = TimeSpan.FromSeconds(2);

    private volatile bool isCutOff;

    /// <summary>Why the program gave no answer, or null if it ended by itself with status 0.</summary>
    public Solution? Failure { get; private set; }

    /// <summary>From its start to its exit, or the time limit if it was killed for passing that.</summary>
    public double Seconds { get; private set; }

    /// <summary>
    /// The greatest resident memory of all its processes together, or null if it was too quick to be seen.
    /// </summary>
    public long? Peak { get; private set; }

    public ReadOnlyMemory<byte> Output { get; private set; }

    public string ErrorTail { get; private set; } = "";

    public static ProgramRun Of(ExternalProgram program, byte[] input, SolveLimits limits, long outputLimit)
    {
        var run = new ProgramRun();
        using var process = new Process { StartInfo = StartInfo(program, limits) };
        try
        {
            run.Follow(process, input, limits, outputLimit);
        }
        catch (Win32Exception exception)
        {
            run.Failure = new Solution(Status.Crashed) { Reason = exception.Message };
        }

        return run;
    }

    /// <summary>Runs something harmless, so that compiling this class is no part of any program's time.</summary>
    public static void Rehearse() => Of(
        new ExternalProgram(
            SelfCommand.Words[0], [.. SelfCommand.Words.Skip(1), "--version"], Environment.CurrentDirectory),
        "\n"u8.ToArray(), new SolveLimits(Seconds: 60, Bytes: long.MaxValue), Limits.FileBytes);

    private static ProcessStartInfo StartInfo(ExternalProgram program, SolveLimits limits)
    {
        var start = new ProcessStartInfo(program.File, program.Arguments)
        {
            WorkingDirectory = program.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["PWD"] = program.Folder,
                ["SCHEDBENCH_TIME_LIMIT"] = ((Number)limits.Seconds).ToString(),
                ["SCHEDBENCH_MEMORY_LIMIT"] = $"{limits.Bytes >> 20}",
            },
        };

        // They would slow the start of a program that is itself written for .NET.
        foreach (var setting in WorkerProcess.RuntimeSettings.Keys)
            start.Environment.Remove(setting);
        return start;
    }

    // Threads of their own, since the pool may take its time to find one.
    private static Task Beside(Action action) => Task.Factory.StartNew(action, TaskCreationOptions.LongRunning);

    private static void Feed(Stream stdin, byte[] input)
    {
        try
        {
            using (stdin)
                stdin.Write(input);
        }
        catch (IOException)
        {
            // The program is free to ignore its input.
        }
    }

    private void Follow(Process process, byte[] input, SolveLimits limits, long outputLimit)
    {
        var strangers = ProcessTree.OwnChildren();
        var started = Stopwatch.GetTimestamp();
        process.Start();
        using var stdout = process.StandardOutput.BaseStream;
        using var stderr = process.StandardError;
        var feeding = Beside(() => Feed(process.StandardInput.BaseStream, input));
        var collecting = Beside(() => Collect(stdout, outputLimit));
        var tail = new OutputTail();
        var draining = tail.DrainBeside(stderr);

        for (var pause = 1;
            Failure is null && !isCutOff && !process.WaitForExit(Math.Min(pause, LongestPauseMilliseconds));
            pause++)
        {
            var resident = OperatingSystem.IsLinux()
                ? ProcessTree.Footprint(ProcessTree.OwnChildren().Except(strangers))
                : ProcessTree.Resident(process);
            Peak = resident > (Peak ?? 0) ? resident : Peak;
            Failure = limits.FindOverrun(SolveTimer.SecondsSince(started), resident);
        }

        Seconds = Failure?.Status == Status.Timeout ? limits.Seconds : SolveTimer.SecondsSince(started);
        ProcessGroup.End(process);
        ProcessGroup.EndOrphans(child => !strangers.Contains(child));
        Task.WaitAny([Task.WhenAll(feeding, collecting, draining)], PipePatience);

        ErrorTail = tail.Text;
        Failure ??= isCutOff ? Solution.Error($"its output was cut off at {outputLimit >> 20} MiB")
            : process.ExitCode == 0 ? null
            : new(Status.Crashed) { Reason = $"it ended with status {process.ExitCode}. {ErrorTail}".TrimEnd() };
    }

    private void Collect(Stream stdout, long limit)
    {
        var (output, buffer) = (new MemoryStream(), new byte[1 << 16]);
        for (int count; !isCutOff && (count = stdout.Read(buffer)) > 0;)
        {
            isCutOff = output.Length + count > limit;
            output.Write(buffer, 0, isCutOff ? 0 : count);
            Output = output.GetBuffer().AsMemory(0, (int)output.Length);
        }
    }
}
