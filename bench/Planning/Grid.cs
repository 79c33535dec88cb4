using SchedBench.Results;

namespace SchedBench.Planning;

/// <summary>
/// Expands an experiment's <c>grid</c>: a map stands for all combinations, and a list of maps for their union.
/// </summary>
internal static class Grid
{
    public const int MaxPoints = 100_000;

    /// <summary>The distinct points, each after every point of its shape that is smaller.</summary>
    /// <param name="findConflict">Says what is wrong with a combination of valid values, or returns null.</param>
    public static IReadOnlyList<GridPoint> Expand(
        InputNode grid, IReadOnlyList<Parameter> parameters, Func<Arguments, string?> findConflict)
    {
        var blocks = grid.OneOrMore()
            .Select(
                block =>
                    (block.Place,
                        Axes: block.Entries().Select(axis => (axis.Key, Values: axis.Value.OneOrMore())).ToList()))
            .ToList();
        var count = blocks.Sum(block => block.Axes.Aggregate(1.0, (product, axis) => product * axis.Values.Count));
        if (count > MaxPoints)
        {
            throw grid.Error(
                $"the grid has {count:G4} points, and the limit is {MaxPoints}. Use fewer values, "
                + "or a list of smaller grids.");
        }

        var points = new List<GridPoint>();
        foreach (var (place, axes) in blocks)
        {
            IEnumerable<(string, InputNode)[]> combinations = [[]];
            foreach (var (name, values) in axes)
            {
                combinations = combinations.SelectMany(
                    earlier => values.Select(value => ((string, InputNode)[])[.. earlier, (name, value)]));
            }

            foreach (var combination in combinations)
            {
                var arguments = Arguments.Read(parameters, new MapNode(place, combination));
                if (findConflict(arguments) is { } conflict)
                    throw new InputException(place, $"at {arguments}: {conflict}");
                points.Add(new GridPoint(arguments.ToString()));
            }
        }

        return [.. points.Distinct().OrderBy(point => point.Sizes.Aggregate(1.0, (product, size) => product * size))];
    }
}
