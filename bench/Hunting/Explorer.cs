using SchedBench.Generators.Hunting;
using SchedBench.Results;

namespace SchedBench.Hunting;

/// <summary>
/// Chooses what to try next. As a fuzzer does with branches, it keeps one instance for each distinct behaviour that the
/// solvers' counters show, and mutates those alike. So the rare paths of a solver get as many tries as the common ones.
/// </summary>
internal sealed class Explorer(Sampler sampler, SeededRandom random)
{
    private const int MostKept = 1 << 14;
    private const double StretchedShare = 0.2;

    private readonly Dictionary<long, int> placeOfBehaviour = [];
    private readonly List<Specimen> kept = [];

    public void Note(Encounter encounter)
    {
        var (specimen, solution) = (encounter.Specimen, encounter.Answer.Solution);

        // Stretched ones are not kept, or one stretch would pile on another.
        if (solution.Status == Status.Unsupported || specimen.IsStretched)
            return;

        long[] traits =
        [
            specimen.Instance.JobCount, specimen.Instance.MachineCount ?? 0, (long)solution.Status,
            solution.Schedule?.Count ?? 0,
            .. Magnitudes(solution), .. Magnitudes(encounter.Reference?.Solution),
        ];
        var behaviour = traits.Aggregate((hash, trait) => unchecked(hash * 1_000_003 + trait));
        if (placeOfBehaviour.TryGetValue(behaviour, out var place))
            kept[place] = specimen;
        else if (kept.Count < MostKept && placeOfBehaviour.TryAdd(behaviour, kept.Count))
            kept.Add(specimen);
    }

    /// <summary>Fresh instances, and mutants of the kept ones and of <paramref name="favourite"/>.</summary>
    /// <param name="digits">By how many powers of ten some may be stretched. At 0, none is extreme.</param>
    public List<Specimen> Round(int count, int mostJobs, int digits, bool isBasicOnly, Specimen? favourite)
    {
        var round = new List<Specimen>(count);
        while (round.Count < count)
        {
            var parent = favourite is not null && random.Chance(0.3) ? favourite
                : kept.Count > 0 && random.Chance(0.6) ? kept[random.Index(kept.Count)]
                : null;
            var specimen =
                parent is null ? Draw(mostJobs) : parent.After(draft => Edits.Mutate(draft, mostJobs, random));
            if (digits > 0 && specimen is { IsStretched: false } && random.Chance(StretchedShare))
                specimen = specimen.Stretched(sampler, digits, random);
            if (specimen is not null && (digits > 0 || !specimen.IsExtreme))
                round.Add(isBasicOnly ? specimen.InBasicForm(sampler) : specimen);
        }

        return round;
    }

    // Times are left out, so that a seed gives the same hunt every time.
    private static IEnumerable<long> Magnitudes(Solution? solution) =>
        from counter in solution?.Counters ?? []
        where counter.Key != "work" && !Row.IsTime(counter.Key)
        select (long)Math.ILogB(counter.Value);

    // Few faults show on one or two jobs, so the larger of two draws counts.
    private Specimen Draw(int mostJobs) =>
        new(sampler.Draw(1 + Math.Max(random.Index(mostJobs), random.Index(mostJobs)), random));
}
