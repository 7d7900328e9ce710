namespace Platform.Content;

internal static class Addresses
{
    /// <summary>Where a site shows an entry. Null when its type says nothing of that, or a value is missing.</summary>
    public static string? PathOf(ContentNode node) =>
        node.Item.Type.ShownAt?.Fill(name => name == "id" ? node.Entry!.Id : TextOf(node, name));

    /// <summary>Where a file of the library is served.</summary>
    public static string? UrlOf(ContentNode file) =>
        TextOf(file, "key") is { } key
            ? MediaFile.UrlOf(file.Item.Type.Model.MediaUrl, key, TextOf(file, "name"))
            : null;

    /// <summary>A small version of a file that is an image.</summary>
    public static string? ThumbnailOf(ContentNode file) =>
        MediaTypes.IsImage(TextOf(file, "contentType")) && UrlOf(file) is { } url
            ? $"{url}?w=480&h=480&format=webp"
            : null;

    private static string? TextOf(ContentNode node, string name)
    {
        var field = node.Item.Type.FindField(name)!;
        return node.Get(field) is { } value ? field.ValueType.WriteValue(value).ToString() : null;
    }
}
