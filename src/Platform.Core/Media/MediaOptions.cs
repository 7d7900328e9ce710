namespace Platform;

/// <summary>What to say of a file that is added to the library.</summary>
public sealed record MediaOptions
{
    /// <summary>Its alternative text, in the default locale.</summary>
    public string? Alt { get; init; }

    /// <summary>Where to keep it.</summary>
    public Ref<MediaFolder>? Folder { get; init; }
}
