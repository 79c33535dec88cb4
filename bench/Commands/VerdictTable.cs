using SchedBench.Analysis;
using Spectre.Console;

namespace SchedBench.Commands;

/// <summary>The verdicts on the terminal. What needs attention comes last, where it stays on the screen.</summary>
internal static class VerdictTable
{
    public static void Print(IReadOnlyList<Judgement> judgements)
    {
        if (judgements.Count == 0)
            return;

        var table = Terminal.Table("claim", "verdict", "statement");
        table.Columns[0].NoWrap();
        table.Columns[1].NoWrap();
        foreach (var judgement in judgements)
        {
            var colour = judgement.IsUnexpected
                ? Color.Red
                : judgement.Verdict == Verdict.Inconclusive
                ? Color.Yellow
                : Color.Green;
            var verdict = judgement.Verdict.Name() + (judgement.IsUnexpected ? " (unexpected)" : "");
            table.AddRow(
                Terminal.Cell(judgement.Claim.Name), Terminal.Cell(verdict, colour),
                Terminal.Cell(judgement.Claim.Statement));
        }

        Terminal.Out.Write(table);
        var (open, unexpected) =
            (judgements.Where(each => each.Verdict == Verdict.Inconclusive).ToList(),
                judgements.Where(each => each.IsUnexpected).ToList());
        Console.WriteLine(
            $"{judgements.Count - open.Count - unexpected.Count} as expected, {unexpected.Count} unexpected, "
            + $"{open.Count} inconclusive. {Judge.Caveat}");
        foreach (var judgement in open)
            Terminal.Warn($"{judgement.Claim.Name} is inconclusive: {judgement.Evidence}");
        foreach (var judgement in unexpected)
        {
            Terminal.Say(
                $"unexpected: {judgement.Claim.Name} is {judgement.Verdict.Name()}, "
                + $"not {judgement.Claim.ExpectedText}: {judgement.Evidence}");
        }
    }
}
