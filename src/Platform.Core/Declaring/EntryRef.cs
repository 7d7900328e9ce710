namespace Platform;

/// <summary>A reference to an entry of any type. <c>_json</c> resolves it. It cannot be filtered by.</summary>
/// <param name="Type">The name of a document type.</param>
/// <param name="Id">The entry's id.</param>
public sealed record EntryRef(string Type, string Id);
