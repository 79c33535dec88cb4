using System.Numerics;
using SchedBench.Results;
using ScottPlot;

namespace SchedBench.Reports;

/// <summary>A schedule as a picture: a lane for each machine, and a bar for each piece.</summary>
internal static class GanttChart
{
    private const int Width = 720;
    private const int MostLanes = 300;
    private const int MostIdleMachines = 32;

    // Tol's light palette: safe for colour-blind readers, and pale enough for black labels.
    private static readonly Color[] JobColors =
        Color.FromHex(
            ["#77AADD", "#EE8866", "#EEDD88", "#FFAABB", "#99DDFF", "#44BB99", "#BBCC33", "#C2A5CF", "#AAAA00"]);

    // As a field, it would make every solve load ScottPlot.
    private static Color Crowded => new(0x7A, 0x87, 0x94);

    /// <summary>Refuses a name that is neither an SVG's nor a PNG's. Call it before a long solve.</summary>
    public static void CheckPath(string path)
    {
        if (Path.GetExtension(path).ToLowerInvariant() is not (".svg" or ".png"))
            throw new InputException(path, "a Gantt chart is SVG or PNG. End the name in .svg or .png.");
    }

    public static void Save(InstanceEntry entry, Schedule schedule, string title, string path)
    {
        CheckPath(path);
        using var painter = new FigurePainter(Draw(entry, schedule, title));
        if (path.EndsWith(".png", StringComparison.OrdinalIgnoreCase))
            painter.SavePng(path);
        else
            AtomicFile.WriteText(path, painter.Svg());
    }

    public static Figure Draw(InstanceEntry entry, Schedule schedule, string title)
    {
        var (origin, pieces) = schedule.WholePieces() is { } whole ? Shifted(whole) : Shifted(schedule.RealPieces());
        var machines = MachinesOf(entry.Instance, pieces);
        var perLane = Math.Max(1, (machines.Count + MostLanes - 1) / MostLanes);
        var laneOf = machines.Index().ToDictionary(machine => machine.Item, machine => machine.Index / perLane);
        var names = machines.Chunk(perLane).Select(lane => Name(lane[0])).ToList();

        var start = pieces.Select(piece => piece.Start).Append(0).Min();
        var end = Math.Max(pieces.Select(piece => piece.End).DefaultIfEmpty().Max(), Math.BitIncrement(start + 1e-300));
        var height = Math.Clamp(names.Count * 30, 60, 600);
        var (pixel, gap) = ((end - start) / Width, height >= 6 * names.Count ? 0.1 : 0);
        var tiles = (
            from lane in pieces.GroupBy(piece => laneOf[(piece.Type, piece.Machine)])
            from bar in Bars(lane, narrowest: perLane > 1 ? double.PositiveInfinity : 2 * pixel, pixel)
            select new Tile(
                bar.Start, bar.End, lane.Key + gap, lane.Key + 1 - gap,
                bar.Job is { } job ? JobColors[job % JobColors.Length] : Crowded,
                bar.Job is { } named ? entry.JobIds?[named] ?? $"{named}" : null)).ToList();

        var time =
            new Axis(TimeLabel(origin), start - 4 * pixel, end + 4 * pixel, Axis.EvenTicks(start, end, Unit.None));
        var lanes =
            Axis.OfNames(perLane > 1 ? $"machine ({perLane} to a lane)" : "machine", names, mostLabels: height / 15);
        return new Figure(title, time, lanes with { Min = lanes.Max, Max = 0 })
        {
            Note = $"jobs: {entry.Instance.JobCount}, pieces: {pieces.Length}, "
                + $"machines used: {pieces.DistinctBy(piece => (piece.Type, piece.Machine)).Count()}",
            Tiles = tiles,
            Swatches = tiles.Any(tile => tile.Color == Crowded)
                ? [("busy, with pieces too small to draw apart", Crowded)]
                : [],
            Width = Width,
            DataHeight = height,
        };
    }

    // Times far from 0, such as timestamps, count from the first start. Whole ones are shifted before they are rounded.
    private static (Number Origin, Piece<double>[] Pieces) Shifted<TTime>(Piece<TTime>[] pieces)
        where TTime : struct, INumber<TTime>
    {
        static Number Exact(TTime time) => time is long whole ? (Number)whole : double.CreateChecked(time);

        var first = Exact(pieces.Select(piece => piece.Start).DefaultIfEmpty().Min());
        var span = Exact(pieces.Select(piece => piece.End).DefaultIfEmpty().Max()) - first;
        var origin = Math.Abs(first.ToDouble()) > span ? first : 0;
        return (origin, Array.ConvertAll(pieces, piece =>
            new Piece<double>(
                piece.Job, piece.Machine, Exact(piece.Start) - origin, Exact(piece.End) - origin, piece.Type)));
    }

    private static string TimeLabel(Number origin) => origin.ToDouble() switch
    {
        0 => "time",
        >= 5e8 and <= 4e9 and var seconds =>
            $"time since {origin} ({DateTime.UnixEpoch.AddSeconds(seconds):yyyy-MM-dd HH:mm:ss} UTC, as Unix time)",
        _ => $"time since {origin}",
    };

    private static List<(MachineType Type, int Number)> MachinesOf(Instance instance, Piece<double>[] pieces)
    {
        var idleToo = Enumerable.Range(0, instance.MachineCount is <= MostIdleMachines and { } count ? count : 0);
        return
        [
            .. pieces.Select(piece => (piece.Type, piece.Machine))
            .Union(idleToo.Select(number => (MachineType.None, number)))
            .Order(),
        ];
    }

    private static string Name((MachineType Type, int Number) machine) =>
        machine.Type == MachineType.None
            ? $"{machine.Number}"
            : $"{machine.Type.ToString().ToLowerInvariant()} {machine.Number}";

    // Narrow pieces that touch become one bar with no job, so that the picture's size is bounded by its pixels.
    private static List<(double Start, double End, int? Job)> Bars(
        IEnumerable<Piece<double>> lane, double narrowest, double pixel)
    {
        var bars = new List<(double Start, double End, int? Job)>();
        var lastIsNarrow = false;
        foreach (var piece in lane.OrderBy(piece => piece.Start))
        {
            var isNarrow = piece.End - piece.Start < narrowest;
            if (isNarrow && lastIsNarrow && piece.Start - bars[^1].End < pixel)
                bars[^1] = (bars[^1].Start, Math.Max(bars[^1].End, piece.End), null);
            else
                bars.Add((piece.Start, piece.End, double.IsFinite(narrowest) ? piece.Job : null));
            lastIsNarrow = isNarrow;
        }

        return bars;
    }
}
