using System.CommandLine;
using SchedBench.Planning;
using SchedBench.Results;

namespace SchedBench.Commands;

/// <summary>The arguments that choose experiments and a folder for their results.</summary>
internal sealed class ExperimentOptions(string folderSuffix = "")
{
    private readonly Argument<string?> file = new("FILE")
    {
        Arity = ArgumentArity.ZeroOrOne,
        Description = "The experiment file. [default: ./experiments.yaml, or else the built-in copy]",
    };

    private readonly Option<string> profile =
        new("--profile") { HelpName = "quick|nightly|paper", Description = "How much to measure. [default: quick]" };
    private readonly Option<string[]> only = new("--only")
    {
        HelpName = "NAME",
        Description = "Only this experiment; * stands for anything. May be repeated.",
    };

    private readonly Option<string> output = new("--out")
    {
        HelpName = "DIR",
        Description =
            "The folder for the results. An unfinished run there is continued. [default: "
            + $"results/DATE-TIME-PROFILE{folderSuffix}]",
    };

    public void AddTo(Command command)
    {
        command.Add(file);
        command.Add(profile);
        command.Add(only);
        command.Add(output);
    }

    /// <summary>Reads the file, and validates all of it, whatever part is chosen.</summary>
    public ChosenExperiments Read(ParseResult arguments)
    {
        var profileName = new TextNode(arguments.GetValue(profile) ?? ExperimentFile.Profiles[0], profile.Name)
            .OneOf(ExperimentFile.Profiles, name => name, "profile");
        var experiments = ExperimentFile.Load(arguments.GetValue(file));
        foreach (var each in ExperimentFile.Profiles)
            RunSummary.Validate(experiments.In(each));

        var names = arguments.GetValue(only) ?? [];
        var folder = arguments.GetValue(output)
            ?? Path.Combine("results", $"{DateTime.UtcNow:yyyy-MM-dd-HHmmss}-{profileName}{folderSuffix}");
        return string.IsNullOrWhiteSpace(folder)
            ? throw new InputException(output.Name, "the folder's name is empty. Name a folder.")
            : new ChosenExperiments(
                experiments, profileName, names, new Plan(experiments.Select(profileName, names)),
                new RunFolder(folder));
    }
}

internal sealed record ChosenExperiments(
    ExperimentFile File, string Profile, IReadOnlyList<string> Only, Plan Plan, RunFolder Folder);
