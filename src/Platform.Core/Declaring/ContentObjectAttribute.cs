namespace Platform;

/// <summary>Declares a content type that lives inside a document: a nested object, a list item or a block.</summary>
/// <param name="name">The stored name, such as <c>shop.address</c>.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class ContentObjectAttribute(string name) : Attribute
{
    /// <summary>The stored name.</summary>
    public string Name { get; } = name;

    /// <summary>The icon by its Tabler name, such as <c>photo</c>.</summary>
    public string? Icon { get; set; }
}
