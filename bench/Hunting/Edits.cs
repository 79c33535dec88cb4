namespace SchedBench.Hunting;

/// <summary>
/// Changes to an instance of any problem. Many give no valid instance, and the problem's reader weeds those out.
/// </summary>
internal static class Edits
{
    /// <summary>
    /// Ways to make an instance smaller, the boldest first: fewer jobs, machines and fields, and smaller numbers.
    /// </summary>
    public static IEnumerable<Action<Draft>> Shrinking(Draft original)
    {
        var (jobs, numbers) = (original.Jobs.Count, original.Numbers());
        yield return draft => draft.Jobs.RemoveRange(0, jobs / 2);
        yield return draft => draft.Jobs.RemoveRange(jobs / 2, jobs - jobs / 2);
        foreach (var part in Enumerable.Range(0, original.Parts().Count))
            yield return draft => Draft.Remove(draft.Parts()[part]);

        // Dates and lengths often matter only in relation to each other, so whole fields also move together.
        var fields = numbers.Select(number => number.Field).Distinct().ToList();
        IEnumerable<string[]> groups =
        [
            [.. fields],
            .. fields.Select(kept => fields.Where(field => field != kept).ToArray()),
            .. fields.SelectMany((first, index) => fields.Skip(index).Select(second => new[] { first, second })),
        ];
        foreach (var group in groups)
        {
            var least = numbers.Where(number => group.Contains(number.Field)).Select(number => number.Value)
                .DefaultIfEmpty().Min();
            foreach (var change in Reductions.Prepend(value => value - least).Append(value => Math.Round(10 * value)))
                yield return draft => Change(draft, number => group.Contains(number.Field), change);
        }

        // Closes the gap below a value: below timestamps, say.
        var values = numbers.Select(number => number.Value).Append(0).Distinct().Order().ToList();
        foreach (var (below, above) in values.Zip(values.Skip(1)))
        {
            foreach (var step in new[] { Math.Floor(above - below) - 1, 1 })
                yield return draft => Change(draft, number => number.Value >= above, value => value - step);
        }

        foreach (var index in Enumerable.Range(0, numbers.Count))
        {
            foreach (var value in Reductions.Select(reduce => reduce(numbers[index].Value)).Distinct())
                yield return draft => draft.Numbers()[index].Set(value);
        }
    }

    /// <summary>A few random changes, which leave at most <paramref name="mostJobs"/> jobs.</summary>
    public static void Mutate(Draft draft, int mostJobs, SeededRandom random)
    {
        var jobs = draft.Jobs;
        if (jobs.Count < mostJobs && random.Chance(0.15))
            jobs.Insert(random.Index(jobs.Count + 1), jobs[random.Index(jobs.Count)]!.DeepClone());
        while (jobs.Count > mostJobs || (jobs.Count > 2 && random.Chance(0.15)))
            jobs.RemoveAt(random.Index(jobs.Count));

        var numbers = draft.Numbers();
        var values = numbers.ConvertAll(number => number.Value);
        do
        {
            // A step to either side, or a tie with another value of the same field.
            var index = random.Index(numbers.Count);
            var other = random.Index(numbers.Count);
            var step =
                random.Chance(0.7) ? 1 : random.Between(1, 2 + (long)Math.Min(Math.Abs(values[index]), 1000) / 2);
            values[index] =
                other != index && numbers[other].Field == numbers[index].Field && random.Chance(0.5) ? values[other]
                : values[index] > step && random.Chance(0.5) || values[index] == step && random.Chance(0.25)
                ? values[index] - step
                : values[index] + step;
        }
        while (random.Chance(0.6));

        foreach (var (number, value) in numbers.Zip(values).Where(pair => pair.First.Value != pair.Second))
            number.Set(value);
    }

    /// <summary>
    /// Multiplies or divides some numbers of one unit by up to 10^<paramref name="digits"/>. That shows a solver
    /// whose tolerances are absolute, or which loses a small number beside a large one.
    /// </summary>
    public static void Stretch(Draft draft, IReadOnlyList<string[]> units, int digits, SeededRandom random)
    {
        var fields = units[random.Index(units.Count)];
        var factor = Math.Pow(10, random.Between(1, digits) * (random.Chance(0.7) ? 1 : -1));
        var job = draft.Jobs[random.Index(draft.Jobs.Count)];
        var numbers = draft.Numbers().FindAll(number => fields.Contains(number.Field));
        Predicate<DraftNumber> isStretched = random.Index(4) switch
        {
            0 => number => number.Node.Parent == job,
            1 => _ => random.Chance(0.3),
            _ => _ => true,
        };

        // Steps of 1 between large numbers turn ties into near ties, as long as they are clear of rounding.
        var jitter = factor > 1 && numbers.All(number => number.Value * factor < 1e11) ? random.Index(3) : 0;
        foreach (var number in numbers.FindAll(isStretched))
            number.Set(number.Value * factor + random.Between(0, jitter));
    }

    private static Func<double, double>[] Reductions { get; } =
    [
        _ => 0,
        _ => 1,
        Math.Ceiling,
        value => Math.Ceiling(value / 10),
        value => Math.Ceiling(value / 2),
        value => Math.Truncate(value / 2),
        value => Math.Truncate(value * 0.9),
        value => Math.Ceiling(value) - Math.Sign(value),
    ];

    private static void Change(Draft draft, Predicate<DraftNumber> which, Func<double, double> change)
    {
        foreach (var number in draft.Numbers().FindAll(which))
            number.Set(change(number.Value));
    }
}
