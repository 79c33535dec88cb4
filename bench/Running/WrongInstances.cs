using SchedBench.Planning;
using SchedBench.Results;

namespace SchedBench.Running;

/// <summary>Saves the instance behind each wrong row, so that <c>solve</c> can show the fault again.</summary>
internal static class WrongInstances
{
    public static void Save(Plan plan, Catalog catalog, Run run)
    {
        var wrong = run.Rows.Where(row => row.Status == Status.Wrong).ToDictionary(row => row.Cell);
        if (wrong.Count == 0)
            return;

        var maker = new InstanceMaker(catalog);
        foreach (var trial in plan.Trials())
        {
            foreach (var row in trial.CellNumbers.Select(wrong.GetValueOrDefault).OfType<Row>())
            {
                var entry = maker.Make(trial.Recipe) with
                {
                    Note = $"{row.Experiment}, {row.Point}, seed {row.Seed}. {row.Solver} is wrong: {row.Reason}",
                };
                AtomicFile.Write(
                    run.Folder.File(RunFolder.WrongInstanceName(row)), stream => InstanceJson.Write(stream, entry));
            }
        }
    }
}
