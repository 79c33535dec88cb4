using SchedBench.Results;
using static SchedBench.Analysis.Wording;

namespace SchedBench.Analysis;

/// <summary><c>every-row</c>: a test is true of every row.</summary>
internal sealed class EveryRowClaim : Claim
{
    private readonly bool isAnytime;

    public EveryRowClaim(InputNode node, ClaimReader reader)
        : base(reader)
    {
        var fields = node.Fields(["solvers", "test", "anytime"], "key");
        isAnytime = fields.Optional("anytime")?.Flag() ?? false;
        Solvers = fields.Optional("solvers") is { } list ? reader.Solvers(list.OneOrMore()) : Experiment.Solvers;
        Test = reader.Expression(fields["test"]);
        if (!Test.IsTest && Test.BareText is not ("proven" or "hit_limit"))
            throw fields["test"].Error($"this is a quantity, not a test. Compare it, as in '{Test.Operand} <= 1'.");
    }

    public override IReadOnlyList<string> Solvers { get; }

    public Expression Test { get; }

    public override Judgement Judge(IReadOnlyList<Row> rows)
    {
        var (passed, lacking, failed, open) = (0, 0, new List<Row>(), new List<Row>());
        foreach (var row in rows.Where(Covers))
        {
            var reading = Reading.Of(Test, row, isAnytime);
            if (reading is null)
                lacking++;
            else if (reading is { IsExact: true, Low: 0 })
                failed.Add(row);
            else if (reading is { IsExact: true })
                passed++;
            else
                open.Add(row);
        }

        var tested = passed + failed.Count;
        var aside = lacking > 0 ? $" ({lacking} more had no value to test)" : "";
        if (Smallest(failed) is { } smallest)
        {
            var values = Test.Variables.Select(
                column => $"{column} = {(smallest[column] is { } value ? (Number)value : "none")}");
            var evidence =
                $"{Test} fails on {failed.Count} of {Count(tested, "row")} "
                + $"({Percent((double)failed.Count / tested)}){aside}; "
                + $"the smallest is {smallest.Solver} on {Instance(smallest)}, with {List(values)}.";
            return new(this, Verdict.Refuted, evidence)
            {
                Counterexample = smallest,
                Details = [.. failed.CountBy(row => row.Solver)
                    .Select(count => $"{count.Key} fails it on {Count(count.Value, "row")}.")],
            };
        }

        if (open.Count > 0)
        {
            return new(this, Verdict.Inconclusive,
                $"{Test} is true of {Count(passed, "row")}, but {open.Count} more cannot be tested "
                + $"({Statuses(open)}); raise the limits, or narrow the claim with 'where'.");
        }

        return passed > 0 ? new(this, Verdict.Holds, $"{Test} is true of all {Count(passed, "row")}{aside}.")
            : Nothing($"rows with a value for {Test}");
    }
}
