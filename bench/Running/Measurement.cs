using SchedBench.Planning;
using SchedBench.Results;

namespace SchedBench.Running;

/// <summary>The measured part of a row, as it travels from a worker.</summary>
internal sealed record Measurement(Status Status)
{
    public Number? Objective { get; init; }

    public Number? Bound { get; init; }

    public KnownOptimum? KnownOptimum { get; init; }

    public string? Reason { get; init; }

    public Dictionary<string, double> Values { get; init; } = [];

    public IReadOnlyList<Curve> Curves { get; init; } = [];

    public static Measurement Read(BinaryReader pipe) => new((Status)pipe.ReadByte())
    {
        Objective = Number.Parse(pipe.ReadString()),
        Bound = Number.Parse(pipe.ReadString()),
        KnownOptimum = pipe.ReadBoolean() ? new KnownOptimum(Number.Parse(pipe.ReadString())) : null,
        Reason = pipe.ReadString() is { Length: > 0 } reason ? reason : null,
        Values = new(pipe.ReadList(() => KeyValuePair.Create(string.Intern(pipe.ReadString()), pipe.ReadDouble()))),
        Curves = pipe.ReadList(() => new Curve(
            pipe.ReadString(), pipe.ReadString(), pipe.ReadList(() => (pipe.ReadDouble(), pipe.ReadDouble())))),
    };

    public void Write(BinaryWriter pipe)
    {
        pipe.Write((byte)Status);
        pipe.Write(Objective?.ToString() ?? "");
        pipe.Write(Bound?.ToString() ?? "");
        pipe.Write(KnownOptimum is not null);
        if (KnownOptimum is not null)
            pipe.Write(KnownOptimum.Value?.ToString() ?? "");
        pipe.Write(Reason ?? "");

        pipe.WriteList(Values, value =>
        {
            pipe.Write(value.Key);
            pipe.Write(value.Value);
        });
        pipe.WriteList(Curves, curve =>
        {
            pipe.Write(curve.XLabel);
            pipe.Write(curve.YLabel);
            pipe.WriteList(curve.Points, point =>
            {
                pipe.Write(point.X);
                pipe.Write(point.Y);
            });
        });
    }

    /// <summary>
    /// This measurement together with the facts of its instance, which no counter of a solver can replace.
    /// </summary>
    public Measurement With(Measurement? instance)
    {
        var values = new Dictionary<string, double>(Values);
        foreach (var (name, value) in instance?.Values ?? [])
            values[name] = value;
        return this with { KnownOptimum = instance?.KnownOptimum, Values = values };
    }

    public Row ToRow(Cell cell, string hardware) => cell.ToRow(Status, Reason) with
    {
        Objective = Objective,
        Bound = Bound,
        KnownOptimum = KnownOptimum,
        Hardware = hardware,
        Values = [.. Values.Where(value => double.IsFinite(value.Value)).Select(WithoutIdleDigits)],
    };

    // No time is known to seventeen digits, and they would be a third of runs.csv.
    private static KeyValuePair<string, double> WithoutIdleDigits(KeyValuePair<string, double> value) =>
        Row.IsTime(value.Key) ? new(value.Key, Number.Parse($"{value.Value:G5}")!.Value.ToDouble()) : value;
}
