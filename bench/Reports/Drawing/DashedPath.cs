using ScottPlot;
using SkiaSharp;

namespace SchedBench.Reports;

/// <summary>A line cut into dashes. Given a dash pattern of its own, Skia's SVG writer complains on stderr.</summary>
internal sealed class DashedPath(int pattern) : IPathStrategy
{
    /// <summary>The pattern of reference lines. Those before it are for data, and the first is solid.</summary>
    public const int Dotted = 4;

    // Dashes and gaps in turn.
    private static readonly float[][] Lengths = [[], [6, 3], [10, 3, 2, 3], [15, 7], [2.5f, 4]];

    public SKPath GetPath(IEnumerable<Pixel> pixels)
    {
        var line = new SKPath();
        line.AddPoly([.. pixels.Select(pixel => pixel.ToSKPoint())], close: false);
        if (pattern == 0)
            return line;

        using (line)
        {
            using var measure = new SKPathMeasure(line);
            var (dashes, lengths) = (new SKPath(), Lengths[pattern]);
            for (var (start, at) = (0f, 0);
                start < measure.Length;
                (start, at) = (start + lengths[at] + lengths[at + 1], (at + 2) % lengths.Length))
            {
                measure.GetSegment(start, start + lengths[at], dashes, startWithMoveTo: true);
            }

            return dashes;
        }
    }
}
