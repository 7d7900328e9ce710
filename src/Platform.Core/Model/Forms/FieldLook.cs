using System.Text.Json;

namespace Platform.Model;

/// <summary>How a field is presented. Each text is a resource's key, or stands for itself.</summary>
internal sealed class FieldLook
{
    public string? Label { get; set; }

    public bool? IsLabelHidden { get; set; }

    public string? Description { get; set; }

    public string? Help { get; set; }

    public string? Placeholder { get; set; }

    public string? Prefix { get; set; }

    public string? Suffix { get; set; }

    public int? Width { get; set; }

    public int? Rows { get; set; }

    public string? Renderer { get; set; }

    public RendererSettings Settings { get; } = [];

    public IReadOnlyList<OfferedOption>? Options { get; set; }

    public DeclaredSource? Source { get; set; }

    public bool Offers => Options is not null || Source is not null;
}

/// <summary>An option with a value of the field's CLR type or, for a reference, possibly just an id.</summary>
internal sealed record OfferedOption(object Value, string? Label, string? Description, bool IsDisabled);

/// <param name="Source">What gives the options.</param>
/// <param name="DependsOn">What it may read: paths by the name that it asks for them.</param>
internal sealed record DeclaredSource(IOptionSource Source, Dictionary<string, string> DependsOn);

/// <summary>What is passed to a renderer unread: a <see cref="JsonElement"/>, or a string to translate.</summary>
internal sealed class RendererSettings : OrderedDictionary<string, object>
{
    public void SetValue(string name, object? value) =>
        this[name] = JsonSerializer.SerializeToElement(value, JsonSerializerOptions.Web);
}
