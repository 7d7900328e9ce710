using Platform.Fields;
using Platform.Rules;

namespace Platform.Content;

/// <summary>Converts between what a field holds and what rules see.</summary>
internal static class HeldValues
{
    /// <summary>One plain value or reference.</summary>
    public static object? ForRules(FieldModel field, object held) =>
        held switch
        {
            Password password => password.Text ?? (object)true,
            IRef reference => reference.Id,
            string when field.Kind == FieldKind.Reference || field.ValueType is StringFieldType => held,
            UnknownBlock block => new RuleObject { ["_type"] = block.Type, ["_key"] = block.Key },
            _ => RuleValues.From(field.ValueType.WriteValue(held)),
        };

    /// <summary>Null for a value that the field cannot hold.</summary>
    public static object? OneFrom(FieldModel field, object? value)
    {
        if (value is null or "")
        {
            return null;
        }

        if (field.Kind != FieldKind.Value)
        {
            return field.Kind == FieldKind.Reference ? value as string : null;
        }

        return field.ValueType.TryReadValue(RuleValues.ToJson(value).ToElement(), out var held) ? held : null;
    }

    public static object[]? ListFrom(FieldModel field, object? value)
    {
        var items = (value as IReadOnlyList<object?> ?? []).Select(item => OneFrom(field, item)).ToArray();
        return items.Length == 0 || items.Contains(null) ? null : Array.ConvertAll(items, item => item!);
    }
}
