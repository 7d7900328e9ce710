using Platform.Checks;
using Platform.Rules;

namespace Platform.Content;

/// <summary>The limit that holds for every stored text, also one that is hidden and so meets no check.</summary>
internal static class TextLimits
{
    public static void Check(ContentItem item, string path, LocaleSet locales, FieldErrors errors)
    {
        foreach (
            var field in item.Type.StoredFields.Where(field => field.LongestText > 0 || field.NestedTypes.Count > 0)
        )
        {
            foreach (var locale in locales.Of(field))
            {
                foreach (var (index, value) in item.GetAll(field, locale.WithoutFallback).Index())
                {
                    var place = FieldPath.Join(path, field.IsList ? $"{field.Name}.{index}" : field.Name);
                    if (value is ContentItem nested)
                    {
                        Check(nested, place, locales, errors);
                    }
                    else if (IsTooLong(field, value) && !errors.Has(place))
                    {
                        errors.Add(place, Keywords.MaxLength, $"Use at most {field.LongestText} characters.");
                    }
                }
            }
        }
    }

    private static bool IsTooLong(FieldModel field, object value) =>
        field.LongestText is { } limit
        && !Keywords.Holds(Keywords.MaxLength, Exact.Of(limit), HeldValues.ForRules(field, value));
}
