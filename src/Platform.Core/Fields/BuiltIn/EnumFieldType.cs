using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Model;

namespace Platform.Fields;

/// <summary>A field type whose values come from a fixed list.</summary>
internal interface IChoices
{
    IReadOnlyList<Choice> Choices { get; }
}

internal sealed record Choice(string Value, string Label);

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

    private static Choice ChoiceOf(T member) =>
        new(Naming.Constant(member.ToString()), Naming.Label(member.ToString()));
}
