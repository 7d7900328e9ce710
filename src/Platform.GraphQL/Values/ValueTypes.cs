using System.Collections;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Platform.Fields;

namespace Platform.GraphQL;

/// <summary>The scalars, enums and operator inputs of plain values. Each is added when it is first needed.</summary>
internal sealed class ValueTypes(SchemaParts parts, ContentModel model)
{
    private readonly HashSet<object> _added = [typeof(Stage), typeof(EntryStatus)];

    /// <summary>A value as the executor expects it for its scalar.</summary>
    public static object Present(FieldType valueType, object value)
    {
        var json = valueType.WriteValue(value);
        return valueType.Shape switch
        {
            ScalarShape.Int => As<int>(json),
            ScalarShape.Long => As<long>(json),
            ScalarShape.Decimal => As<decimal>(json),
            ScalarShape.Float => As<double>(json),
            ScalarShape.Boolean => json.GetValue<bool>(),
            ScalarShape.Json => RevisionJson.Capture(writer => json.WriteTo(writer)),
            _ => json.GetValue<string>(),
        };
    }

    /// <summary>What a handler gave for a plain value or a list of them.</summary>
    public static object? Present(FieldModel field, object? given) =>
        given switch
        {
            null or JsonElement { ValueKind: JsonValueKind.Undefined } => null,
            IEnumerable items when field.IsList => items
                .OfType<object>()
                .Select(item => Present(field.ValueType, item))
                .ToList(),
            _ => Present(field.ValueType, given),
        };

    public string ListOrScalar(FieldModel field) => field.IsList ? $"[{Scalar(field)}!]" : Scalar(field);

    public string Scalar(FieldModel field)
    {
        var name = model.ScalarName(field.ValueType);
        if (field.ValueType is IChoices list && _added.Add(field.ValueType.ClrType))
        {
            var names = list.Choices.Select(choice => choice.Value).ToList();
            if (names.Count == 0 || names.Distinct().Count() < names.Count || !names.All(text => Ascii.IsValid(text)))
            {
                parts.Report(
                    field,
                    $"The enum {name} cannot be given to GraphQL.",
                    "Give it members with distinct ASCII names."
                );
                return name;
            }

            parts.Enum(
                name,
                $"The choices for {field.Label.ToLowerInvariant()}.",
                list.Choices.Select(choice => (choice.Value, choice.Label))
            );
        }

        return name;
    }

    public string Filter(FieldModel field)
    {
        var scalar = Scalar(field);
        var keys = field.ValueType.Keys;
        var stem = keys switch
        {
            KeyKind.LongText => "Long" + scalar,
            KeyKind.Number or KeyKind.Code when scalar == "String" => "Code",
            _ => scalar,
        };
        var hasOrder = keys != KeyKind.LongText && field.ValueType is not (IChoices or BooleanFieldType);
        return Filter(stem, scalar, hasOrder, field.IsText);
    }

    public string Filter(string stem, string scalar, bool hasOrder, bool isText)
    {
        var name = stem + "Filter";
        if (_added.Add(name))
        {
            parts.Input(
                name,
                "Conditions on one value. All that are given must hold.",
                Operators(scalar, hasOrder, isText)
            );
        }

        return name;
    }

    /// <summary>Gives the filter on a list whose items have this filter.</summary>
    public string ListFilter(string itemFilter)
    {
        var name = itemFilter[..^"Filter".Length] + "ListFilter";
        if (_added.Add(name))
        {
            parts.Input(
                name,
                "Conditions on a list. The conditions inside one operator must hold for one and the same item.",
                new Input("some", itemFilter, "At least one item matches."),
                new Input("every", itemFilter, "No item fails to match."),
                new Input("none", itemFilter, "No item matches. With {}, the list is empty.")
            );
        }

        return name;
    }

    private static IEnumerable<Input> Operators(string scalar, bool hasOrder, bool isText)
    {
        yield return new Input("eq", scalar, "Equals this exactly.");
        yield return new Input("neq", scalar, "Does not equal this, or has no value.");
        yield return new Input("in", $"[{scalar}!]", "Equals one of these.");
        yield return new Input("nin", $"[{scalar}!]", "Equals none of these, or has no value.");
        yield return new Input("isNull", "Boolean", "Whether it has no value.");
        if (hasOrder)
        {
            yield return new Input("gt", scalar, "Sorts after this.");
            yield return new Input("gte", scalar, "Does not sort before this.");
            yield return new Input("lt", scalar, "Sorts before this.");
            yield return new Input("lte", scalar, "Does not sort after this.");
        }

        if (isText)
        {
            yield return new Input("contains", scalar, "Contains this, ignoring case.");
            yield return new Input("startsWith", scalar, "Starts with this, ignoring case.");
            yield return new Input("endsWith", scalar, "Ends with this, ignoring case.");
        }
    }

    /// <summary>A field type may write its number in whichever numeric CLR type it likes.</summary>
    private static T As<T>(JsonNode json)
        where T : struct => json.AsValue().TryGetValue(out T value) ? value : JsonSerializer.Deserialize<T>(json);
}
