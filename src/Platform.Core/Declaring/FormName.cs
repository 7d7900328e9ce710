namespace Platform;

/// <summary>The name of a stand-alone form, which editors choose from those that are installed.</summary>
/// <param name="Value">Such as <c>shop.contact</c>.</param>
public sealed record FormName(string Value);
