namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>
/// The flow that shares out a block's work among the intervals between its releases and completion times (the network
/// of Federgruen and Groenevelt, 1986). An interval has a node for each h with s_h > s_{h+1}. The node takes up to
/// (s_h − s_{h+1}) × length from each job whose window covers it, and h times that in all.
/// </summary>
/// <remarks>
/// Jobs are added one at a time along shortest augmenting paths. A general max-flow code would need whole numbers
/// and all O(n²m) arcs, and would give one cut. Here only arcs with flow are stored, and each job that does not fit
/// gives a cut of its own. Jobs count from the block's first.
/// </remarks>
internal sealed class WorkNetwork
{
    private const double Rounding = 1e-13;
    private const int None = -1;

    private readonly int levels;
    private readonly Node[] nodes;
    private readonly JobState[] jobs;
    private readonly SkipSet withRoom, unvisited;
    private readonly List<int> reached = [];
    private Arc[] arcs;
    private int arcCount, search;

    // The job being placed, its work that is not placed yet, and how much of that is only rounding.
    private int root;
    private double left, negligible;

    public WorkNetwork(Sequence sequence, Block block, double[] delays)
    {
        var origin = sequence.FirstRelease[block.First];
        var windows = new double[2 * block.Count];
        for (var (j, completion) = (0, 0.0); j < block.Count; j++)
        {
            var index = block.First + j;
            completion = Math.Max(completion, sequence.Span(origin, sequence.Anchor[index]) + delays[index]);
            (windows[2 * j], windows[2 * j + 1]) = (sequence.Span(origin, sequence.Jobs[index].Release), completion);
        }

        Times = SortDistinct([.. windows]);
        var drops = SpeedDrops(sequence.Speeds.AsSpan(0, Math.Min(sequence.Speeds.Length, block.Count)));
        levels = drops.Count;
        nodes = new Node[checked((Times.Length - 1) * levels)];
        for (var node = 0; node < nodes.Length; node++)
        {
            var (machines, drop) = drops[node % levels];
            var share = drop * (Times[node / levels + 1] - Times[node / levels]);
            nodes[node] = new Node { Share = share, Room = machines * share, FirstArc = None };
        }

        jobs = new JobState[block.Count];
        for (var j = 0; j < jobs.Length; j++)
        {
            jobs[j].Work = sequence.Work[block.First + j];
            jobs[j].FirstNode = levels * Array.BinarySearch(Times, windows[2 * j]);
            jobs[j].EndNode = levels * Array.BinarySearch(Times, windows[2 * j + 1]);
        }

        (withRoom, unvisited, arcs) = (new(nodes.Length), new(nodes.Length), new Arc[2 * nodes.Length + 1]);
    }

    /// <summary>The ends of the intervals, in scaled time since the block's first release.</summary>
    public double[] Times { get; }

    /// <summary>
    /// After <see cref="Place"/> has left work over: jobs that together need more than their windows hold.
    /// </summary>
    public IReadOnlyList<int> Overloaded => reached;

    /// <summary>Arcs tried so far.</summary>
    public long Steps { get; private set; }

    /// <summary>Places as much of a job as fits, early if it can, and returns the work that is left over.</summary>
    public double Place(int job)
    {
        (root, left, negligible) = (job, jobs[job].Work, Rounding * jobs[job].Work);
        Drain(job);
        while (left > negligible)
        {
            if (Search(skipsSpent: true))
                continue;

            // No later path can lead through these jobs either. The cut includes those that were spent before.
            foreach (var member in reached)
                jobs[member].IsSpent = true;
            Search(skipsSpent: false);
            return left;
        }

        return 0;
    }

    /// <summary>The work that each job does in an interval.</summary>
    public List<(int Job, double Work)> WorkIn(int interval)
    {
        List<(int Job, double Work)> shares = [];
        foreach (var node in nodes.AsSpan(interval * levels, levels))
        {
            for (var arc = node.FirstArc; arc != None; arc = arcs[arc].Next)
            {
                var (job, index) = (arcs[arc].Job, 0);
                while (index < shares.Count && shares[index].Job != job)
                    index++;
                if (index == shares.Count)
                    shares.Add((job, 0));
                shares[index] = (job, shares[index].Work + arcs[arc].Flow);
            }
        }

        return shares;
    }

    private static double[] SortDistinct(double[] times)
    {
        Array.Sort(times);
        var count = 1;
        foreach (var time in times)
        {
            if (time > times[count - 1])
                times[count++] = time;
        }

        return times[..count];
    }

    private static List<(int Machines, double Drop)> SpeedDrops(ReadOnlySpan<double> speeds)
    {
        List<(int, double)> drops = [];
        for (var h = 1; h <= speeds.Length; h++)
        {
            if (speeds[h - 1] - (h < speeds.Length ? speeds[h] : 0) is > 0 and var drop)
                drops.Add((h, drop));
        }

        return drops;
    }

    /// <summary>
    /// Looks breadth first for chains of jobs, each making way for the one before, that end at a node with room.
    /// Returns whether it moved any work.
    /// </summary>
    private bool Search(bool skipsSpent)
    {
        unvisited.RestoreAll();
        reached.Clear();
        reached.Add(root);
        jobs[root].Search = ++search;
        var hasMoved = false;
        for (var next = 0; next < reached.Count && !hasMoved; next++)
        {
            var job = reached[next];
            for (var node = unvisited.From(jobs[job].FirstNode);
                node < jobs[job].EndNode;
                node = unvisited.From(node + 1))
            {
                if (!CanSend(job, node))
                    continue;
                unvisited.Strike(node);
                for (var arc = nodes[node].FirstArc; arc != None; arc = arcs[arc].Next)
                {
                    var other = arcs[arc].Job;
                    ref var state = ref jobs[other];
                    if (state.Search == search || (state.IsSpent && skipsSpent))
                        continue;
                    (state.Search, state.YieldsTo, state.YieldsAt) = (search, job, node);
                    reached.Add(other);
                    hasMoved |= !state.IsSpent && Drain(other);
                    if (left <= negligible)
                        return true;
                }
            }
        }

        return hasMoved;
    }

    /// <summary>Moves work along the chain that ends at a job, into the nodes with room in that job's window.</summary>
    private bool Drain(int last)
    {
        var (limit, moved) = (0.0, 0.0);
        for (var node = withRoom.From(jobs[last].FirstNode); node < jobs[last].EndNode; node = withRoom.From(node + 1))
        {
            if (!CanSend(last, node))
                continue;
            if (moved == 0 && (limit = Bottleneck(last)) <= 0)
                return false;
            var amount = Math.Min(limit - moved, Math.Min(nodes[node].Room, nodes[node].Share - Flow(last, node)));
            var isLast = amount == limit - moved;
            moved = isLast ? limit : moved + amount;
            Send(last, node, amount);
            if ((nodes[node].Room -= amount) <= Rounding * nodes[node].Share)
                withRoom.Strike(node);
            if (isLast)
                break;
        }

        for (var job = last; job != root && moved > 0; job = jobs[job].YieldsTo)
        {
            Send(job, jobs[job].YieldsAt, -moved);
            Send(jobs[job].YieldsTo, jobs[job].YieldsAt, moved);
        }

        left -= moved;
        return moved > 0;
    }

    private double Bottleneck(int last)
    {
        var amount = left;
        for (var job = last; job != root; job = jobs[job].YieldsTo)
        {
            var node = jobs[job].YieldsAt;
            amount = Math.Min(amount, Math.Min(Flow(job, node), nodes[node].Share - Flow(jobs[job].YieldsTo, node)));
        }

        return amount;
    }

    private bool CanSend(int job, int node)
    {
        Steps++;
        return Flow(job, node) < (1 - Rounding) * nodes[node].Share;
    }

    private double Flow(int job, int node) => LinkTo(job, node) is var arc and not None ? arcs[arc].Flow : 0;

    private void Send(int job, int node, double amount)
    {
        if (arcCount == arcs.Length)
            Array.Resize(ref arcs, 2 * arcCount);
        ref var link = ref LinkTo(job, node);
        if (link == None)
            arcs[link = arcCount++] = new Arc { Job = job, Next = None };
        if ((arcs[link].Flow += amount) <= Rounding / 100 * jobs[job].Work)
            link = arcs[link].Next;
    }

    /// <summary>The link of the node's list that leads to the job's arc, or else the list's end.</summary>
    private ref int LinkTo(int job, int node)
    {
        ref var link = ref nodes[node].FirstArc;
        while (link != None && arcs[link].Job != job)
            link = ref arcs[link].Next;
        return ref link;
    }

    private struct Node
    {
        public double Share, Room;
        public int FirstArc;
    }

    private struct Arc
    {
        public double Flow;
        public int Job, Next;
    }

    private struct JobState
    {
        public double Work;
        public int FirstNode, EndNode, Search, YieldsTo, YieldsAt;
        public bool IsSpent;
    }
}
