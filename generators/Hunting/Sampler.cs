namespace SchedBench.Generators.Hunting;

/// <summary>
/// All that <c>hunt</c> knows of a problem: how to draw small instances in every form, with the ties, tight dates and
/// special cases on which solvers go wrong. Unlike a family's, its instances may change between versions.
/// </summary>
public abstract class Sampler
{
    // Far enough from 0 to show a solver that loses digits to it.
    private const long Timestamp = 1_700_000_000;

    public abstract Problem Problem { get; }

    /// <summary>For each unit, such as that of time or of cost, the fields whose numbers change with it.</summary>
    public abstract IReadOnlyList<string[]> Units { get; }

    public static Sampler Of(Problem problem) =>
        Discovery.Find<Sampler>(typeof(Sampler).Assembly).Single(sampler => sampler.Problem == problem);

    public abstract Instance Draw(int n, SeededRandom random);

    /// <summary>
    /// The nearest instance in the form that the problem's paper treats, where a counterexample says most. One that is
    /// in that form comes back as the same object.
    /// </summary>
    public virtual Instance InBasicForm(Instance instance) => instance;

    /// <summary>One of the choices; a choice that is listed twice is twice as likely.</summary>
    private protected static T Pick<T>(SeededRandom random, params ReadOnlySpan<T> choices) =>
        choices[random.Index(choices.Length)];

    private protected static T[] Each<T>(int count, Func<T> draw) =>
        [.. Enumerable.Range(0, count).Select(_ => draw())];

    private protected static int DrawMachines(SeededRandom random) => Pick(random, 1, 1, 1, 2, 2, 2, 3, 3, 4);

    private protected static double[] DrawSpeeds(SeededRandom random)
    {
        var fastest = Pick(random, 1, 2, 4, 4, 8);
        return Each(DrawMachines(random), () => (double)random.Between(1, fastest));
    }

    /// <summary>The earliest date: nearly always 0.</summary>
    private protected static long DrawOrigin(SeededRandom random) => random.Chance(0.03) ? Timestamp : 0;

    /// <summary>
    /// What whole numbers are divided by: now and then enough to give decimals that no double holds exactly.
    /// </summary>
    private protected static double DrawDivisor(SeededRandom random) => random.Chance(0.1) ? 10 : 1;
}
