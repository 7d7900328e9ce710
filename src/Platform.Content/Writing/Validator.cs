using System.Globalization;

namespace Platform.Content;

/// <summary>Checks merged content against its fields' rules. A draft may be unfinished, but not wrong.</summary>
internal sealed class Validator(LocaleSet locales, bool goesLive, FieldErrors errors)
{
    public void Check(ContentItem item, string path = "")
    {
        foreach (var field in item.Type.StoredFields)
        {
            var fieldPath = FieldErrors.Join(path, field.Name);
            if (goesLive)
            {
                CheckPresent(field, item.GetAll(field, locales.Default), fieldPath);
            }

            foreach (var locale in locales.Of(field))
            {
                if (item.GetOwn(field, locale) is { } value)
                {
                    CheckValue(field, value, fieldPath, locale);
                }
            }
        }
    }

    private void CheckPresent(FieldModel field, object[] values, string path)
    {
        var isBlank =
            values.Length == 0 || (!field.IsList && values[0] is string text && string.IsNullOrWhiteSpace(text));
        if (field.IsRequired && isBlank)
        {
            Report(field, locales.Default, path, "required", $"{field.Label} is required.");
        }
        else if (values.Length < field.MinItems)
        {
            Report(
                field,
                locales.Default,
                path,
                "minItems",
                $"Add at least {field.MinItems} {(field.MinItems == 1 ? "item" : "items")}."
            );
        }
    }

    private void CheckValue(FieldModel field, object value, string path, Locale locale)
    {
        if (!field.IsList)
        {
            CheckOne(field, value, path, locale);
            return;
        }

        var items = (object[])value;
        if (items.Length > field.MaxItems)
        {
            Report(field, locale, path, "maxItems", $"Use at most {field.MaxItems} items.");
        }

        foreach (var (index, item) in items.Index())
        {
            CheckOne(field, item, FieldErrors.Join(path, index), locale);
        }
    }

    private void CheckOne(FieldModel field, object value, string path, Locale locale)
    {
        if (value is ContentItem nested)
        {
            Check(nested, path);
        }
        else if (field.Kind == FieldKind.Value && BrokenRule(field, value) is var (code, message))
        {
            Report(field, locale, path, code, message);
        }
    }

    private (string Code, string Message)? BrokenRule(FieldModel field, object value)
    {
        if (
            field.IsText
            && field.ValueType.KeyOf(value).Text is { Length: > 0 } text
            && BrokenTextRule(field, text) is { } broken
        )
        {
            return broken;
        }

        if (field.ValueType.CheckValue(value) is { } message)
        {
            return ("format", message);
        }

        if (field.Minimum is IComparable minimum && minimum.CompareTo(value) > 0)
        {
            return ("minimum", $"Must be at least {field.ValueType.WriteValue(minimum)}.");
        }

        if (field.Maximum is IComparable maximum && maximum.CompareTo(value) < 0)
        {
            return ("maximum", $"Must be at most {field.ValueType.WriteValue(maximum)}.");
        }

        return null;
    }

    private (string Code, string Message)? BrokenTextRule(FieldModel field, string text)
    {
        var length = text.Length - text.Count(char.IsLowSurrogate);
        if (length > field.MaxLength)
        {
            return (
                "maxLength",
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"Use at most {field.MaxLength:N0} characters, not {length:N0}."
                )
            );
        }

        if (goesLive && length < field.MinLength)
        {
            return ("minLength", $"Use at least {field.MinLength} characters.");
        }

        return field.PatternRegex?.IsMatch(text) == false
            ? ("pattern", $"Must match the pattern {field.Pattern}.")
            : null;
    }

    private void Report(FieldModel field, Locale locale, string path, string code, string message) =>
        errors.Add(path, code, field.IsLocalized && locales.All.Count > 1 ? $"{message} ({locale.Code})" : message);
}
