using static System.Runtime.InteropServices.CollectionsMarshal;

namespace SchedBench.Solvers.EqualPreemptive;

/// <summary>
/// Collects when the jobs of all groups run, and chooses their machines at the end. A job keeps its machine for as long
/// as it runs, so it is preempted only where it has to wait.
/// </summary>
internal sealed class Timetable(ReleaseOrder order, int machines)
{
    // Jobs start in release order, so only the other pieces need sorting. A job that an LP placed has no first run
    // here.
    private readonly (double Start, double End)[] firstRuns = new (double, double)[order.Jobs.Length];
    private readonly List<Piece<double>> others = [];
    private int firstRunCount;

    /// <summary>Adds the schedule of the next group, and returns its flow time.</summary>
    public double Add(Group group)
    {
        var flowTime = 0.0;
        for (var j = 0; j < group.Count; j++)
        {
            var times = group.Switches(j);
            firstRuns[group.First + j] = (group.Time(times[0]), group.Time(times[1]));
            for (var k = 2; k < times.Length; k += 2)
                others.Add(new(order.Jobs[group.First + j], 0, group.Time(times[k]), group.Time(times[k + 1])));
            flowTime += group.End(j) - group.Release(j);
        }

        firstRunCount += group.Count;
        return group.Duration(flowTime);
    }

    /// <summary>Adds pieces that come job by job, each job's in time order, whatever machines they name.</summary>
    public void Add(List<Piece<double>> pieces)
    {
        foreach (var piece in pieces)
        {
            if (others is [.., var last] && last.Job == piece.Job && last.End >= piece.Start)
                others[^1] = last with { End = piece.End };
            else
                others.Add(piece);
        }
    }

    /// <summary>Gives each piece, by rising start, the machine that has been free the longest.</summary>
    public Schedule AssignMachines()
    {
        var rest = AsSpan(others);
        others.ConvertAll(piece => piece.Start).ToArray().AsSpan().Sort(rest);
        var pieces = GC.AllocateUninitializedArray<Piece<double>>(firstRunCount + rest.Length);
        var free = new FreeMachines(Math.Min(machines, firstRuns.Length));
        for (int j = 0, other = 0, placed = 0; placed < pieces.Length; placed++)
        {
            while (j < firstRuns.Length && firstRuns[j].End == 0)
                j++;
            var isFirstRun = j < firstRuns.Length && (other == rest.Length || firstRuns[j].Start <= rest[other].Start);
            var piece = isFirstRun ? new(order.Jobs[j], 0, firstRuns[j].Start, firstRuns[j].End) : rest[other];
            pieces[placed] = piece with { Machine = free.TakeUntil(piece.End) };
            (j, other) = isFirstRun ? (j + 1, other) : (j, other + 1);
        }

        return Schedule.Of(pieces);
    }

    // A ring of the machines by the time they fall free. Pieces end almost in the order they start, so few entries
    // move.
    private sealed class FreeMachines(int count)
    {
        private readonly (double Time, int Machine)[] ring =
            [.. Enumerable.Range(0, count).Select(machine => (0.0, machine))];
        private int head;

        public int TakeUntil(double end)
        {
            var (place, machine) = (head, ring[head].Machine);
            head = head + 1 == ring.Length ? 0 : head + 1;
            while (place != head)
            {
                var before = (place == 0 ? ring.Length : place) - 1;
                if (ring[before].Time <= end)
                    break;
                (ring[place], place) = (ring[before], before);
            }

            ring[place] = (end, machine);
            return machine;
        }
    }
}
