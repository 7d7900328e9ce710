using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Platform.Fields;

internal abstract class StringFieldType(string key, KeyKind keys = KeyKind.Text)
    : FieldType<string>(key, ScalarShape.String, keys)
{
    public override string Expected => "text";

    public override bool IsDefault => false;

    public override bool TryRead(JsonElement json, [MaybeNullWhen(false)] out string value) =>
        json.TryGetText(out value);

    public override JsonNode Write(string value) => JsonValue.Create(value);

    public override QueryKey ToKey(string value) => new(value);
}

internal sealed class LineFieldType() : StringFieldType("text")
{
    public override bool IsDefault => true;
}

internal sealed class MultilineFieldType() : StringFieldType("multiline", KeyKind.LongText);

internal sealed partial class EmailFieldType() : StringFieldType("email")
{
    public override string? Check(string value) =>
        Address().IsMatch(value) ? null : "Enter an email address, such as name@example.com.";

    [GeneratedRegex(@"^[^\s@<>,;]+@[^\s@<>,;.]+(\.[^\s@<>,;.]+)+\z")]
    private static partial Regex Address();
}

internal sealed class UrlFieldType() : StringFieldType("url")
{
    public override string? Check(string value)
    {
        var isWebAddress = Uri.TryCreate(value, UriKind.Absolute, out var uri) && uri.Scheme is "http" or "https";
        return isWebAddress && !value.Any(char.IsWhiteSpace)
            ? null
            : "Enter an address that starts with https:// or http://.";
    }
}

internal sealed partial class PhoneFieldType() : StringFieldType("phone")
{
    public override string? Check(string value)
    {
        var digits = value.Count(char.IsAsciiDigit);
        return digits is >= 3 and <= 20 && Number().IsMatch(value)
            ? null
            : "Enter a phone number, such as +44 20 7946 0000.";
    }

    [GeneratedRegex(@"^\+?[0-9 ()./-]+\z")]
    private static partial Regex Number();
}
