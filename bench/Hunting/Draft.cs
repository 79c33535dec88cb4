using System.Text.Json;
using System.Text.Json.Nodes;

namespace SchedBench.Hunting;

/// <summary>An instance's JSON, open for editing.</summary>
internal sealed class Draft(JsonObject root)
{
    public JsonObject Root => root;

    public JsonArray Jobs => root["jobs"]!.AsArray();

    /// <summary>Every number, in the order written.</summary>
    public List<DraftNumber> Numbers()
    {
        var numbers = new List<DraftNumber>();
        Walk(root, "", (node, field) =>
        {
            if (node.GetValueKind() == JsonValueKind.Number)
                numbers.Add(new DraftNumber(node, field, node.GetValue<double>()));
        });
        return numbers;
    }

    /// <summary>Everything that could be left out: the items of lists before the fields.</summary>
    public List<JsonNode> Parts()
    {
        var parts = new List<JsonNode>();
        Walk(root, "", (node, _) => parts.Add(node));
        return [.. parts.Skip(1).OrderBy(part => part.Parent is not JsonArray)];
    }

    public static void Remove(JsonNode part) =>
        _ = part.Parent is JsonArray list ? list.Remove(part) : part.Parent!.AsObject().Remove(part.GetPropertyName());

    private static void Walk(JsonNode node, string field, Action<JsonNode, string> visit)
    {
        visit(node, field);
        if (node is JsonObject fields)
        {
            foreach (var (name, value) in fields)
                Walk(value!, name, visit);
        }
        else if (node is JsonArray items)
        {
            foreach (var item in items)
                Walk(item!, field, visit);
        }
    }
}

/// <summary>A number in a draft, with the name of the field that holds it. It can be set once.</summary>
internal sealed record DraftNumber(JsonNode Node, string Field, double Value)
{
    // Rounded, or 0.3 − 0.1 would show as 0.19999999999999998. A small number keeps six digits. Adding 0 turns −0
    // into 0.
    public void Set(double value)
    {
        var decimals = (int)Math.Clamp(5 - Math.Floor(Math.Log10(Math.Abs(value))), 6, 15);
        Node.ReplaceWith(JsonValue.Create(Math.Round(value, decimals) + 0.0));
    }
}
