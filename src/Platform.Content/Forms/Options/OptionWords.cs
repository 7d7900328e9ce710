using Platform.Fields;
using Platform.Rules;

namespace Platform.Content;

/// <summary>An option as a client gets it.</summary>
internal sealed record ShownOption(object? Value, string Label, string? Description, bool IsDisabled);

/// <summary>Labels the options that are fixed in code.</summary>
internal static class OptionWords
{
    /// <summary>Null when the look has none and the field is no enum.</summary>
    public static List<ShownOption>? Of(FieldModel field, FieldLook? look, Texts texts)
    {
        var choices = (field.ValueType as IChoices)?.Choices;
        if (look?.Options is { } options)
        {
            return [.. options.Select(option => Word(HeldValues.ForRules(field, option.Value), option))];
        }

        return choices?.Select(choice => Word(choice.Value, null)).ToList();

        ShownOption Word(object? value, OfferedOption? option)
        {
            var text = RuleValues.ToText(value);
            var choice = choices?.FirstOrDefault(member => member.Value == text);
            var key = $"{field}.options.{text}";
            return new ShownOption(
                value,
                texts.Choose(key, option?.Label) ?? (choice is null ? text : texts.Choose(choice.Key, choice.Label)!),
                texts.Choose($"{key}.description", option?.Description ?? choice?.Description),
                option?.IsDisabled == true
            );
        }
    }
}
