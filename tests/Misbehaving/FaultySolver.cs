using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Misbehaving;

/// <summary>Runs all jobs on one machine in the input's order, and commits the fault that its option names.</summary>
public sealed partial class FaultySolver : Solver<EqualTailsInstance>
{
    private static readonly Parameter<string> Fault =
        new Parameter<string>("fault", "what to do wrong", node => node.Text()).OrElse("none");
    private static readonly Parameter<long> From =
        Parameter.Whole("from", "the fewest jobs at which to do it", 1).OrElse(1);

    // Damage to the process that shows only in a later, honest solve.
    private static bool isPoisoned;

    public override string Name => "faulty";

    public override IReadOnlyList<Parameter> Options => [Fault, From];

    public override IReadOnlyList<Column> Counters => [new("seconds", "not the harness's"), new("tries", "its own")];

    protected override Solution Solve(EqualTailsInstance instance, SolveContext context)
    {
        if (instance.Form != UrgencyForm.Tail)
            return Solution.Unsupported("it needs tails");

        var pieces = new Piece<long>[instance.JobCount];
        for (var job = 0; job < pieces.Length; job++)
        {
            var start = Math.Max(instance.Releases[job], job == 0 ? 0 : pieces[job - 1].End);
            pieces[job] = new(job, 0, start, start + instance.Length);
        }

        var honest = new Solution(Status.Feasible) { Schedule = Schedule.Of(pieces) };
        switch (instance.JobCount < context.Options.Get(From) ? "none" : context.Options.Get(Fault))
        {
            case "overlap":
                pieces[^1] = pieces[0] with { Job = pieces.Length - 1 };
                return honest;
            case "short-length":
                pieces[^1] = pieces[^1] with { End = pieces[^1].Start + (ushort)instance.Length };
                return honest;
            case "optimal":
                return honest with { Status = Status.Optimal };
            case "infeasible":
                return Solution.Infeasible();
            case "skipped":
                return new Solution(Status.Skipped);
            case "counters":
                return honest with
                {
                    Counters = new() { ["seconds"] = 1234, ["n"] = 1234, ["gap"] = 1234, ["work"] = 7, ["tries"] = 8 },
                };
            case "throw":
                throw new InvalidOperationException("out of ideas");
            case "noise":
                Console.WriteLine("{\"managed\": " + Console.ReadLine());
                _ = Write(1, "native\n"u8, 7);
                return honest;
            case "loop":
                while (true)
                    Thread.Sleep(1);
            case "native-hang":
                while (true)
                    _ = Pause();
            case "native-memory":
                Leak(mebibytes: 600);
                Thread.Sleep(Timeout.Infinite);
                return honest;
            case "leak":
                Leak(mebibytes: 200);
                return honest;
            case "poison":
                isPoisoned = true;
                return honest;
            case "overflow":
                return honest with { Bound = (long)Recurse(0) };
            case "detach-and-exit":
                Process.Start(
                    "sh", ["-c", "setsid sleep 600 & echo $! > $0", Environment.GetEnvironmentVariable("PID_FILE")!])
                        .WaitForExit();
                Exit(9);
                return honest;
            case "exit":
            case "none" when isPoisoned:
                Exit(9);
                return honest;
            default:
                return honest;
        }
    }

    private static unsafe void Leak(int mebibytes) =>
        NativeMemory.Fill(NativeMemory.Alloc((nuint)mebibytes << 20), (nuint)mebibytes << 20, 1);

    private static int Recurse(int depth) => depth < 0 ? 0 : Recurse(depth + 1) / 2 + 1;

    [LibraryImport("libc", EntryPoint = "write")]
    private static partial nint Write(int descriptor, ReadOnlySpan<byte> bytes, nint count);

    [LibraryImport("libc", EntryPoint = "pause")]
    private static partial int Pause();

    [LibraryImport("libc", EntryPoint = "_exit")]
    private static partial void Exit(int status);
}
