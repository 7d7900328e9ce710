namespace Platform;

/// <summary>Declares a content type whose entries have their own id and history. Its properties become fields.</summary>
/// <param name="name">The stored name, such as <c>shop.item</c>. The class can be renamed freely; this cannot.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class DocumentAttribute(string name) : Attribute
{
    /// <summary>The stored name.</summary>
    public string Name { get; } = name;

    /// <summary>Whether anyone may read published entries without signing in.</summary>
    public bool Public { get; set; }

    /// <summary>Whether a save makes a draft that is published separately. Otherwise each save is live.</summary>
    public bool Drafts { get; set; }

    /// <summary>Whether there is at most one entry, as for a site's settings.</summary>
    public bool Singleton { get; set; }
}
