using System.Runtime.InteropServices;
using SchedBench.Solvers.Engines;

namespace SchedBench.Solvers.OrderedCompletion;

/// <summary>A slip in the paper's text or in its reading, which <see cref="PaperLp"/> can leave in.</summary>
internal enum Misprint
{
    None,

    /// <summary>k starts at 1 in (2.5) and (2.6), so nothing limits the work before C(i,1).</summary>
    RangeOfK,

    /// <summary>The horizon is max r + Σp even where a due date or deadline lies beyond it.</summary>
    Horizon,

    /// <summary>Section 3 takes v(j) from the due date, and (3.8) then sums from there.</summary>
    StartAtDue,

    /// <summary>The objective is section 3's formula for a schedule's T_j, which lacks the max of (3.8).</summary>
    ClosedTardiness,
}

/// <summary>
/// Program (2.2) to (2.12) of Kravchenko and Werner, with O(mn²z) rows and columns. The dates b cut time into
/// intervals. In interval i, job j may run until C(i,j), and v is its work on one machine between C(i,k) and C(i,k+1).
/// </summary>
/// <remarks>
/// Time starts at the first release, and C(i,k) is measured from b_i. The variables that (2.8) sets to zero are left
/// out. The max of (2.9) is two inequalities, which is the same since F never falls.
/// </remarks>
internal sealed class PaperLp : IFormulation
{
    private readonly Sequence jobs;
    private readonly IReadOnlyList<double?> dueDates;
    private readonly Misprint misprint;
    private readonly double[] b;
    private readonly double lastLength;
    private readonly int n, m;

    /// <param name="dueDates">In the order of completion.</param>
    public PaperLp(Sequence jobs, IReadOnlyList<double?> dueDates, Misprint misprint)
    {
        (this.jobs, this.dueDates, this.misprint, n, m) = (jobs, dueDates, misprint, jobs.Count, jobs.Speeds.Length);
        var dates = jobs.Jobs.Select(job => job.Release).Concat(dueDates.OfType<double>()).Concat(jobs.Deadline);
        b = [.. dates.Where(date => date >= jobs.FirstRelease[0] && double.IsFinite(date)).Distinct().Order()];

        // The paper supposes that max r + Σp lies past b_z. Where it does not, any later time will do.
        lastLength = jobs.Span(b[^1], jobs.Anchor[^1]) + jobs.Work.Sum();
        if (misprint != Misprint.Horizon)
            lastLength = Math.Max(lastLength, 1);
    }

    public int Z => b.Length;

    public (double Rows, double Columns) Size()
    {
        var slices = Enumerable.Range(0, n).Sum(j => (j + 1.0) * (EndOfWindow(j) - V(j)));
        return (slices + (m + 2.0) * n * b.Length, m * slices + (n + 1.0) * b.Length);
    }

    public void AddTo(LinearModel model, SolveContext context)
    {
        var (work, lengths) = (new Terms(n), new Terms(n));
        for (var i = 0; i < b.Length && !context.IsOutOfTime; i++)
        {
            var length = i + 1 < b.Length ? jobs.Span(b[i], b[i + 1]) : lastLength;
            var isOpen = Enumerable.Range(0, n).Select(j => V(j) <= i && i < EndOfWindow(j)).ToArray();

            // (2.3) and (2.4). Job j counts from 0, so its own time is C(i,j+1), in column c + j + 1.
            var c = model.AddColumn(0, 0);
            for (var j = 0; j < n; j++)
            {
                model.AddColumn();
                model.AddRow(0, isOpen[j] ? LinearModel.Infinity : 0, (c + j + 1, 1), (c + j, -1));
                if (isOpen[j] && !(misprint is Misprint.StartAtDue or Misprint.ClosedTardiness && b[i] < dueDates[j]))
                    lengths.Add(j, c + j + 1, -1);
            }

            model.AddAtMost(length, (c + n, 1));
            for (var k = 0; k < n; k++)
                AddSlice(model, k, c + k, isOpen, work);
        }

        for (var j = 0; j < n; j++)
        {
            model.AddEqual(jobs.Work[j], work.Of(j));  // (2.7)
            lengths.Add(j, j, 1);
            var from = jobs.Jobs[j].Release;
            if (misprint == Misprint.ClosedTardiness)
            {
                (from, model.ColumnLower[j]) = (Math.Max(from, dueDates[j] ?? from), -LinearModel.Infinity);
                if (j < n - 1)
                    model.RowUpper[j] = LinearModel.Infinity;
            }

            model.AddAtLeast(jobs.Span(jobs.Anchor[j], from), lengths.Of(j));  // (2.9)
        }
    }

    /// <summary>The work between C(i,k), which is in column <paramref name="start"/>, and C(i,k+1).</summary>
    private void AddSlice(LinearModel model, int k, int start, bool[] isOpen, Terms work)
    {
        var isLimited = k > 0 || misprint != Misprint.RangeOfK;
        var firstColumn = model.Columns;
        List<(int, double)> row = [];
        for (var j = k; j < n; j++)
        {
            if (!isOpen[j])
                continue;
            for (var q = 0; q < m; q++)
            {
                var v = model.AddColumn();
                work.Add(j, v, 1);
                row.Add((v, 1 / jobs.Speeds[q]));
            }

            FitInSlice();  // (2.5)
        }

        for (var q = 0; q < m && model.Columns > firstColumn; q++)
        {
            for (var v = firstColumn + q; v < model.Columns; v += m)
                row.Add((v, 1 / jobs.Speeds[q]));
            FitInSlice();  // (2.6)
        }

        void FitInSlice()
        {
            row.AddRange((start + 1, -1), (start, 1));
            if (isLimited)
                model.AddAtMost(0, CollectionsMarshal.AsSpan(row));
            row.Clear();
        }
    }

    private int V(int j) => Array.BinarySearch(b, jobs.Jobs[j].Release);

    // The paper's u(j) + 1.
    private int EndOfWindow(int j) =>
        double.IsFinite(jobs.Deadline[j]) ? Array.BinarySearch(b, jobs.Deadline[j]) : b.Length;
}
