using SchedBench.Results;

namespace SchedBench.Tests.Running;

public sealed class StoredRowTests : IDisposable
{
    private readonly Cli cli = new();

    [Fact]
    public void A_row_reads_back_whole_and_its_text_is_no_formula()
    {
        var row = RowOf(0, "=1+1", Status.Feasible, 9_007_199_254_740_993) with
        {
            Experiment = "a_b & <c>, \"d\"",
            Family = "'quoted",
            Reason = "@two\nlines",
            Bound = -0.25,
            KnownOptimum = KnownOptimum.Infeasible,
            Values = [new("seconds", 1.5e-7), new("odd name=", -3), new("status", 2)],
        };
        RowFormat.For([]).WriteFile(cli.PathTo("runs.csv"), [row]);

        Assert.Contains(",'=1+1,", cli.Read("runs.csv"));
        var copy = Assert.Single(RowFormat.ReadFile(cli.PathTo("runs.csv")));
        Assert.Equal(row with { Reason = "@two lines", Values = copy.Values }, copy);
        Assert.Equal(
            [1.5e-7, -3, 2, 5], new[] { "seconds", "odd name=", "status", "n" }.Select(column => copy[column]));
    }

    [Fact]
    public void A_damaged_file_of_rows_is_read_or_refused()
    {
        var path = cli.PathTo("runs.csv");
        RowFormat.For([]).WriteFile(path, [RowOf(0, "a", Status.Optimal, 7), RowOf(1, "b", Status.Timeout, null)]);
        Damage.AssertSurvived(cli.Read("runs.csv"), 1500, text =>
        {
            File.WriteAllBytes(path, text.Span);
            RowFormat.ReadFile(path);
        });
    }

    [Fact]
    public void A_checked_schedule_refutes_other_solvers_claims_on_its_instance_alone()
    {
        List<Row> rows =
        [
            RowOf(0, "honest", Status.Feasible, 9),
            RowOf(1, "boaster", Status.Optimal, 8),
            RowOf(2, "doubter", Status.Infeasible, null),
            RowOf(3, "bounder", Status.Timeout, null) with { Bound = 8L },
            RowOf(4, "best", Status.Optimal, 7),
            RowOf(5, "boaster", Status.Optimal, 8) with { Seed = 2 },
        ];
        CrossCheck.Apply(rows);
        Assert.Equal(
            [Status.Feasible, Status.Wrong, Status.Wrong, Status.Wrong, Status.Optimal, Status.Optimal],
            rows.Select(row => row.Status));
        Assert.Equal("it claims that 8 is optimal, but best has a checked schedule with 7", rows[1].Reason);
        Assert.Equal(2, rows[0]["excess"]);
    }

    [Fact]
    public void So_does_a_schedule_of_the_same_instance_in_another_experiment()
    {
        List<Row> rows =
        [
            RowOf(0, "boaster", Status.Optimal, 8),
            RowOf(1, "honest", Status.Feasible, 7) with { Experiment = "other" },
            RowOf(2, "boaster", Status.Optimal, 8) with { Experiment = "third", Problem = "equal-preemptive" },
        ];
        CrossCheck.Apply(rows);
        Assert.Equal([Status.Wrong, Status.Feasible, Status.Optimal], rows.Select(row => row.Status));
    }

    [Fact]
    public void A_file_cut_at_any_byte_gives_its_whole_lines()
    {
        var path = cli.PathTo("runs.csv");
        var row = RowOf(0, "a", Status.Error, null) with { Reason = "Σ, \"quoted\"…" };
        RowFormat.For([]).WriteFile(path, [row, row with { Cell = 12 }]);
        var whole = File.ReadAllBytes(path);
        for (var length = 0; length <= whole.Length; length++)
        {
            File.WriteAllBytes(path, whole[..length]);
            Assert.Equal(Math.Max(0, whole.AsSpan(0, length).Count((byte)'\n') - 1), RowFormat.ReadFile(path).Count);
        }
    }

    [Fact]
    public void Times_from_different_hardware_are_not_pooled()
    {
        var rows = new[] { "old", "new", "new" }.Select((hardware, cell) => RowOf(cell, "a", Status.Optimal, 7) with
        {
            Hardware = hardware,
            Values = [new("seconds", 1), new("work", 2)],
        });
        var run = new Run(new RunFolder(cli.Folder), manifest: null!, [.. rows]);
        Assert.Equal([null, 1, 1], run.Rows.Select(row => row["seconds"]));
        Assert.Equal([2, 2, 2], run.Rows.Select(row => row["work"]));
        Assert.Equal(["e"], run.ExperimentsOnMixedHardware);
    }

    public void Dispose() => cli.Dispose();

    private static Row RowOf(int cell, string solver, Status status, long? objective) => new()
    {
        Cell = cell,
        Experiment = "e",
        Problem = "equal-tails",
        Solver = solver,
        Family = "f",
        Point = new GridPoint("n=5 kind=tight"),
        Seed = 1,
        Status = status,
        Objective = objective,
    };
}
