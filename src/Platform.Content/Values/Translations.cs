namespace Platform.Content;

/// <summary>The values of a localised field, by locale index.</summary>
internal sealed class Translations
{
    private readonly object?[] _values;

    private Translations(object?[] values)
    {
        _values = values;
    }

    public static Translations With(object? slot, Locale locale, object? value)
    {
        var before = (slot as Translations)?._values ?? [];
        var values = new object?[Math.Max(before.Length, locale.Index + 1)];
        before.CopyTo(values, 0);
        values[locale.Index] = value;
        return new Translations(values);
    }

    public Translations Select(Func<object?, object?> change) => new([.. _values.Select(change)]);

    public object? Own(Locale locale) => locale.Index < _values.Length ? _values[locale.Index] : null;

    public object? Shown(Locale locale)
    {
        for (var step = 0; step < locale.Chain.Count; step++)
        {
            if (Own(locale.Chain[step]) is { } value)
            {
                return value;
            }
        }

        return null;
    }
}
