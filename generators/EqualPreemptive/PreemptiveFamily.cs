using System.Runtime.InteropServices;
using SchedBench.Problems.EqualPreemptive;

namespace SchedBench.Generators.EqualPreemptive;

/// <summary>
/// Families whose whole-number releases fall in a horizon that is sized to give the machines a set load.
/// </summary>
public abstract class PreemptiveFamily : Family<EqualPreemptiveInstance>
{
    private protected static readonly Parameter<long> Length =
        Parameter.Whole("length", "the length of every job", 1, 100_000).OrElse(100);

    private static readonly Parameter<double> Load =
        Parameter.Real("load", "work released per unit of machine time; above 1 the queue grows", 0.01, 1e6)
            .OrElse(0.8);

    public override IReadOnlyList<Parameter> Parameters => [Parameter.Jobs, Parameter.Machines, Length, Load];

    public sealed override InstanceEntry Generate(Arguments arguments, SeededRandom random)
    {
        var releases = new double[arguments.Get(Parameter.Jobs)];
        DrawReleases(releases, (long)Horizon(arguments), arguments, random);
        return new(new EqualPreemptiveInstance(
            (int)arguments.Get(Parameter.Machines), arguments.Get(Length),
            ImmutableCollectionsMarshal.AsImmutableArray(releases)));
    }

    private protected abstract void DrawReleases(
        double[] releases, long horizon, Arguments arguments, SeededRandom random);

    private static double Horizon(Arguments arguments) =>
        arguments.Get(Parameter.Jobs) * arguments.Get(Length)
        / (arguments.Get(Parameter.Machines) * arguments.Get(Load));
}
