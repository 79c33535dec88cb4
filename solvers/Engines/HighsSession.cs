using static System.Runtime.InteropServices.CollectionsMarshal;

namespace SchedBench.Solvers.Engines;

/// <summary>
/// One HiGHS solver, silent and on one thread, for LPs and MIPs. It can take one model after another, or solve a
/// growing model again from its last basis.
/// </summary>
internal sealed class HighsSession : IDisposable
{
    private readonly nint highs = HighsApi.Create();
    private int columns, rows;
    private bool isMip;

    public HighsSession()
    {
        Set("output_flag", "false");
        Set("threads", "1");

        // By default HiGHS calls a MIP optimal at a gap of 0.01%, and here optimal means proven.
        Set("mip_rel_gap", "0");

        // By default it drops entries up to 10⁻⁹, and with them a machine that much slower than the fastest.
        Set("small_matrix_value", "1e-12");
    }

    public void Set(string option, string value) => Ensure(HighsApi.SetOption(highs, option, value), $"set {option}");

    public void Set(IEnumerable<(string Name, string Value)> options)
    {
        foreach (var (name, value) in options)
            Set(name, value);
    }

    public void Load(LinearModel model)
    {
        (columns, rows, isMip) = (model.Columns, model.Rows, model.IntegerColumns.Count > 0);
        var integrality = isMip ? new int[columns] : null;
        foreach (var column in model.IntegerColumns)
            integrality![column] = HighsApi.IntegerVariable;
        var status = HighsApi.PassMip(
            highs, columns, rows, model.NonZeros, HighsApi.RowWise, HighsApi.Minimise, offset: 0,
            AsSpan(model.Cost), AsSpan(model.ColumnLower), AsSpan(model.ColumnUpper),
            AsSpan(model.RowLower), AsSpan(model.RowUpper),
            AsSpan(model.RowStarts), AsSpan(model.EntryColumns), AsSpan(model.EntryValues), integrality);
        Ensure(status, "load the model");
    }

    /// <summary>Passes on the continuous columns and the rows that the loaded model has gained since.</summary>
    public void LoadAdditions(LinearModel model)
    {
        var status = HighsApi.AddColumns(
            highs, model.Columns - columns, AsSpan(model.Cost)[columns..],
            AsSpan(model.ColumnLower)[columns..], AsSpan(model.ColumnUpper)[columns..], 0, [], [], []);
        Ensure(status, "add columns");

        var firstEntry = model.RowStarts[rows];
        status = HighsApi.AddRows(
            highs, model.Rows - rows, AsSpan(model.RowLower)[rows..], AsSpan(model.RowUpper)[rows..],
            model.NonZeros - firstEntry, [.. model.RowStarts.Skip(rows).Select(start => start - firstEntry)],
            AsSpan(model.EntryColumns)[firstEntry..], AsSpan(model.EntryValues)[firstEntry..]);
        Ensure(status, "add rows");
        (columns, rows) = (model.Columns, model.Rows);
    }

    /// <summary>Offers a feasible value for every column, as the first incumbent of a MIP.</summary>
    public void StartFrom(ReadOnlySpan<double> values)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, columns);
        Ensure(HighsApi.SetSolution(highs, values, 0, 0, 0), "take the starting solution");
    }

    public EngineResult Run(double timeLimit)
    {
        // HiGHS sets its limit against a clock that runs on from one solve to the next.
        Ensure(HighsApi.ZeroClocks(highs), "reset its clock");
        Ensure(HighsApi.SetOption(highs, "time_limit", timeLimit), "set the time limit");

        // The model status says more than the return code does.
        _ = HighsApi.Run(highs);
        var outcome = HighsApi.GetModelStatus(highs);
        var result = new EngineResult(Interpret(outcome))
        {
            Iterations = Count("simplex_iteration_count") + Count("ipm_iteration_count")
                + Count("crossover_iteration_count"),
            Failure = $"HiGHS ended with model status {outcome}",
        };
        if (isMip && HighsApi.GetInfo(highs, "mip_node_count", out long nodes) == 0
            && HighsApi.GetInfo(highs, "mip_dual_bound", out double bound) == 0)
        {
            result = result with { Nodes = nodes, Bound = bound };
        }

        if (!result.HasSolution)
            return result;

        var values = new double[columns];
        Ensure(HighsApi.GetSolution(highs, values, default, default, default), "return the solution");
        var objective = HighsApi.GetObjective(highs);
        return result with { Values = values, Objective = objective, Bound = isMip ? result.Bound : objective };
    }

    /// <summary>The dual value of each row of an LP that has just been solved.</summary>
    public double[] RowDuals()
    {
        var duals = new double[rows];
        Ensure(HighsApi.GetSolution(highs, default, default, default, duals), "return the duals");
        return duals;
    }

    public void Dispose() => HighsApi.Destroy(highs);

    private static void Ensure(int status, string action)
    {
        if (status == HighsApi.Error)
            throw new InvalidOperationException($"HiGHS could not {action}.");
    }

    private Status Interpret(HighsApi.ModelStatus outcome) => outcome switch
    {
        HighsApi.ModelStatus.Optimal => Status.Optimal,

        // No scheduling model here is unbounded.
        HighsApi.ModelStatus.Infeasible or HighsApi.ModelStatus.UnboundedOrInfeasible => Status.Infeasible,
        HighsApi.ModelStatus.TimeLimit when isMip && Count("primal_solution_status") == HighsApi.FeasibleSolution =>
            Status.Feasible,
        HighsApi.ModelStatus.TimeLimit => Status.Timeout,
        _ => Status.Error,
    };

    private long Count(string info) => HighsApi.GetInfo(highs, info, out int value) == 0 ? Math.Max(value, 0) : 0;
}
