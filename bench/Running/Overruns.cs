using SchedBench.Planning;
using SchedBench.Results;

namespace SchedBench.Running;

/// <summary>Remembers where each series ran out of time or memory, so that its larger sizes are skipped.</summary>
internal sealed class Overruns
{
    private readonly Dictionary<(string Experiment, string Solver, string Shape), Dictionary<GridPoint, Status>>
        bySeries = [];
    private readonly Lock gate = new();

    public void Note(Row row)
    {
        if (row.Status is not (Status.Timeout or Status.OutOfMemory))
            return;
        lock (gate)
        {
            var series = (row.Experiment, row.Solver, row.Point.Shape);
            bySeries.TryAdd(series, []);
            bySeries[series].TryAdd(row.Point, row.Status);
        }
    }

    /// <summary>Why the cell is to be skipped, or null if it is to be run.</summary>
    public string? ReasonToSkip(Cell cell)
    {
        // The instances of a file form no series: a small one may well be the hardest.
        var recipe = cell.Trial.Recipe;
        if (recipe.Kind == SourceKind.InstanceFile)
            return null;
        lock (gate)
        {
            return bySeries.GetValueOrDefault((cell.Trial.Experiment.Record.Name, cell.Solver.Name, recipe.Point.Shape))
                ?.Where(overrun => recipe.Point.IsLargerThan(overrun.Key))
                .Select(overrun => $"{overrun.Value.Name()} at {overrun.Key}")
                .FirstOrDefault();
        }
    }
}
