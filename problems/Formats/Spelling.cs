namespace SchedBench.Problems;

/// <summary>Words for errors about names.</summary>
public static class Spelling
{
    private const int LongestQuote = 60;
    private const int MostNamesListed = 16;

    /// <summary>Says that a name is unknown, and which valid one is nearest.</summary>
    public static string Unknown(string kind, string name, IEnumerable<string> validNames)
    {
        var valid = validNames.Distinct().ToList();
        var complaint = $"unknown {kind} {Quote(name)}.";
        if (valid.Count == 0)
            return $"{complaint} There are none here; remove it.";

        var typed = Shorten(name).ToLowerInvariant();
        var nearest = valid.MinBy(candidate => EditDistance(typed, candidate.ToLowerInvariant()));
        var choices = valid.Count is > 1 and <= MostNamesListed ? $" Valid: {string.Join(", ", valid)}." : "";

        // A far-fetched guess misleads, where the list says it all.
        return choices.Length > 0 && EditDistance(typed, nearest!.ToLowerInvariant()) > Math.Max(2, typed.Length / 2)
            ? complaint + choices
            : $"{complaint} Did you mean '{nearest}'?{choices}";
    }

    /// <summary>The user's text in quotes, cut short and with nothing that a terminal would act on.</summary>
    public static string Quote(string text) =>
        $"'{string.Concat(Shorten(text).Select(letter => char.IsControl(letter) ? '?' : letter))}'";

    private static string Shorten(string text) => text.Length > LongestQuote ? $"{text[..LongestQuote]}…" : text;

    // Swapped neighbours count as one edit, since that is the commonest slip.
    private static int EditDistance(string a, string b)
    {
        var distance = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                if (i == 0 || j == 0)
                {
                    distance[i, j] = i + j;
                    continue;
                }

                var replaced = distance[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
                distance[i, j] = Math.Min(replaced, 1 + Math.Min(distance[i - 1, j], distance[i, j - 1]));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                    distance[i, j] = Math.Min(distance[i, j], distance[i - 2, j - 2] + 1);
            }
        }

        return distance[a.Length, b.Length];
    }
}
