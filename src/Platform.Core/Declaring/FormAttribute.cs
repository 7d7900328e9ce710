namespace Platform;

/// <summary>
/// Declares a stand-alone form. Its properties become fields, and each submission is stored as an entry that can be read
/// and deleted but not changed.
/// </summary>
/// <param name="name">The stored name, such as <c>shop.enquiry</c>.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class FormAttribute(string name) : Attribute
{
    /// <summary>The stored name.</summary>
    public string Name { get; } = name;

    /// <summary>Whether anyone may fill it in. Otherwise that takes a role that may create its entries.</summary>
    public bool Anonymous { get; set; }
}
