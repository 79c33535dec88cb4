namespace SchedBench.Tests.Contract;

public class SeededRandomTests
{
    [Fact]
    public void It_is_SplitMix64()
    {
        var random = new SeededRandom(0);
        Assert.Equal(
            [0xE220A8397B1DCDAF, 0x6E789E6AA1B965F4, 0x06C45D188009454F],
            new[] { random.NextBits(), random.NextBits(), random.NextBits() });
    }

    [Fact]
    public void Both_ends_of_a_range_are_drawn_as_often_as_the_rest()
    {
        var random = new SeededRandom(1);
        var counts = Enumerable.Range(0, 50_000).CountBy(_ => random.Between(-2, 2)).ToDictionary();
        Assert.Equal([-2, -1, 0, 1, 2], counts.Keys.Order());
        Assert.All(counts.Values, count => Assert.InRange(count, 9_700, 10_300));
    }
}
