using SchedBench.Generators.Hunting;
using SchedBench.Hunting;
using SchedBench.Planning;

namespace SchedBench.Tests.Hunting;

public sealed class SamplerTests
{
    public static TheoryData<string> Problems => [.. Problem.All.Select(problem => problem.Name)];

    [Theory]
    [MemberData(nameof(Problems))]
    public void Draws_are_valid_and_use_every_field(string name)
    {
        var (sampler, random, texts) = (SamplerOf(name), new SeededRandom(1), new List<string>());
        for (var draw = 0; draw < 1000; draw++)
        {
            var instance = sampler.Draw(1 + draw % 8, random);
            var basic = sampler.InBasicForm(instance);
            Assert.Same(basic, sampler.InBasicForm(basic));
            texts.AddRange(new Specimen(instance).Text, new Specimen(basic).Text);
            Assert.All(texts[^2..], text => Assert.Equal(1 + draw % 8, InstanceJson.Parse(text).Instance.JobCount));
        }

        Assert.All(
            sampler.Problem.InstanceFields.Concat(sampler.Problem.JobFields),
            field => Assert.Contains(texts, text => text.Contains($"\"{field}\":", StringComparison.Ordinal)));
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void Units_name_fields_that_the_problem_has(string name)
    {
        var sampler = SamplerOf(name);
        var fields = sampler.Problem.InstanceFields.Concat(sampler.Problem.JobFields);
        Assert.All(sampler.Units.SelectMany(unit => unit), field => Assert.Contains(field, fields));
    }

    [Theory]
    [MemberData(nameof(Problems))]
    public void Every_solver_gets_instances_that_it_supports(string name)
    {
        var (sampler, random) = (SamplerOf(name), new SeededRandom(1));
        var instances = Enumerable.Range(0, 60).Select(_ => sampler.Draw(3, random)).ToList();

        Assert.All(
            Catalog.BuiltIn.SolversOf(sampler.Problem),
            solver => Assert.Contains(
                instances, instance => solver.Solve(instance, new SolveContext()).Status != Status.Unsupported));
    }

    private static Sampler SamplerOf(string name) => Sampler.Of(Problem.Named(new TextNode(name, "problem")));
}
