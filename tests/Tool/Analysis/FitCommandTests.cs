using System.Text.Json;
using System.Text.Json.Nodes;

namespace SchedBench.Tests.Analysis;

public sealed class FitCommandTests : IDisposable
{
    private static readonly double[] Jitter = [0.98, 1, 1.03];

    private static readonly (string Name, Func<double, double> Cost)[] Sorts =
        [("bubble", n => n * n), ("merge", n => n * Math.Log2(n)), ("peek", _ => 50)];

    private readonly Cli cli = new();

    private static IEnumerable<(string Name, int N, double[] Times)> Cases =>
        from sort in Sorts
        from n in Rows.Sizes
        select (sort.Name, n,
            Array.ConvertAll(Jitter, factor => factor * sort.Cost(n)));

    public void Dispose() => cli.Dispose();

    [Fact]
    public void A_table_from_a_spreadsheet_gets_a_verdict_for_each_group()
    {
        var lines =
            from each in Cases from time in each.Times select $"{each.Name};{each.N};{time:F2};x".Replace('.', ',');
        cli.Write("times.csv",
            $"Sorting, March\r\n\r\nAlgorithm; N ;Time (ms);Note\r\n{string.Join("\r\n", lines)}\r\nTotal;;1,5;");

        var result = cli.Run(
            "fit", "times.csv", "--measure", "time (ms)", "--bound", "O(n log n)", "--group-by", "algorithm", "--json");

        Assert.Equal(["bubble exceeded", "merge tight", "peek loose"], Verdicts(result));
        var along = JsonNode.Parse(result.Out.Split('\n')[0])["variables"][0];
        Assert.InRange(2, (double)along["low"], (double)along["high"]);
        Assert.Contains("Ignored columns: 'Note'", result.Error, StringComparison.Ordinal);
        Assert.Contains("never prove", result.Error, StringComparison.Ordinal);

        // Pooled, the three would pass for n log n.
        var ungrouped = cli.Run(
            "fit", "times.csv", "--measure", "time (ms)", "--bound", "n log n", "--expect", "tight,loose")
                .AssertExit(1);
        Assert.StartsWith("all: exceeded", ungrouped.Out, StringComparison.Ordinal);
        Assert.Contains("depends on 'Algorithm'", ungrouped.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Timeouts_and_failures_in_a_table_are_not_samples()
    {
        (string Name, string Last)[] endings =
            [("whole", "12800,ok,0"), ("status", "99999,timeout,0"), ("flag", "99999,feasible,1"), ("floor", ">99999,,"),
                ("word", "timeout,,"), ("wrong", "12800,wrong,0")];
        var lines = endings.SelectMany(
            ending => Rows.Sizes.Select(n => $"{ending.Name},{n},{n},optimal,0")
                .Append($"{ending.Name},12800,{ending.Last}"));
        cli.Write("times.csv", $"case,n,seconds,status,hit_limit\n{string.Join('\n', lines)}");

        var result = cli.Run("fit", "times.csv", "--bound", "n", "--group-by", "case", "--json");

        Assert.Equal(
            ["whole tight", .. endings.Skip(1).Select(ending => $"{ending.Name} inconclusive")], Verdicts(result));
        Assert.Equal(4, result.Out.Split('\n')
            .Count(line => line.Contains("timed out at n = 12800", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_time_limit_that_nothing_marks_does_not_flatten_the_curve()
    {
        var lines =
            from step in Enumerable.Range(0, 10)
            let cost = Math.Min(60 + (0.01 * step), 0.1 * Math.Pow(4, step))
            select $"{100 << step},{cost},{cost}";
        cli.Write("times.csv", $"n,seconds,nodes\n{string.Join('\n', lines)}");

        var result = cli.Run("fit", "times.csv", "--bound", "n", "--json");

        Assert.Equal(["all exceeded"], Verdicts(result));
        Assert.Contains("as if at a time limit", result.Error, StringComparison.Ordinal);
        Assert.Equal(
            ["all loose"], Verdicts(cli.Run("fit", "times.csv", "--bound", "n", "--measure", "nodes", "--json")));
    }

    [Fact]
    public void Times_that_tie_at_the_largest_size_alone_are_a_limit_too()
    {
        var lines =
            from n in Rows.Sizes from factor in Jitter select $"{n},{Math.Min(30, factor * n * n / 1e6)}";
        cli.Write("times.csv", $"n,seconds\n{string.Join('\n', lines)}");

        var result = cli.Run("fit", "times.csv", "--bound", "n").AssertExit(0);

        Assert.Contains("as if at a time limit", result.Error, StringComparison.Ordinal);
        Assert.Contains("3 solves hit the time limit", result.Out, StringComparison.Ordinal);

        cli.Write("times.csv", $"n,seconds\n{string.Join('\n', Rows.Sizes.SelectMany(n => Jitter, Rounded))}");
        Assert.Equal(["all tight"], Verdicts(cli.Run("fit", "times.csv", "--bound", "n", "--json")));

        static string Rounded(int n, double factor) => $"{n},{factor * n / 6400:G2}".Replace("0.98", "1");
    }

    [Fact]
    public void Exports_keep_namespaces_apart_and_name_what_was_skipped()
    {
        var methods = Cases.Select(each => new
        {
            Namespace = each.Name,
            Method = "Run",
            Parameters = $"N={each.N}",
            Statistics = new { OriginalValues = each.Times },
        });
        cli.Write("net.json", JsonSerializer.Serialize(new { Benchmarks = methods }));
        var runs = Rows.Sizes.Select(n => new { name = $"BM_Run/{n}", real_time = n, skipped = n > 3200 });
        cli.Write("google.json", JsonSerializer.Serialize(new { benchmarks = runs }));

        Assert.Equal(
            ["bubble Run exceeded", "merge Run tight", "peek Run loose"],
            Verdicts(cli.Run("fit", "net.json", "--bound", "n log n", "--json")));
        Assert.Contains(
            "1 solve did not run", cli.Run("fit", "google.json", "--bound", "n").Out, StringComparison.Ordinal);
    }

    [Fact]
    public void Other_programs_words_for_a_timeout_are_known()
    {
        string[] marks = ["TIME_LIMIT_EXCEEDED,,", "TimedOut,,", ",timeout after 60 s,", ",,1.0"];
        var lines = marks.Index().SelectMany(
            mark => Rows.Sizes.Select(n => $"{mark.Index},{n},{n},ok,42,0.0")
                .Append($"{mark.Index},12800,12800,{mark.Item}"));
        cli.Write("times.csv", $"case,n,seconds,status,result,timed_out\n{string.Join('\n', lines)}");

        var result = cli.Run("fit", "times.csv", "--bound", "n", "--group-by", "case").AssertExit(0);

        Assert.Equal(marks.Length,
            result.Out.Split('\n')
                .Count(line => line.Contains("1 solve hit the time limit", StringComparison.Ordinal)));
        Assert.DoesNotContain("taken as finished", result.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void An_export_of_BenchmarkDotNet_is_read()
    {
        var benchmarks = Cases.Select(each => new
        {
            DisplayInfo = $"Sorts.{each.Name}: DefaultJob [N={each.N}, Kind=Random]",
            Type = "Sorts",
            Method = each.Name,
            Parameters = $"N={each.N}&Kind=Random",
            Statistics = each is { Name: "peek", N: 6400 } ? null
                : new { OriginalValues = each.Times, N = 3, Mean = each.Times.Average() },
        });
        cli.Write("sorts.json", JsonSerializer.Serialize(new { Title = "Sorts", Benchmarks = benchmarks }));

        string[] expected = ["bubble exceeded", "merge tight", "peek inconclusive"];
        Assert.Equal(expected, Verdicts(cli.Run("fit", "sorts.json", "--bound", "n*log(n)", "--json")));
        Assert.Equal(expected, Verdicts(
            cli.Run("fit", "sorts.json", "--bound", "N log N", "--measure", "mean", "--group-by", "method", "--json")));
    }

    [Fact]
    public void An_export_of_Google_Benchmark_is_read_in_its_units_and_without_its_aggregates()
    {
        var runs = Cases.SelectMany(
            each =>
                each.Times.Select(time => (Kind: "", Time: time)).Append((Kind: "stddev", Time: 1)).Select(run => new
                {
                    name = $"BM_{each.Name}/{each.N}/repeats:3" + (run.Kind == "" ? "" : $"_{run.Kind}"),
                    run_name = $"BM_{each.Name}/{each.N}/repeats:3",
                    run_type = run.Kind == "" ? "iteration" : "aggregate",
                    aggregate_name = run.Kind == "" ? null : run.Kind,
                    real_time = each.N > 1000 ? run.Time / 1000 : run.Time,
                    time_unit = each.N > 1000 ? "us" : "ns",
                }));
        cli.Write("sorts.json", JsonSerializer.Serialize(new { context = new { num_cpus = 2 }, benchmarks = runs }));

        Assert.Equal(["BM_bubble exceeded", "BM_merge tight", "BM_peek loose"],
            Verdicts(cli.Run("fit", "sorts.json", "--bound", "n log n", "--json")));
    }

    // These files are the tools' own output, for loops of n and n² turns. Google's has bare NaNs, BigO rows and an
    // error.
    [Theory]
    [InlineData("benchmarkdotnet-0.15.8.json", "Linear tight", "Square exceeded")]
    [InlineData("google-benchmark-1.7.1.json",
        "BM_Linear tight", "BM_Square exceeded", "BM_Fails<std::pair<int,int>::first_type,2> inconclusive")]
    public void Real_exports_are_read(string file, params string[] expected) => Assert.Equal(
        expected,
        Verdicts(
            cli.Run("fit", Repository.PathTo("tests", "Tool", "Analysis", "Exports", file), "--bound", "n", "--json")));

    [Theory]
    [InlineData("n,secnds\n1,2\n", "times:1: --measure: unknown column 'seconds'. Did you mean 'secnds'?")]
    [InlineData("n,seconds\n1,2\n2,slow\n", "times:3: column 'seconds': expected a finite number")]
    [InlineData("n,seconds\n", "no measurements")]
    [InlineData("{\"jobs\": []}", "no list of benchmarks")]
    [InlineData("{\"benchmarks\": []}", "it is empty")]
    [InlineData("[{\"n\": 1}]", "a JSON list")]
    public void Bad_input_is_refused(string text, string message) =>
        cli.Run("fit", cli.Write("times", text), "--bound", "n").AssertRefused(message);

    private static IEnumerable<string> Verdicts(CliResult result) =>
        result.AssertExit(0).Out.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))
            .Select(line => $"{line["group"]} {line["verdict"]}");
}
