namespace SchedBench.Results;

/// <summary>Sets the rows of each instance against each other.</summary>
internal static class CrossCheck
{
    // Rows serve as their own keys, which keeps the tables of a million rows small.
    private static readonly EqualityComparer<Row> SameInstance =
        By(row => (row.Problem, row.Family, row.Point, row.Seed));
    private static readonly EqualityComparer<Row> SameInstanceAndExperiment = By(row => row.Instance);

    /// <summary>
    /// Marks as wrong each row whose claim another solver's checked schedule refutes, and gives every row its
    /// <see cref="Row.Optimum"/>.
    /// </summary>
    public static void Apply(List<Row> rows)
    {
        // Experiments that name the same source, point and seed have the same instance, so they can refute each other.
        var witnesses = BestOfEach(rows, SameInstance);
        for (var index = 0; index < rows.Count; index++)
        {
            var row = rows[index];
            if (row.Status != Status.Wrong && witnesses.TryGetValue(row, out var witness)
                && witness.Objective is { } attained
                && Audit.FindRefutedClaim(
                    row.Status, row.Objective, row.Bound, attained, witness.Tolerance) is { } claim)
            {
                rows[index] = row with
                {
                    Status = Status.Wrong,
                    Reason = $"{claim}, but {witness.Solver} has a checked schedule with {attained}",
                };
            }
        }

        // An optimum stays within its experiment, so that --only changes no figure.
        var best = BestOfEach(rows, SameInstanceAndExperiment);
        var proven = rows.Where(row => row.Status == Status.Optimal).ToHashSet(SameInstanceAndExperiment);
        foreach (var row in rows)
        {
            row.Optimum = row.KnownOptimum?.Value
                ?? (proven.Contains(row) && best.TryGetValue(row, out var least) ? least.Objective : null);
        }
    }

    private static EqualityComparer<Row> By<TKey>(Func<Row, TKey> keyOf)
        where TKey : IEquatable<TKey> =>
        EqualityComparer<Row>.Create((a, b) => keyOf(a!).Equals(keyOf(b!)), row => keyOf(row).GetHashCode());

    private static HashSet<Row> BestOfEach(List<Row> rows, EqualityComparer<Row> alike)
    {
        var best = new HashSet<Row>(alike);
        foreach (var row in rows.Where(row => row.Objective is not null))
        {
            if (best.TryGetValue(row, out var other) && row.Objective - other.Objective < 0)
                best.Remove(other);
            best.Add(row);
        }

        return best;
    }
}
