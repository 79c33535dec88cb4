using SchedBench.Results;

namespace SchedBench.Analysis;

/// <summary>
/// A claim about the lead of one solver over a rival: the rival's cost ÷ its own, instance by instance.
/// </summary>
internal abstract class ComparisonClaim : Claim
{
    private protected ComparisonClaim(Fields fields, string rivalKey, ClaimReader reader)
        : base(reader) =>
            (Solvers, Measure) =
                (reader.Solvers([fields["solver"], fields[rivalKey]]), reader.Measure(fields, "seconds"));

    public override IReadOnlyList<string> Solvers { get; }

    public string Solver => Solvers[0];

    public string Rival => Solvers[1];

    public Expression Measure { get; }

    public sealed override Judgement Judge(IReadOnlyList<Row> rows)
    {
        var instances = Instances(rows.Where(row => Solvers.Contains(row.Solver))).ToList();
        return WithTime(JudgeOn(Measure), Measure, JudgeOn);

        Judgement JudgeOn(Expression measure)
        {
            List<Pair> pairs =
            [
                .. from instance in instances
                   let own = instance.FirstOrDefault(row => row.Solver == Solver)
                   let rival = instance.FirstOrDefault(row => row.Solver == Rival)
                   where own is { Status: not Status.Unsupported } && rival is { Status: not Status.Unsupported }
                   let lead = Reading.Of(measure, rival) / Reading.Of(measure, own)
                   where lead is not null
                   select new Pair(own, rival, lead.Value),
            ];
            var judgement = pairs.Count > 0 ? Judge(pairs, measure)
                : Nothing($"instances with {measure} for both {Solver} and {Rival}");

            // Speed counts for nothing where the answer is missing or wrong.
            var failed = pairs.Select(pair => pair.Own)
                .Where(row => row.Status is Status.Wrong or Status.Error or Status.Crashed).ToList();
            return judgement.Verdict == Verdict.Holds && failed.Count > 0
                ? judgement with
                {
                    Verdict = Verdict.Inconclusive,
                    Evidence =
                        $"{judgement.Evidence.TrimEnd('.')}, "
                        + $"but some of its solves failed ({Wording.Statuses(failed)})."
                }
                : judgement;
        }
    }

    private protected abstract Judgement Judge(List<Pair> pairs, Expression measure);

    private protected sealed record Pair(Row Own, Row Rival, Reading Lead)
    {
        /// <summary>Both were run, and at least one to its end.</summary>
        public bool IsTelling =>
            Own.Status != Status.Skipped && Rival.Status != Status.Skipped && !(Own.HitLimit && Rival.HitLimit);
    }
}
