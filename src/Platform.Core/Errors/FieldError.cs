using System.Text.Json;
using System.Text.Json.Serialization;

namespace Platform;

/// <summary>What is wrong with one value.</summary>
/// <param name="Path">Where it is, such as <c>sections.0.heading</c>. Empty when it is about the whole.</param>
/// <param name="Code">The rule that it breaks, such as <c>required</c> or <c>unique</c>.</param>
/// <param name="Message">A sentence for the person who entered it.</param>
public sealed record FieldError(string Path, string Code, string Message)
{
    /// <summary>An object that tells more, such as <c>{ "limit": 3 }</c>.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public JsonElement? Data { get; init; }

    /// <summary>Whether it is only advice, which refuses nothing.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsWarning { get; init; }

    /// <summary>The name of the server check that found it.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? Check { get; init; }

    /// <summary>The locale of a localised value.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public string? Locale { get; init; }
}
