using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Platform.Model;

namespace Platform.Fields;

/// <summary>A field type whose values come from a fixed list.</summary>
internal interface IChoices
{
    IReadOnlyList<Choice> Choices { get; }
}

/// <param name="Value">What is stored.</param>
/// <param name="Label">A resource's key, or a text.</param>
/// <param name="Description">Says more than the label.</param>
/// <param name="Key">The key of a label that serves every field of the enum, such as <c>Colour.DarkRed</c>.</param>
internal sealed record Choice(string Value, string Label, string Key, string? Description);

/// <summary>Stores members by name, so renumbering them is harmless, and sorts them by number.</summary>
internal sealed class EnumFieldType<T>() : FieldType<T>("enum", ScalarShape.String, KeyKind.Number), IChoices
    where T : struct, Enum
{
    private readonly T[] _members = [.. Enum.GetValues<T>().Distinct().Order()];

    public IReadOnlyList<Choice> Choices => field ??= [.. _members.Select(ChoiceOf)];

    public override string Expected => "one of " + KeyVersion;

    public override string KeyVersion => string.Join(", ", Choices.Select(choice => choice.Value));

    public override bool TryRead(JsonElement json, out T value)
    {
        for (var index = 0; index < _members.Length && json.ValueKind == JsonValueKind.String; index++)
        {
            if (json.ValueEquals(Choices[index].Value))
            {
                value = _members[index];
                return true;
            }
        }

        value = default;
        return false;
    }

    public override JsonNode Write(T value)
    {
        var index = Array.IndexOf(_members, value);
        return JsonValue.Create(
            index >= 0 ? Choices[index].Value : Convert.ToString(value, CultureInfo.InvariantCulture)
        )!;
    }

    public override QueryKey ToKey(T value) => new(Array.IndexOf(_members, value));

    private static Choice ChoiceOf(T member)
    {
        var name = member.ToString();
        var declared = typeof(T).GetField(name)!;
        var display = declared.GetCustomAttribute<DisplayAttribute>();
        return new Choice(
            declared.GetCustomAttribute<JsonStringEnumMemberNameAttribute>()?.Name ?? Naming.Constant(name),
            display?.GetName() ?? Naming.Label(name),
            $"{typeof(T).Name}.{name}",
            display?.GetDescription() ?? declared.GetCustomAttribute<DescriptionAttribute>()?.Description
        );
    }
}
