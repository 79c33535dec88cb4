namespace SchedBench.Analysis;

/// <summary>The largest points of a grid that has several sizes.</summary>
internal static class Frontier
{
    /// <summary>
    /// The points that no other exceeds. It goes from the largest down, so that each is set only against those few.
    /// </summary>
    /// <param name="total">Rises with every size of a point.</param>
    public static IEnumerable<T> Of<T>(IEnumerable<T> points, Func<T, double> total, Func<T, T, bool> exceeds)
    {
        List<T> largest = [];
        foreach (var point in points.OrderByDescending(total))
        {
            if (largest.Any(other => exceeds(other, point)))
                continue;
            largest.Add(point);
            yield return point;
        }
    }
}
