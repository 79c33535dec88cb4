using SchedBench.Results;

namespace SchedBench.Analysis;

/// <summary><c>growth</c>: a solver's measure is O(bound).</summary>
internal sealed class GrowthClaim : Claim
{
    private readonly GrowthQuestion question;

    public GrowthClaim(InputNode node, ClaimReader reader)
        : base(reader, [Verdict.Tight, Verdict.Loose], Verdict.Exceeded)
    {
        var fields = node.Fields(["solver", "measure", "bound", "along", "tied"], "key");
        Solvers = [reader.Subject(fields)];
        var bound = Expression.ReadBound(fields["bound"], Experiment.NumericColumns);
        var along = fields.Optional("along")?.OneOrMore().Select(reader.Column).Distinct().ToList() ?? bound.Variables;
        if (along.Count == 0)
            throw fields["bound"].Error("a constant bound has no variable to grow along. Add 'along: n'.");
        question = new GrowthQuestion(
            reader.Measure(fields, "work"), bound, along, reader.Parameters(fields.Optional("tied")));
    }

    public override IReadOnlyList<string> Solvers { get; }

    public string Solver => Solvers[0];

    public Expression Measure => question.Measure;

    public Expression Bound => question.Bound;

    /// <summary>The variables that it is judged along.</summary>
    public IReadOnlyList<string> Along => question.Along;

    public override Judgement Judge(IReadOnlyList<Row> rows)
    {
        List<Setting> settings = [.. rows.Where(Covers).GroupBy(row => row.Point, Observation.Of)
            .Select(point => new Setting(point.Key.Parameters, [.. point]))];
        return settings.Count == 0 ? Nothing($"rows of {Solver}") : WithTime(JudgeOn(Measure), Measure, JudgeOn);

        Judgement JudgeOn(Expression measure)
        {
            var analysis = new GrowthAnalysis(question with { Measure = measure }, settings);
            return new(this, analysis.Verdict, analysis.Evidence)
            {
                Details = [.. analysis.Details()],
                Growth = analysis,
            };
        }
    }
}
