using Google.OrTools.LinearSolver;
using OrSolver = Google.OrTools.LinearSolver.Solver;

namespace SchedBench.Solvers.Engines;

/// <summary>GLOP, the simplex solver of OR-Tools. It only ever uses one thread.</summary>
internal sealed class GlopEngine : LpEngine
{
    public override string Name => "glop";

    private protected override IEnumerable<(string, string)[]> Fallbacks =>
    [
        [("use_preprocessing", "false")],
        [("use_preprocessing", "false"), ("use_scaling", "false")],
        [("use_preprocessing", "false"), ("use_dual_simplex", "true")],
    ];

    private protected override EngineResult Run(
        LinearModel model, (string Name, string Value)[] settings, SolveContext context)
    {
        using var solver = OrSolver.CreateSolver("GLOP");
        var parameters = string.Join(' ', settings.Select(setting => $"{setting.Name}:{setting.Value}"));
        if (settings.Length > 0 && !solver.SetSolverSpecificParametersAsString(parameters))
            throw new InvalidOperationException($"GLOP could not set {parameters}.");
        var variables = Load(model, solver);
        if (double.IsFinite(context.TimeLimit))
            solver.SetTimeLimit((long)Math.Ceiling(context.RemainingSeconds * 1000) + 1);

        var outcome = solver.Solve();
        if (outcome != OrSolver.ResultStatus.OPTIMAL)
        {
            // GLOP stops a little early when it expects its next step to overrun.
            var isOutOfTime = double.IsFinite(context.TimeLimit)
                && (outcome != OrSolver.ResultStatus.ABNORMAL || context.ElapsedSeconds > 0.9 * context.TimeLimit);
            var status = outcome == OrSolver.ResultStatus.INFEASIBLE ? Status.Infeasible
                : isOutOfTime && outcome is not (OrSolver.ResultStatus.UNBOUNDED or OrSolver.ResultStatus.MODEL_INVALID)
                    ? Status.Timeout
                : Status.Error;
            return new EngineResult(status) { Iterations = solver.Iterations(), Failure = $"GLOP says {outcome}" };
        }

        var objective = solver.Objective().Value();
        return new EngineResult(Status.Optimal)
        {
            Values = Array.ConvertAll(variables, variable => variable.SolutionValue()),
            Objective = objective,
            Bound = objective,
            Iterations = solver.Iterations(),
        };
    }

    private static Variable[] Load(LinearModel model, OrSolver solver)
    {
        var objective = solver.Objective();
        var variables = new Variable[model.Columns];
        for (var column = 0; column < model.Columns; column++)
        {
            variables[column] = solver.MakeNumVar(model.ColumnLower[column], model.ColumnUpper[column], "");
            if (model.Cost[column] != 0)
                objective.SetCoefficient(variables[column], model.Cost[column]);
        }

        objective.SetMinimization();
        for (var row = 0; row < model.Rows; row++)
        {
            using var constraint = solver.MakeConstraint(model.RowLower[row], model.RowUpper[row]);
            for (var entry = model.RowStarts[row]; entry < model.RowStarts[row + 1]; entry++)
                constraint.SetCoefficient(variables[model.EntryColumns[entry]], model.EntryValues[entry]);
        }

        return variables;
    }
}
