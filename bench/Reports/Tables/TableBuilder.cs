using SchedBench.Analysis;
using SchedBench.Results;

namespace SchedBench.Reports;

/// <summary>Fills a layout with an experiment's rows.</summary>
internal static class TableBuilder
{
    // summary.csv has everything; a table is for reading.
    private const int MostRows = 2000;
    private const int MostColumns = 40;

    public static Table Build(TableLayout layout, Selection data, string title)
    {
        var (rowKeys, columnKeys) = (KeysOf(layout.Rows, data), KeysOf(layout.Columns, data));
        var isCut = rowKeys.Count > MostRows || columnKeys.Count > MostColumns;
        (rowKeys, columnKeys) = ([.. rowKeys.Take(MostRows)], [.. columnKeys.Take(MostColumns)]);

        var pools =
            data.Points.ToLookup(point => (Setting(layout.Rows, point.Point), Setting(layout.Columns, point.Point)));
        var settings = (from row in rowKeys from column in columnKeys select (row.Setting, column.Setting))
            .Distinct()
            .ToList();
        var columns = layout.Rows.Select(
            (name, index) =>
                new TableColumn(name, rowKeys.TrueForAll(key => Number.Parse(key.Values[index]) is not null)))
            .ToList();
        var cells = rowKeys.ConvertAll(key => key.Values.Select(value => new TableCell(value)).ToList());
        foreach (var measure in layout.Measures)
        {
            var contests = settings.ToDictionary(
                setting => setting,
                setting =>
                    new Contest(layout, measure, data.Solvers, [.. pools[setting].SelectMany(point => point.Cases)]));
            var unit = Unit.For(
                Statistics.Median(contests.Values.SelectMany(contest => contest.Values).DefaultIfEmpty(1)).Value,
                measure.Units);
            var label = unit.Name.Length > 0 ? $"{measure.Label} ({unit.Name})" : measure.Label;
            foreach (var column in columnKeys)
            {
                var name = string.Join(
                    ", ",
                    layout.Columns.Zip(
                        column.Values,
                        (dimension, value) => dimension == TableLayout.Solver ? value : $"{dimension} = {value}"));
                columns.Add(
                    name.Length == 0
                        ? new TableColumn(label, IsNumeric: true)
                        : new TableColumn(name, IsNumeric: true, Group: label));
                foreach (var (index, row) in rowKeys.Index())
                {
                    cells[index].Add(
                        contests[(row.Setting, column.Setting)].CellOf(row.Solver ?? column.Solver!, unit));
                }
            }
        }

        var hasBlocks = layout.Rows.Contains(TableLayout.Solver) && data.Solvers.Count > 1;
        return new Table(
            title, NoteOn(layout, data, [.. cells.SelectMany(row => row.Skip(layout.Rows.Count))], isCut), columns,
            cells)
        {
            BlockStarts = Enumerable.Range(0, rowKeys.Count)
                .Where(index => hasBlocks && index > 0 && rowKeys[index].Solver == data.Solvers[0])
                .ToHashSet(),
        };
    }

    private static string Setting(IEnumerable<string> dimensions, GridPoint point) =>
        string.Join(' ', dimensions.Where(name => name != TableLayout.Solver).Select(name => point[name]));

    // In ascending order, with the solvers varying fastest unless they are named first.
    private static List<Key> KeysOf(IReadOnlyList<string> dimensions, Selection data)
    {
        var points = data.Points.Select(point => point.Point).DistinctBy(point => Setting(dimensions, point));
        foreach (var name in dimensions.Reverse())
        {
            points = points.OrderBy(point => point.NumberOf(name))
                .ThenBy(point => point.NumberOf(name) is null ? point[name] : "", StringComparer.Ordinal);
        }

        var sorted = points.Take(MostRows + 1).ToList();
        string?[] solvers = dimensions.Contains(TableLayout.Solver) ? [.. data.Solvers] : [null];
        var pairs = dimensions is [TableLayout.Solver, ..]
            ? solvers.SelectMany(_ => sorted, (solver, point) => (point, solver))
            : sorted.SelectMany(_ => solvers, (point, solver) => (point, solver));
        return
        [
            .. pairs.Select(pair => new Key(
                Setting(dimensions, pair.point), pair.solver,
                [.. dimensions.Select(name => name == TableLayout.Solver ? pair.solver! : pair.point[name] ?? "–")])),
        ];
    }

    private static string NoteOn(TableLayout layout, Selection data, List<TableCell> cells, bool isCut)
    {
        bool Has(string marks) => cells.Exists(cell => cell.Text.Any(marks.Contains));
        var pooled = data.Swept.Except(layout.Rows).Except(layout.Columns).ToList();
        var slices = Slice.Split(data, [.. data.Swept.Except(pooled)]);
        var held = Slice.Held(data, slices) is [_, ..] setting ? $", at {setting}" : "";
        var across = slices.Count > 1 ? $" and all values of {Wording.List(pooled)}" : "";
        var over = data.Experiment.Family is null ? "the instances" : Wording.Count(data.Experiment.Seeds, "seed");
        string?[] sentences =
        [
            $"{layout.AverageName} over {over}{across}{held}.",
            !cells.Exists(cell => cell.Interval.Length > 0) ? null
                : data.Experiment.Seeds is > 1 and <= 8 && slices.Count == 1 ? "Brackets hold the range."
                : "Brackets hold the 95% interval, or the range of up to 8 values.",
            cells.Exists(cell => cell.IsBest) ? "The best is bold." : null,
            data.Solvers.Count > 1 && layout.Measures.Any(measure => measure.Label == Measure.Work.Label)
                ? "Each solver counts work in its own steps."
                : null,
            Has("≥≤")
                ? "≥ or ≤: only a bound, since solves hit the limit of "
                    + $"{Unit.Format(data.Experiment.TimeLimit, Unit.Time)}."
                : null,
            Has("†") ? "†: some solves timed out, too few to move the median." : null,
            Has("*") ? "*: over only those instances on which every solver shown has a value." : null,
            data.Experiment.SingleTiming && layout.Measures.Any(measure => measure.Units == Unit.Time)
                ? "Each time is of one solve, with no warm-up."
                : null,
            isCut ? "The table is cut short; summary.csv has every point." : null,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private sealed record Key(string Setting, string? Solver, string[] Values);
}
