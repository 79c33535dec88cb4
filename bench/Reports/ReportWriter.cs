using System.Runtime.ExceptionServices;
using SchedBench.Analysis;
using SchedBench.Results;

namespace SchedBench.Reports;

/// <summary>Writes all files of a run that follow from its manifest and rows.</summary>
internal static class ReportWriter
{
    /// <summary>Finds the mistakes in an experiment's <c>plots:</c> and <c>tables:</c>, before anything runs.</summary>
    public static void Validate(
        ExperimentRecord experiment, IEnumerable<InputNode> plots, IEnumerable<InputNode> tables)
    {
        foreach (var plot in plots)
            PlotReader.Read(plot, experiment);
        foreach (var table in tables)
            TableLayout.Read(table, experiment);
    }

    public static void Write(Run run, IReadOnlyList<Judgement> judgements)
    {
        var (folder, heap) = (run.Folder, new HeapWatch());
        var experiments =
            run.Manifest.Experiments.Select(experiment => Selection.Of(experiment, run.RowsOf(experiment)))
            .ToList();
        Csv.WriteFile(folder.File("summary.csv"), heap.Over(SummaryFile.Lines(experiments)));
        Csv.WriteFile(folder.File("claims.csv"), ClaimsFile.Lines(judgements));

        var styles = new SolverStyles(run.Manifest.Experiments);
        var verdicts = judgements.ToLookup(judgement => judgement.Experiment.Name);
        var (plotNames, tableNames) = (new FileNames(), new FileNames());
        var sections = experiments.ConvertAll(data =>
        {
            var name = data.Experiment.Name;
            var pictures =
                from picture in heap.Over(PicturesOf(new PlotSource(data, styles, folder), verdicts[name]))
                select picture with
                {
                    Name = plotNames.Take($"{(picture.Claim is null ? name : "claim")} {picture.Name}"),
                };
            var tables =
                from each in heap.Over(TablesOf(data, folder))
                select (tableNames.Take($"{name} {each.Name}"), each.Table);
            return new Section(data, [.. pictures], [.. tables]);
        });

        WriteTables(folder, [.. sections.SelectMany(section => section.Tables)]);
        var drawings = WritePlots(folder, [.. sections.SelectMany(section => section.Pictures)]);
        AtomicFile.Write(
            folder.File("report.html"), stream => new ReportPage(run, judgements, sections, drawings).Write(stream));
    }

    private static IEnumerable<Picture> PicturesOf(PlotSource source, IEnumerable<Judgement> judgements)
    {
        var experiment = source.Data.Experiment;
        var chosen = StoredNode.Items(experiment.Plots, $"{source.Folder.ManifestFile}: {experiment.Name}: plots");
        return DefaultPlots.Of(source, [.. judgements.Select(judgement => judgement.Claim)])
            .Concat(chosen.SelectMany(node => PlotReader.Read(node, experiment)(source)))
            .Concat(judgements.SelectMany(judgement => ClaimPlots.Of(source, judgement)));
    }

    private static IEnumerable<(string Name, Table Table)> TablesOf(Selection data, RunFolder folder)
    {
        var experiment = data.Experiment;
        if (data.Points.Count == 0)
            yield break;

        var title = experiment.Title ?? experiment.Name;
        yield return ("", TableBuilder.Build(TableLayout.Default(data), data, title));
        foreach (var node in StoredNode.Items(experiment.Tables, $"{folder.ManifestFile}: {experiment.Name}: tables"))
        {
            var (item, layout) = TableLayout.Read(node, experiment);
            yield return (item.Name ?? "", TableBuilder.Build(layout, item.Select(data), item.Title ?? title));
        }
    }

    private static void WriteTables(RunFolder folder, List<(string Name, Table Table)> tables)
    {
        Clear(folder.File("tables"), ".tex", ".md");
        foreach (var (name, table) in tables)
        {
            AtomicFile.WriteText(folder.File($"tables/{name}.tex"), LatexTable.Format(table, name));
            AtomicFile.WriteText(folder.File($"tables/{name}.md"), MarkdownTable.Format(table));
        }
    }

    /// <summary>Replaces the folder's plots, and returns each picture's SVG by its name.</summary>
    public static Dictionary<string, string> WritePlots(RunFolder folder, List<Picture> pictures)
    {
        Clear(folder.File("plots"), ".svg", ".png");
        var drawings = new string[pictures.Count];
        try
        {
            Parallel.For(
                0, pictures.Count, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, index =>
            {
                using var painter = new FigurePainter(pictures[index].Figure);
                AtomicFile.WriteText(folder.File($"plots/{pictures[index].Name}.svg"), drawings[index] = painter.Svg());
                painter.SavePng(folder.File($"plots/{pictures[index].Name}.png"));
            });
        }
        catch (AggregateException exception)
        {
            // Such as a full disk, which the command line reports by its type.
            ExceptionDispatchInfo.Throw(exception.InnerExceptions[0]);
        }

        return pictures.Zip(drawings).ToDictionary(pair => pair.First.Name, pair => pair.Second);
    }

    // Removes an earlier report's files, and leaves those of other kinds.
    private static void Clear(string folder, params string[] extensions)
    {
        foreach (var file in Directory.CreateDirectory(folder).GetFiles()
            .Where(file => extensions.Contains(file.Extension)))
        {
            file.Delete();
        }
    }
}

/// <summary>An experiment with its plots and tables, each under its file's name.</summary>
internal sealed record Section(
    Selection Data, IReadOnlyList<Picture> Pictures, IReadOnlyList<(string Name, Table Table)> Tables);
