namespace Platform;

/// <summary>
/// Marks an interface as a family of blocks. A property of that type, or a list of it, takes every installed
/// <see cref="ContentObjectAttribute"/> class that implements the interface, from any feature.
/// </summary>
/// <param name="name">Such as <c>shop.discount</c>. It names the family's GraphQL union.</param>
[AttributeUsage(AttributeTargets.Interface)]
public sealed class BlockFamilyAttribute(string name) : Attribute
{
    /// <summary>The family's name.</summary>
    public string Name { get; } = name;

    /// <summary>Whether renderers draw its members, so that the admin's playground shows them.</summary>
    public bool IsDrawn { get; set; }
}
