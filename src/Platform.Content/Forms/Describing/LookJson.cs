using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Rules;
using static Platform.Content.JsonMembers;

namespace Platform.Content;

/// <summary>How fields are presented, in one language.</summary>
internal sealed class LookJson(Texts texts)
{
    /// <summary>A field's own texts are also found by convention, as <c>type.field.help</c>.</summary>
    public JsonObject AddOwn(JsonObject json, FieldModel field)
    {
        json["label"] = texts.LabelOf(field);
        var options = field.Look.Source is null ? OptionWords.Of(field, field.Look, texts) : null;
        return Add(json, field.Look, options, (part, text) => texts.Choose($"{field}.{part}", text));
    }

    public JsonObject Describe(FieldLook overlay, FieldModel field)
    {
        var options = overlay.Options is null ? null : OptionWords.Of(field, overlay, texts);
        return Add(Of(("label", texts.Translate(overlay.Label))), overlay, options, (_, text) => texts.Translate(text));
    }

    public static JsonObject Describe(FieldAdjustment adjustment) =>
        Of(
            ("hidden", adjustment.Hidden),
            ("disabled", adjustment.Disabled),
            ("width", adjustment.Width),
            ("rows", adjustment.Rows),
            ("tone", NameOf(adjustment.Tone))
        );

    public JsonObject? Describe(RendererSettings? settings) =>
        settings is { Count: > 0 }
            ? new JsonObject(settings.Select(setting => KeyValuePair.Create(setting.Key, ValueOf(setting.Value))))
            : null;

    private JsonNode? ValueOf(object setting) =>
        setting is string text ? texts.Translate(text) : JsonNode.Parse(((JsonElement)setting).GetRawText());

    private JsonObject Add(
        JsonObject json,
        FieldLook look,
        List<ShownOption>? options,
        Func<string, string?, string?> word
    ) =>
        json.With(
            ("labelHidden", look.IsLabelHidden),
            ("description", word("description", look.Description)),
            ("help", word("help", look.Help)),
            ("placeholder", word("placeholder", look.Placeholder)),
            ("prefix", word("prefix", look.Prefix)),
            ("suffix", word("suffix", look.Suffix)),
            ("width", look.Width),
            ("rows", look.Rows),
            ("renderer", look.Renderer),
            ("settings", Describe(look.Settings)),
            ("options", options is null ? null : ArrayOf(options.Select(Describe))),
            ("source", look.Source is { } source ? Of(("dependsOn", ArrayOf(source.DependsOn.Values))) : null)
        );

    private static JsonObject Describe(ShownOption option) =>
        Of(
            ("value", RuleValues.ToJson(option.Value)),
            ("label", option.Label),
            ("description", option.Description),
            ("disabled", option.IsDisabled ? true : null)
        );
}
