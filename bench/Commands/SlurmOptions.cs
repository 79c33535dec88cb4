using System.CommandLine;
using SchedBench.Slurm;

namespace SchedBench.Commands;

/// <summary>The options of <c>run</c> that concern a Slurm cluster.</summary>
internal sealed class SlurmOptions
{
    private const int DefaultTasks = 100;

    private readonly Option<bool> slurm = new("--slurm")
    {
        Description = "Submit the run as a Slurm job array. The tool, FILE and --out must be on a shared file system.",
    };
    private readonly Option<string> partition =
        new("--partition") { HelpName = "NAME", Description = "With --slurm: the partition." };
    private readonly Option<string> account =
        new("--account") { HelpName = "NAME", Description = "With --slurm: the account." };
    private readonly Option<string> tasks = new("--tasks")
    {
        HelpName = "N",
        Description = $"With --slurm: the most tasks to split the run into. [default: {DefaultTasks}]",
    };

    private readonly Option<string[]> others = new("--sbatch")
    {
        HelpName = "OPTION",
        Description = "With --slurm: any other option for sbatch, as in --sbatch=--mem=5G. May be repeated.",
    };

    private Option[] Dependent => [partition, account, tasks, others];

    public void AddTo(Command command)
    {
        foreach (var option in Dependent.Prepend(slurm))
            command.Add(option);
    }

    /// <summary>Null for a run on this machine.</summary>
    public SlurmSettings? Read(ParseResult arguments)
    {
        if (!arguments.GetValue(slurm))
        {
            return Dependent.FirstOrDefault(option => arguments.GetResult(option) is not null) is { } stray
                ? throw new InputException(stray.Name, "this is for a cluster. Add --slurm, or remove it.")
                : null;
        }

        var options = new[] { partition, account }.Where(option => arguments.GetValue(option) is not null)
            .Select(option => $"{option.Name}={arguments.GetValue(option)}")
            .Concat(arguments.GetValue(others) ?? [])
            .ToList();
        if (options.Find(option => !option.StartsWith('-')) is { } word)
        {
            throw new InputException(
                others.Name,
                $"{Spelling.Quote(word)} is not an option. Give each with its value, as in --sbatch=--mem=5G.");
        }

        var wanted = new TextNode(arguments.GetValue(tasks) ?? $"{DefaultTasks}", tasks.Name).Whole(1, 100_000);
        return new SlurmSettings(options, (int)Math.Min(wanted, SlurmClient.ArrayLimit()));
    }
}
