using SchedBench.Analysis;
using SchedBench.Results;

namespace SchedBench.Reports;

/// <summary>
/// Reads an item of <c>plots:</c>. Reading finds every mistake, and the result draws the plot once there are rows.
/// </summary>
internal static class PlotReader
{
    private static readonly string[] AxisKeys = ["label", "scale", "x-label", "x-scale"];

    // The key that marks each kind comes first. A heat map has a 'y' too, so it is looked for before the plain kind.
    private static readonly (string[] Keys, Func<ItemReader, Drawing> Read)[] Kinds =
    [
        (["curves", "scale", "x-scale"], Curves),
        (["speedup-over", "measure", "x", .. AxisKeys], SpeedUp),
        (["performance-profile"], item => Profile(item, "performance-profile", ProfilePlot.Relative)),
        (["solved-within"], item => Profile(item, "solved-within", ProfilePlot.Absolute)),
        (["heat-map", "x", "y"], Heat),
        (["scatter", "x", .. AxisKeys], Scatter),
        (["y", "x", "bound", "per", .. AxisKeys], Line),
    ];

    // The source holds the item's rows alone.
    private delegate IEnumerable<Picture> Drawing(PlotSource source, string title);

    public static Func<PlotSource, IEnumerable<Picture>> Read(InputNode node, ExperimentRecord experiment)
    {
        var keys = node.Entries().Select(entry => entry.Key).ToList();
        var kind = Kinds.FirstOrDefault(each => keys.Contains(each.Keys[0]));

        // With no kind, a misspelt key is the likeliest mistake, so all keys are checked first.
        var item = new ItemReader(node, experiment, kind.Keys ?? [.. Kinds.SelectMany(each => each.Keys).Distinct()]);
        var draw = kind.Read?.Invoke(item)
            ?? throw node.Error(
                $"a plot needs one of {Wording.List(Kinds.Reverse().Select(each => $"'{each.Keys[0]}'"), "or")}.");
        return source => draw(source with { Data = item.Select(source.Data) }, item.Title ?? source.Title)
            .Select(picture => picture with { Name = item.Name ?? picture.Name });
    }

    private static bool? IsLog(ItemReader item, string key) =>
        item.Fields.Optional(key)?.Choice("log", "linear") is { } scale ? scale == "log" : null;

    private static Measure Labelled(ItemReader item, Measure measure) =>
        measure with { Label = item.Text("label") ?? measure.Label };

    private static Drawing Line(ItemReader item)
    {
        var measure = item.Measure(item.Fields["y"]);
        var bounds = item.Fields.Optional("bound")?.OneOrMore()
            .Select(node => (item.Solvers[0], item.Expression(node)))
            .ToList() ?? [];
        return Lines(
            item, item.Expression("per") is { } per ? measure.Per(per) : measure,
            plot => plot with { Bounds = bounds });
    }

    private static Drawing SpeedUp(ItemReader item)
    {
        var rival = item.Solver(item.Fields["speedup-over"]);
        item.Solvers = item.Solvers.Except([rival]).ToList() is { Count: > 0 } others
            ? others
            : throw item.Fields["speedup-over"].Error("there is no other solver to compare it with. Add one.");
        var cost = item.Fields.Optional("measure") is { } node ? item.Measure(node) : Measure.Time;
        return Lines(item, cost.SpeedUpOver(rival), plot => plot with { Levels = [(rival, 1)] });
    }

    private static Drawing Lines(ItemReader item, Measure measure, Func<LinePlot, LinePlot> finish)
    {
        var (x, y, xLabel) = (item.Expression("x"), Labelled(item, measure), item.Text("x-label"));
        var (isXLog, isYLog) = (IsLog(item, "x-scale"), IsLog(item, "scale") ?? true);
        return (source, title) =>
        {
            var plot = finish(new LinePlot(x ?? Slice.MainAxis(source.Data), y)
            {
                XLabel = xLabel,
                IsXLog = isXLog,
                IsYLog = isYLog,
            });
            return [new Picture($"{y.Label} by {plot.X.BareText}", plot.Draw(source.Data, source.Styles, title))];
        };
    }

    private static Drawing Scatter(ItemReader item)
    {
        var (x, y) = (item.Measure(item.Fields["x"]), Labelled(item, item.Measure(item.Fields["scatter"])));
        var plot = new ScatterPlot(x with { Label = item.Text("x-label") ?? x.Label }, y)
        {
            IsXLog = IsLog(item, "x-scale"),
            IsYLog = IsLog(item, "scale"),
        };
        return (source, title) =>
            [new Picture($"{y.Label} by {x.Label}", plot.Draw(source.Data, source.Styles, title))];
    }

    private static Drawing Curves(ItemReader item)
    {
        if (item.Fields.Optional("solvers") is { } list)
            throw list.Error("'curves' names the solvers already. Remove 'solvers'.");
        item.Solvers = item.SolversIn(item.Fields["curves"]);
        var (isXLog, isYLog) = (IsLog(item, "x-scale") ?? false, IsLog(item, "scale") ?? false);
        return (source, title) =>
            CurvesPlot.Draw(source.Data, source.Folder, source.Styles, title, isXLog, isYLog)
                .Select(figure => new Picture("curves", figure));
    }

    private static Drawing Profile(
        ItemReader item, string key, Func<Selection, Measure, SolverStyles, string, Figure> draw)
    {
        var cost = item.Measure(item.Fields[key]);
        return (source, title) => [new Picture($"{key} {cost.Label}", draw(source.Data, cost, source.Styles, title))];
    }

    private static Drawing Heat(ItemReader item)
    {
        string Parameter(string key, string otherwise) =>
            (item.Fields.Optional(key) ?? new TextNode(otherwise, $"{item.Fields.Node.Place}: {key}"))
                .OneOf(item.Experiment.Parameters, name => name, "parameter");

        var (measure, x, y) = (item.Measure(item.Fields["heat-map"]), Parameter("x", "n"), Parameter("y", "m"));
        return x == y
            ? throw item.Fields.Node.Error($"'x' and 'y' are both {x}. Name two parameters.")
            : (source, title) => item.Solvers.Select(solver =>
                new Picture(
                    $"heat-map {measure.Label} {solver}", HeatMap.Draw(source.Data, solver, measure, x, y, title)));
    }
}
