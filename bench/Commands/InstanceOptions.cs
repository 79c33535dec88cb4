using System.CommandLine;
using SchedBench.Input;

namespace SchedBench.Commands;

/// <summary>The arguments that name instances.</summary>
internal sealed class InstanceOptions(string fileName)
{
    private readonly Argument<string> file =
        new(fileName) { Description = "An instance as JSON, one a line, or a table of jobs; - for standard input." };
    private readonly Argument<string[]> settings = new("key=value")
    {
        Description = "Fields of the instance: those that a table lacks, or others than the JSON has.",
    };
    private readonly Option<string> problem =
        new("--problem") { HelpName = "NAME", Description = "The problem that a table of jobs is for." };

    /// <param name="following">Arguments that come right after the file.</param>
    public void AddTo(Command command, params Argument[] following)
    {
        foreach (var argument in following.Prepend(file).Append(settings))
            command.Add(argument);
        command.Add(problem);
    }

    public string PathIn(ParseResult arguments) => arguments.GetRequiredValue(file);

    public IReadOnlyList<InstanceEntry> Read(ParseResult arguments)
    {
        var named = arguments.GetValue(problem) is { } name ? Problem.Named(new TextNode(name, problem.Name)) : null;
        var fields = TextNode.Assignments(arguments.GetValue(settings) ?? [], "the command line");
        var path = PathIn(arguments);
        return InstanceInput.Read(TextFile.ReadUtf8(path), TextFile.NameOf(path), named, fields, Terminal.Warn);
    }
}
