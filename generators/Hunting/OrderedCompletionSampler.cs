using System.Collections.Immutable;
using SchedBench.Problems.OrderedCompletion;

namespace SchedBench.Generators.Hunting;

/// <summary>Releases in no order, under every objective and every rule for the order of completion.</summary>
public sealed class OrderedCompletionSampler : Sampler
{
    public override Problem Problem => Problem.Of(typeof(OrderedCompletionInstance));

    public override IReadOnlyList<string[]> Units =>
        [["processing", "release", "due", "deadline", "cost"], ["processing", "speeds"], ["weight"]];

    public override Instance Draw(int n, SeededRandom random)
    {
        var (speeds, longest, origin, divisor) =
            (DrawSpeeds(random), Pick(random, 3, 6, 10, 40), DrawOrigin(random), DrawDivisor(random));
        var objective = Pick(random, Enum.GetValues<Criterion>());
        var order = random.Chance(0.4) ? OrderRule.Given
            : Pick(random, OrderRule.Release, OrderRule.Due, OrderRule.Deadline, OrderRule.Any, OrderRule.Any);
        var busy = (long)(n * longest / 2.0 / speeds.Sum()) + 1;
        var (lastRelease, deadlineShare) = (busy * Pick(random, 0, 1, 2, 2, 4) / 2, Pick(random, 0, 0, 0.3, 1));
        var needsDue = objective is Criterion.WeightedTardiness or Criterion.MaxLateness || order == OrderRule.Due;

        // The first job has all that the objective needs; the others may go without.
        return new OrderedCompletionInstance(
            [.. speeds], objective, [.. Enumerable.Range(0, n).Select(job => DrawJob(isFirst: job == 0))], order);

        double Date(long time) => origin + time / divisor;

        OrderedJob DrawJob(bool isFirst)
        {
            var (work, release, isComplete) =
                (random.Between(1, longest), random.Between(0, lastRelease), isFirst || random.Chance(0.9));
            return new OrderedJob(
                work / divisor,
                Date(release),
                needsDue && isComplete ? Date(release + random.Between(0, busy)) : null,
                random.Chance(deadlineShare) ? Date(lastRelease + random.Between(busy / 2, 2 * busy + work)) : null,
                objective is Criterion.WeightedCompletion or Criterion.WeightedTardiness
                    ? Pick(random, 0, 1, 1, 1, 2, 3, 7)
                    : 1)
            {
                Cost = objective is Criterion.TotalCost or Criterion.MaxCost && isComplete ? DrawCost(release) : [],
            };
        }

        // Whole times, so that rounding cannot make a slope fall.
        ImmutableArray<(double Time, double Cost)> DrawCost(long release)
        {
            var (time, cost, slope) = (origin + (long)(release / divisor), random.Between(0, 3), 0L);
            return [.. Each(Pick(random, 1, 2, 2, 3, 4), () =>
            {
                var step = random.Between(1, busy);
                return ((double)(time += step), (double)(cost += step * (slope += random.Between(0, 2))));
            })];
        }
    }

    public override Instance InBasicForm(Instance instance) =>
        instance is OrderedCompletionInstance { Order: not (OrderRule.Given or OrderRule.Any) } ruled
            ? ruled with { Order = OrderRule.Given, Jobs = [.. ruled.CompletionOrder().Select(job => ruled.Jobs[job])] }
            : instance;
}
