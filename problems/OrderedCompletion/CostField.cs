using System.Collections.Immutable;
using System.Text.Json;

namespace SchedBench.Problems.OrderedCompletion;

/// <summary>
/// A job's <c>cost</c>: a list of points, each <c>[time, cost]</c> or, in a table's cell, <c>time:cost</c>.
/// </summary>
internal static class CostField
{
    // Points on one line, written in decimals, give slopes that differ in their last digits.
    private const double SlopeRounding = 1e-9;

    public static ImmutableArray<(double Time, double Cost)> Read(InputNode node)
    {
        var points = ImmutableArray.CreateBuilder<(double Time, double Cost)>();
        var lastSlope = 0.0;
        foreach (var item in node.OneOrMore())
        {
            var (time, cost) = ReadPoint(item);
            if (points.Count > 0)
            {
                var last = points[^1];
                var slope = (cost - last.Cost) / (time - last.Time);
                if (time <= last.Time)
                {
                    throw item.Error(
                        $"this point is not after time {(Number)last.Time}. List the points by rising time.");
                }

                if (slope < 0)
                {
                    throw item.Error(
                        "the cost falls here, but finishing later must never cost less. Raise this point.");
                }

                if (slope > Limits.Real)
                    throw item.Error("the cost rises too steeply here. Use a deadline instead.");
                if (slope < lastSlope * (1 - SlopeRounding))
                {
                    throw item.Error(
                        $"the cost is not convex: its slope falls from {(Number)lastSlope} to {(Number)slope} at time "
                        + $"{(Number)last.Time}. A linear program can minimise only convex costs, "
                        + "so let no slope fall.");
                }

                lastSlope = slope;
            }

            points.Add((time, cost));
        }

        return points.ToImmutable();
    }

    public static void Write(ImmutableArray<(double Time, double Cost)> points, Utf8JsonWriter json)
    {
        if (points.IsEmpty)
            return;
        json.WriteStartArray("cost");
        foreach (var (time, cost) in points)
        {
            json.WriteStartArray();
            json.WriteNumberValue(time);
            json.WriteNumberValue(cost);
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private static (double Time, double Cost) ReadPoint(InputNode point)
    {
        var parts = point.Scalar?.Split(':').Select(part => new TextNode(part, point.Place)) ?? point.List;
        return parts?.ToList() is [var time, var cost]
            ? (time.Real(), cost.Real())
            : throw point.Error("expected a point. Write it as [time, cost] or as time:cost.");
    }
}
