using System.Text.Json;

namespace Platform;

/// <summary>A query that an editor has put together, and that a renderer runs with <c>entriesJson</c>.</summary>
/// <param name="Type">The name of a document type.</param>
public sealed record SavedQuery(string Type)
{
    /// <summary>The <c>where</c> argument of the type's list field.</summary>
    public JsonElement? Where { get; init; }

    /// <summary>Its <c>orderBy</c> argument.</summary>
    public JsonElement? OrderBy { get; init; }

    /// <summary>How many entries.</summary>
    public int? First { get; init; }
}
