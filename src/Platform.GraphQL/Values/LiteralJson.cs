using System.Text.Json;
using HotChocolate.Execution;
using HotChocolate.Language;

namespace Platform.GraphQL;

/// <summary>Turns arguments into the JSON that operations take, with every digit and without the members that were left out.</summary>
internal static class LiteralJson
{
    // No query can spell this name.
    private const string Verbatim = "$json";

    public static JsonElement Of(IValueNode literal, IVariableValueCollection? variables)
    {
        try
        {
            return RevisionJson.Capture(writer => Write(writer, literal, variables));
        }
        catch (JsonException error)
        {
            throw new ContentException(ErrorCode.Limit, "A value is nested too deeply.", error);
        }
    }

    /// <summary>Carries JSON whose keys need not be GraphQL names through the executor.</summary>
    public static IValueNode Wrap(JsonElement json) =>
        new ObjectValueNode(new ObjectFieldNode(Verbatim, json.GetRawText()));

    private static void Write(Utf8JsonWriter writer, IValueNode literal, IVariableValueCollection? variables)
    {
        switch (literal)
        {
            case ObjectValueNode { Fields: [{ Name.Value: Verbatim, Value: StringValueNode json }] }:
                writer.WriteRawValue(json.Value, skipInputValidation: true);
                break;
            case ObjectValueNode members:
                writer.WriteStartObject();
                foreach (var member in members.Fields)
                {
                    writer.WritePropertyName(member.Name.Value);
                    Write(writer, member.Value, variables);
                }

                writer.WriteEndObject();
                break;
            case ListValueNode list:
                writer.WriteStartArray();
                foreach (var item in list.Items)
                {
                    Write(writer, item, variables);
                }

                writer.WriteEndArray();
                break;
            case VariableNode variable
                when variables?.TryGetValue<IValueNode>(variable.Name.Value, out var value) == true:
                Write(writer, value!, variables);
                break;
            default:
                WritePlain(writer, literal);
                break;
        }
    }

    private static void WritePlain(Utf8JsonWriter writer, IValueNode literal)
    {
        switch (literal)
        {
            case StringValueNode text:
                writer.WriteStringValue(text.Value);
                break;
            case EnumValueNode member:
                writer.WriteStringValue(member.Value);
                break;
            case BooleanValueNode flag:
                writer.WriteBooleanValue(flag.Value);
                break;
            case IntValueNode or FloatValueNode:
                writer.WriteRawValue((string)literal.Value!);
                break;
            default:
                writer.WriteNullValue();
                break;
        }
    }
}
