using System.CommandLine;
using System.Text.Json;
using SchedBench.Analysis;
using SchedBench.Results;

namespace SchedBench.Commands;

public sealed class FitCommand : Subcommand
{
    private static readonly Verdict[] GrowthVerdicts =
        [Verdict.Tight, Verdict.Loose, Verdict.Exceeded, Verdict.Inconclusive];

    private readonly Argument<string> file = new("TABLE")
    {
        Description =
            "A CSV table, a JSON export of BenchmarkDotNet or Google Benchmark, or a run's folder; "
            + "- for standard input.",
    };

    private readonly Option<string> measure =
        ValueOption("--measure", "COLUMN", "The cost: a column, or an expression over columns. [default: seconds]");
    private readonly Option<string> bound =
        ValueOption("--bound", "EXPRESSION", "The claimed growth, such as \"n*log(n)\" or \"O(nm³ + n²m)\".");
    private readonly Option<string[]> groupBy =
        ListOption("--group-by", "COLUMN", "A verdict for each value of this column.");
    private readonly Option<string[]> along =
        ListOption("--along", "COLUMN", "A variable to judge along, if not all of the bound's.");
    private readonly Option<string[]> tied =
        ListOption("--tied", "COLUMN", "A parameter that moves with the variables, and so starts no new series.");
    private readonly Option<string> where =
        ValueOption("--where", "TEST", "Only rows that pass, such as \"n >= 1000\".");
    private readonly Option<string[]> expect =
        ListOption("--expect", "VERDICT", "Exit with status 1 on any other verdict but inconclusive.");
    private readonly Option<bool> json = new("--json") { Description = "Print a line of JSON for each group." };

    public FitCommand()
        : base(
            "fit",
            "Test a growth bound against anyone's measurements.",
            "fit times.csv --measure seconds --bound \"n*log(n)\" --group-by algorithm",
            "fit benchmark.json --bound \"O(n²m)\" --expect tight,loose --json")
    {
        bound.Required = true;
        Add(file);
        foreach (var option in (Option[])[measure, bound, groupBy, along, tied, where, expect, json])
            Add(option);
    }

    private protected override ExitCode Execute(ParseResult arguments)
    {
        var expected = Items(arguments, expect).Select(node => Verdicts.Read(node, GrowthVerdicts)).ToList();
        var fit = Fit(arguments);
        if (fit.IgnoredColumns.Count > 0)
            Terminal.Say($"Ignored columns: {string.Join(", ", fit.IgnoredColumns.Select(Spelling.Quote))}.");
        if (fit.RowsWithoutSize > 0)
        {
            Terminal.Warn(
                $"skipped {Wording.Count(fit.RowsWithoutSize, "row")} with no value for the bound's variables.");
        }

        foreach (var column in fit.FoundParameters)
        {
            Terminal.Warn($"the measure depends on {Spelling.Quote(column)}, so its values are kept apart, "
                + "and the verdict is on the worst. For one on each, add it to --group-by.");
        }

        if (fit.UnknownStatuses.Count > 0)
        {
            Terminal.Warn(
                $"rows with the status {Wording.List(fit.UnknownStatuses.Take(5).Select(Spelling.Quote), "or")} "
                + "were taken as finished. If they are not, write 'timeout' or 'error'.");
        }

        foreach (var group in fit.GroupsAtLimit)
        {
            Terminal.Warn(
                $"the times of {Spelling.Quote(group)} stop rising as if at a time limit, "
                + "so the highest count as timeouts.");
        }

        using var output = Console.OpenStandardOutput();
        foreach (var (name, analysis) in fit.Groups)
        {
            if (arguments.GetValue(json))
                JsonOutput.WriteLine(output, writer => WriteGroup(writer, name, analysis));
            else
                Console.WriteLine(TextOf(name, analysis));
        }

        Terminal.Say(Judge.Caveat);
        var isUnexpected = expected.Count > 0 && fit.Groups.Any(group => group.Analysis.Verdict.IsUnexpected(expected));
        return isUnexpected ? ExitCode.Finding : ExitCode.Fine;
    }

    private static Option<string[]> ListOption(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = $"{description} May be repeated." };

    private static IEnumerable<InputNode> Items(ParseResult arguments, Option<string[]> option) =>
        (arguments.GetValue(option) ?? []).SelectMany(text => new TextNode(text, option.Name).OneOrMore());

    private static string TextOf(string name, GrowthAnalysis analysis) => Terminal.Printable(
        string.Join("\n  ", [$"{name}: {analysis.Verdict.Name()}", analysis.Evidence, .. analysis.Details()]));

    private static void WriteGroup(Utf8JsonWriter json, string name, GrowthAnalysis analysis)
    {
        json.WriteString("group", name);
        json.WriteString("verdict", analysis.Verdict.Name());
        json.WriteString("measure", analysis.Question.Measure.Text);
        json.WriteString("bound", analysis.Question.Bound.Text);
        json.WriteString("evidence", analysis.Evidence);
        WriteObjects("variables", analysis.Deciding, sweep =>
        {
            json.WriteString("name", sweep.Variable);
            json.WriteString("trend", sweep.Trend.ToString().ToLowerInvariant());
            json.WriteOptional("doubt", sweep.Doubt);
            json.WriteString("at", sweep.Others);
            json.WriteNumber("sizes", sweep.SizeCount);
            json.WriteOptional("exponent", Rounded(sweep.Fit?.Exponent.Value));
            json.WriteOptional("low", Rounded(sweep.Fit?.Exponent.Low));
            json.WriteOptional("high", Rounded(sweep.UsesLowerBounds ? null : sweep.Fit?.Exponent.High));
            json.WriteOptional("boundExponent", Rounded(sweep.Fit?.BoundExponent));
            json.WriteOptional("actualOverPredicted", Rounded(sweep.Fit?.Surprise));
        });
        WriteObjects("terms", analysis.Terms, term =>
        {
            json.WriteString("term", term.Term);
            json.WriteOptional("share", Rounded(term.Share));
            json.WriteBoolean("exercised", term.IsExercised);
        });
        json.WritePropertyName("details");
        JsonSerializer.Serialize(json, analysis.Details());

        void WriteObjects<T>(string key, IEnumerable<T> items, Action<T> writeFields)
        {
            json.WriteStartArray(key);
            foreach (var item in items)
            {
                json.WriteStartObject();
                writeFields(item);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        static Number? Rounded(double? value) => value is { } number ? Math.Round(number, 4) : null;
    }

    private DatasetFit Fit(ParseResult arguments)
    {
        var path = arguments.GetRequiredValue(file);
        var (measureText, boundText) =
            (ValueOf(arguments, measure) ?? new TextNode("seconds", measure.Name), ValueOf(arguments, bound)!);
        var typed = string.Join(' ',
        [
            measureText.Text(), boundText.Text(),
            .. arguments.GetValue(groupBy) ?? [], .. arguments.GetValue(along) ?? [],
        ]);
        var dataset = Dataset.Read(
            Directory.Exists(path) ? new RunFolder(path).RowsFile : path, name =>
                typed.Contains(name, StringComparison.OrdinalIgnoreCase));

        var groups = ColumnsIn(groupBy) is [_, ..] named ? named : dataset.Groups;
        var limit = Expression.ReadBound(Placed(boundText), dataset.Columns, ignoreCase: true);
        var variables = ColumnsIn(along) is [_, ..] chosen ? chosen : [.. limit.Variables.Except(groups)];
        if (variables.Count == 0)
            throw boundText.Error("the bound has no variable to grow along. Name one with --along.");
        var question = new GrowthQuestion(ExpressionIn(measureText), limit, variables, ColumnsIn(tied));
        return new DatasetFit(
            dataset, question, groups, ValueOf(arguments, where) is { } test ? ExpressionIn(test) : null);

        // Either the option or the header may be at fault, so an error names both.
        InputNode Placed(InputNode node) => new TextNode(node.Text(), $"{dataset.Place}: {node.Place}");

        Expression ExpressionIn(InputNode node) => Expression.Read(Placed(node), dataset.Columns, ignoreCase: true);

        List<string> ColumnsIn(Option<string[]> option) =>
            [.. Items(arguments, option).Select(
                node => dataset.Find(node.Text()) ?? Placed(node).OneOf(dataset.Columns, name => name, "column"))
                    .Distinct()];
    }
}
