using System.Text;
using SchedBench.Generators.EqualPreemptive;
using SchedBench.Generators.FixedIntervals;
using SchedBench.Generators.Logs;
using SchedBench.Problems.EqualPreemptive;
using SchedBench.Problems.FixedIntervals;

namespace SchedBench.Tests.Logs;

public class JobLogTests
{
    public const string Log = """
        ; MaxJobs: 99
           1          0  5  100  4  97.5 -1  4  600 -1  1  1  1 -1 -1  1 -1 -1
           2         -1 -1   50  1    -1 -1 -1   -1 -1  1  1  1 -1 -1  1 -1 -1

           3         20 -1    0  1    -1 -1 -1   -1 -1  0  1  1 -1 -1  1 -1 -1
           4         30 -1   -1  1    -1 -1 -1   -1 -1  5  1  1 -1 -1  1 -1 -1
           5 5000000000 -1  0.4 -1    -1 -1 -1   -1 -1 -1  1  1 -1 -1  1 -1 -1 ; late
           6         40 -1   31  2    -1 -1 -1   60 -1 -1  1  1 -1 -1  1 -1 -1
        """;

    [Fact]
    public void Jobs_with_no_submit_time_or_run_time_are_dropped_and_counted()
    {
        var log = Read(Log);
        Assert.Equal(
            [new(1, 0, 5, 100, 4, 600), new(5, 5_000_000_000, null, 1, null, null), new LogJob(6, 40, null, 31, 2, 60)],
            log.Jobs);
        Assert.Equal((1, 2), (log.WithoutSubmitTime, log.WithoutRunTime));
    }

    [Fact]
    public void The_release_is_the_submit_time()
    {
        var entry = Map(new EqualPreemptiveLogMapping(), "machines=2 length=600");
        var instance = Assert.IsType<EqualPreemptiveInstance>(entry.Instance);
        Assert.Equal((2, 600), (instance.Machines, instance.Length));
        Assert.Equal([0, 5e9, 40], instance.Releases.ToArray());
        Assert.Equal(["1", "5", "6"], entry.JobIds);
    }

    [Fact]
    public void A_slice_of_the_log_can_be_taken()
    {
        var mapping = new FixedIntervalsLogMapping();
        var instance = Assert.IsType<FixedIntervalsInstance>(Map(mapping, "skip=2 n=1 speedup=3").Instance);
        Assert.Equal(new IntervalTask(40, 31, 11), Assert.Single(instance.Tasks));
        Assert.Contains(
            "it has 3 usable jobs, but 4 are needed", Assert.Throws<InputException>(() => Map(mapping, "n=4")).Message);
    }

    [Theory]
    [InlineData("; header\n1 0 -1 100 4", "log.swf:2: a job has 18 fields, but this line has 5")]
    [InlineData("1 0 -1 1,5 4 -1 -1 4 600 -1 1 1 1 -1 -1 1 -1 -1", "log.swf:1: field 4 is '1,5'")]
    [InlineData("; nothing but a header", "no job has both")]
    public void A_bad_log_is_refused_with_its_line(string text, string expected) =>
        Assert.Contains(expected, Assert.Throws<InputException>(() => Read(text)).Message);

    private static JobLog Read(string text) => JobLog.Read(Encoding.UTF8.GetBytes(text), "log.swf");

    private static InstanceEntry Map(LogMapping mapping, string arguments) =>
        mapping.Map(Read(Log), Arguments.Parse(mapping.Parameters, Harness.Words(arguments), "import"));
}
