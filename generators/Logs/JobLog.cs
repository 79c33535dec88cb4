using System.Text;

namespace SchedBench.Generators.Logs;

/// <summary>
/// The usable jobs of a log in the Standard Workload Format: a job on each line, as 18 numbers with −1 for unknown,
/// and <c>;</c> before a comment.
/// </summary>
public sealed record JobLog(string File, IReadOnlyList<LogJob> Jobs, int WithoutSubmitTime, int WithoutRunTime)
{
    private const int FieldCount = 18;

    // About 30,000 years, in seconds; sums over any log then fit 64 bits.
    private const double LargestValue = 1e12;

    /// <summary>Reads a plain or gzipped log.</summary>
    public static JobLog ReadFile(string path) => Read(TextFile.ReadUtf8(path).Span, TextFile.NameOf(path));

    public static JobLog Read(ReadOnlySpan<byte> utf8, string file)
    {
        var jobs = new List<LogJob>();
        int lineNumber = 0, withoutSubmitTime = 0, withoutRunTime = 0;
        foreach (var range in utf8.Split((byte)'\n'))
        {
            lineNumber++;
            var fields = Encoding.UTF8.GetString(utf8[range])
                .Split(';')[0].Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
            if (fields.Length == 0)
                continue;

            var line = new Line(fields, file, lineNumber);
            if (fields.Length != FieldCount)
            {
                throw line.Error(
                    $"a job has {FieldCount} fields, but this line has {fields.Length}. Mend it, "
                    + "or start it with ';' if it is a comment.");
            }

            var (submit, runTime) = (line.Field(2), line.Field(4));
            if (submit is null)
            {
                withoutSubmitTime++;
            }
            else if (runTime is not > 0)
            {
                withoutRunTime++;
            }
            else
            {
                jobs.Add(
                    new LogJob(
                        line.Field(1) ?? -1, submit.Value, line.Field(3), runTime.Value, line.Field(5), line.Field(9)));
            }
        }

        return jobs.Count > 0
            ? new JobLog(file, jobs, withoutSubmitTime, withoutRunTime)
            : throw new InputException(
                file, "no job has both a submit time and a positive run time. Is it a Standard Workload Format log?");
    }

    private readonly record struct Line(string[] Fields, string File, int Number)
    {
        public InputException Error(string problem) => new($"{File}:{Number}", problem);

        // Fields count from 1, as in the format's definition. Fractions round up, so a positive time stays positive.
        public long? Field(int field) => Problems.Number.Parse(Fields[field - 1])?.ToDouble() switch
        {
            < 0 => null,
            <= LargestValue and var value => (long)Math.Ceiling(value),
            _ => throw Error(
                $"field {field} is {Spelling.Quote(Fields[field - 1])}. It must be a number up to 10¹², "
                + "or -1 if unknown."),
        };
    }
}
