using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace SchedBench.Running;

/// <summary>
/// Sees that no process is left behind. On Unix a worker leads a session of its own, so Ctrl-C reaches the parent
/// alone, and one signal ends the worker's group. On Linux, workers and their parent also adopt orphans, so that a
/// process which detaches itself from the group can still be found.
/// </summary>
internal static partial class ProcessGroup
{
    private const int KillSignal = 9;
    private const int SetChildSubreaper = 36;
    private const int WithoutWaiting = 1;

    // A process of another user, or one stuck in the kernel, cannot be ended at all.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    public static void Lead()
    {
        if (!OperatingSystem.IsWindows())
            _ = NewSession();
        AdoptOrphans();
    }

    public static void AdoptOrphans()
    {
        if (OperatingSystem.IsLinux())
            _ = Control(SetChildSubreaper, 1, 0, 0, 0);
    }

    public static bool IsInOwnSession(int process) => SessionOf(process) == SessionOf(0);

    /// <summary>Ends this process and all that it started at once, even in the middle of native code.</summary>
    public static void EndOwn()
    {
        KillChildren(_ => true);
        if (!OperatingSystem.IsWindows())
            _ = Signal(-Environment.ProcessId, KillSignal);
        Process.GetCurrentProcess().Kill();
    }

    /// <summary>Ends a child, its descendants and any group that it leads, and waits for the child.</summary>
    public static void End(Process child)
    {
        if (!OperatingSystem.IsLinux())
            KillPortably(child);
        else if (!child.HasExited)
            Kill(ProcessTree.WithDescendants([child.Id]));

        if (!OperatingSystem.IsWindows())
            _ = Signal(-child.Id, KillSignal);
        child.WaitForExit();
    }

    /// <summary>
    /// Ends adopted children, with their descendants. A child that a <see cref="Process"/> stands for must not count as
    /// one.
    /// </summary>
    public static void EndOrphans(Func<int, bool> isOrphan)
    {
        KillChildren(isOrphan);
        foreach (var orphan in ProcessTree.OwnChildren().Where(isOrphan))
            _ = Collect(orphan, 0, WithoutWaiting);
    }

    // Again and again, since a process may fork between the look and the signal.
    private static void KillChildren(Func<int, bool> which)
    {
        List<int> previous = [];
        for (var started = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(started) < Patience; Thread.Sleep(1))
        {
            var all = ProcessTree.WithDescendants(ProcessTree.OwnChildren().Where(which));
            var running = all.FindAll(ProcessTree.IsRunning);
            if (running.Count == 0 && all.SequenceEqual(previous))
                return;
            Kill(running);
            previous = all;
        }
    }

    private static void Kill(List<int> processes) => processes.ForEach(process => _ = Signal(process, KillSignal));

    private static void KillPortably(Process child)
    {
        try
        {
            child.Kill(entireProcessTree: true);
        }
        catch (Exception exception)
            when (exception is InvalidOperationException or AggregateException or Win32Exception)
        {
            // Some of them had ended already.
        }
    }

    [LibraryImport("libc", EntryPoint = "setsid")]
    private static partial int NewSession();

    [LibraryImport("libc", EntryPoint = "getsid")]
    private static partial int SessionOf(int process);

    [LibraryImport("libc", EntryPoint = "kill")]
    private static partial int Signal(int process, int signal);

    [LibraryImport("libc", EntryPoint = "prctl")]
    private static partial int Control(int option, nuint second, nuint third, nuint fourth, nuint fifth);

    [LibraryImport("libc", EntryPoint = "waitpid")]
    private static partial int Collect(int process, nint status, int options);
}
