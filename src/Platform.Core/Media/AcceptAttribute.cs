namespace Platform;

/// <summary>Keeps a reference to a <see cref="MediaFile"/>, or an <see cref="Attachment"/>, to some kinds of file.</summary>
/// <param name="contentTypes">Such as <c>image/*</c> or <c>application/pdf</c>.</param>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class AcceptAttribute(params string[] contentTypes) : Attribute
{
    /// <summary>The media types.</summary>
    public IReadOnlyList<string> ContentTypes { get; } = contentTypes;
}
