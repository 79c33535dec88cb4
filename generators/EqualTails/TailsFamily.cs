using System.Runtime.InteropServices;
using SchedBench.Problems.EqualTails;

namespace SchedBench.Generators.EqualTails;

/// <summary>What the families of equal-tails share.</summary>
public abstract class TailsFamily : Family<EqualTailsInstance>
{
    // With jobs of length 1, Extended Schrage is always optimal.
    private protected static readonly Parameter<long> Length =
        Parameter.Whole("length", "the length of every job", 2, 100_000_000).OrElse(10);

    private protected static readonly Parameter<double> Load =
        Parameter.Real("load", "work released per unit of machine time; above 1 the queue grows", 0.01, 1e6).OrElse(1);

    public override IReadOnlyList<Parameter> Parameters => [Parameter.Jobs, Parameter.Machines, Length];

    /// <summary>The span of releases that gives the machines their load.</summary>
    private protected static long Horizon(Arguments arguments) => (long)(
        arguments.Get(Parameter.Jobs) * arguments.Get(Length)
        / (arguments.Get(Parameter.Machines) * arguments.Get(Load)));

    /// <summary>Releases and tails drawn evenly and independently.</summary>
    private protected static InstanceEntry Uniform(Arguments arguments, long greatestTail, SeededRandom random)
    {
        var jobs = new (long Release, long Tail)[arguments.Get(Parameter.Jobs)];
        var horizon = Horizon(arguments);
        foreach (ref var job in jobs.AsSpan())
            job = (random.Between(0, horizon), random.Between(0, greatestTail));
        return new(Build(arguments, UrgencyForm.Tail, jobs, tail => tail));
    }

    /// <summary>
    /// Shuffles jobs whose least makespan is known, and states them in the form asked for. A due date or deadline is
    /// that makespan less the tail, so it can be met with nothing to spare.
    /// </summary>
    private protected static InstanceEntry WithOptimum(
        Arguments arguments, (long Release, long Tail)[] jobs, long makespan, SeededRandom random)
    {
        random.Shuffle(jobs.AsSpan());
        var form = EqualTailsProblem.FormIn(arguments);
        var hasTails = form == UrgencyForm.Tail;
        return new(Build(arguments, form, jobs, tail => hasTails ? tail : makespan - tail))
        {
            Optimum = new KnownOptimum(hasTails ? makespan : 0),
        };
    }

    private static EqualTailsInstance Build(
        Arguments arguments, UrgencyForm form, (long Release, long Tail)[] jobs, Func<long, long> urgencyOf) => new(
        (int)arguments.Get(Parameter.Machines),
        arguments.Get(Length),
        form,
        ImmutableCollectionsMarshal.AsImmutableArray(Array.ConvertAll(jobs, job => job.Release)),
        ImmutableCollectionsMarshal.AsImmutableArray(Array.ConvertAll(jobs, job => urgencyOf(job.Tail))));
}
