namespace Marketing;

/// <summary>The pictures and texts that are embedded in this assembly.</summary>
internal static class Resources
{
    public static Stream Open(string name) => typeof(Resources).Assembly.GetManifestResourceStream(name)!;

    public static RichText Markdown(string name)
    {
        using var reader = new StreamReader(Open($"{name}.md"));
        return RichText.FromMarkdown(reader.ReadToEnd());
    }
}
