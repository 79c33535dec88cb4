using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace SchedBench.Planning;

/// <summary>Reads YAML into nodes that know their line. Anchors and merge keys work, within limits.</summary>
internal sealed class YamlInput
{
    public const int MaxBytes = 4 << 20;

    /// <summary>Counted with every alias spelled out, so that a small file cannot stand for a huge one.</summary>
    public const int MaxValues = 200_000;

    private readonly Parser parser;
    private readonly string file;
    private readonly Dictionary<AnchorName, (Node Node, int Values, int Height)> anchors = [];
    private int values;

    private YamlInput(string text, string file) => (parser, this.file) = (new Parser(new StringReader(text)), file);

    public static InputNode Read(string text, string file)
    {
        var input = new YamlInput(text, file);
        try
        {
            return input.ReadDocument();
        }
        catch (YamlException exception)
        {
            throw new InputException(
                $"{file}:{exception.Start.Line}:{exception.Start.Column}",
                $"this is not valid YAML. {exception.Message} Check the indentation, brackets and quotes there.");
        }
        catch (Exception exception) when (exception is InvalidOperationException or ArgumentException)
        {
            // YamlDotNet's scanner lets these out on some unclosed brackets and odd escapes.
            throw new InputException(
                $"{file}:{input.parser.Current?.End.Line ?? 1}",
                "this is not valid YAML. Check the brackets and quotes from there on.");
        }
    }

    private Node ReadDocument()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
            throw new InputException(file, "the file is empty. It needs a list under 'experiments:'.");
        var root = ReadNode(depth: 0, line: null).Node;
        parser.Consume<DocumentEnd>();
        return parser.Accept<DocumentStart>(out var second)
            ? throw new InputException(
                $"{file}:{second.Start.Line}", "a second YAML document starts here. Join the two into one.")
            : root;
    }

    // A value in a map is placed on its key's line, which is where an unknown key has to be reported.
    private (Node Node, int Height) ReadNode(int depth, long? line)
    {
        var start = parser.Consume<ParsingEvent>();
        var place = $"{file}:{line ?? start.Start.Line}";
        var (valuesBefore, height) = (values++, 0);
        Node node;
        switch (start)
        {
            case AnchorAlias alias:
                if (!anchors.TryGetValue(alias.Value, out var anchored))
                {
                    throw new InputException(
                        place,
                        $"the alias {Spelling.Quote(alias.Value.Value)} has no finished anchor before it. "
                        + "Define it first, with &.");
                }

                (node, height, values) = (anchored.Node.At(place), anchored.Height, valuesBefore + anchored.Values);
                break;
            case Scalar scalar:
                var isNull = scalar.Style == ScalarStyle.Plain && scalar.Value is "" or "~" or "null";
                node = new Node(place, isNull ? null : scalar.Value, null, null);
                break;
            case SequenceStart when depth < Limits.Nesting:
                var items = new List<InputNode>();
                while (!parser.TryConsume<SequenceEnd>(out _))
                    items.Add(ReadChild(null));
                node = new Node(place, null, items, null);
                break;
            case MappingStart when depth < Limits.Nesting:
                var entries = new List<(string Key, InputNode Value)>();
                while (!parser.TryConsume<MappingEnd>(out _))
                {
                    var keyLine = parser.Current!.Start.Line;
                    entries.Add((ReadChild(null).Text(), ReadChild(keyLine)));
                }

                node = new Node(place, null, null, Merge(entries));
                break;
            default:
                throw TooDeep();
        }

        if (depth + height > Limits.Nesting)
            throw TooDeep();
        if (values > MaxValues)
        {
            throw new InputException(
                place, $"with its aliases spelled out, the file has more than {MaxValues} values. Split it.");
        }

        if (start is NodeEvent { Anchor.IsEmpty: false } named)
            anchors[named.Anchor] = (node, values - valuesBefore, height);
        return (node, height);

        Node ReadChild(long? childLine)
        {
            var child = ReadNode(depth + 1, childLine);
            height = Math.Max(height, child.Height + 1);
            return child.Node;
        }

        InputException TooDeep() =>
            new(place, $"lists and maps are nested more than {Limits.Nesting} deep. Flatten them.");
    }

    // "<<: *base" adds the entries that the map does not set itself.
    private static List<(string Key, InputNode Value)> Merge(List<(string Key, InputNode Value)> entries)
    {
        var merged = entries.FindAll(entry => entry.Key != "<<");
        var keys = merged.Select(entry => entry.Key).ToHashSet();
        merged.AddRange(
            from entry in entries
            where entry.Key == "<<"
            from map in entry.Value.OneOrMore()
            from inherited in map.Entries()
            where keys.Add(inherited.Key)
            select inherited);
        return merged;
    }

    private sealed class Node(string place, string? scalar, List<InputNode>? items, List<(string, InputNode)>? entries)
        : InputNode
    {
        public override string Place => place;

        public override string? Scalar => scalar;

        public override IEnumerable<InputNode>? List => items;

        public override IEnumerable<(string Key, InputNode Value)>? Map => entries;

        public Node At(string otherPlace) => new(otherPlace, scalar, items, entries);
    }
}
