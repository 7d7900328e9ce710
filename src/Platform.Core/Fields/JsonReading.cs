using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Fields;

internal static class JsonReading
{
    /// <summary>Objects nest two JSON levels each, and the deepest may hold a JSON field.</summary>
    public static readonly JsonDocumentOptions Options = new()
    {
        MaxDepth = (4 * Limits.ObjectDepth) + (2 * Limits.JsonDepth),
    };

    private static readonly JsonSerializerOptions Deep = new() { MaxDepth = Options.MaxDepth };

    public static JsonElement ToElement(this JsonNode? json) => JsonSerializer.SerializeToElement(json, Deep);

    /// <summary>Fails for anything but a string that every database can hold: no NUL and no half of a surrogate pair.</summary>
    public static bool TryGetText(this JsonElement json, [NotNullWhen(true)] out string? text)
    {
        text = null;
        if (json.ValueKind != JsonValueKind.String)
        {
            return false;
        }

        try
        {
            text = json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            return false;
        }

        return !text.Contains('\0');
    }

    /// <summary>The digits of a number, or of a string that stands for one. Empty for anything else.</summary>
    public static string NumberText(this JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Number)
        {
            return json.GetRawText();
        }

        return json.TryGetText(out var text) ? text : "";
    }

    /// <summary>A member that is there and not null. Null too for anything but an object.</summary>
    public static JsonElement? At(this JsonElement json, string name) =>
        json.ValueKind == JsonValueKind.Object
        && json.TryGetProperty(name, out var member)
        && member.ValueKind != JsonValueKind.Null
            ? member
            : null;

    public static string? TextAt(this JsonElement json, string name) =>
        json.At(name) is { } member && member.TryGetText(out var text) ? text : null;

    public static int? WholeNumberAt(this JsonElement json, string name) =>
        json.At(name) is { ValueKind: JsonValueKind.Number } member && member.TryGetInt32(out var number)
            ? number
            : null;

    public static IEnumerable<JsonElement> ItemsAt(this JsonElement json, string name) =>
        json.At(name) is { ValueKind: JsonValueKind.Array } items ? items.EnumerateArray() : [];

    /// <summary>A copy that can be changed.</summary>
    public static JsonNode? ToNode(this JsonElement json) =>
        JsonNode.Parse(json.GetRawText(), documentOptions: Options);
}
