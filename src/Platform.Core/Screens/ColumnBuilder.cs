using Platform.Model;

namespace Platform;

/// <summary>Refines how a list shows one field.</summary>
public sealed class ColumnBuilder<TValue>
{
    private readonly ColumnModel _column;

    internal ColumnBuilder(ColumnModel column)
    {
        _column = column;
    }

    /// <summary>Sets its heading: a resource's key, or a text. The default is the field's label.</summary>
    public ColumnBuilder<TValue> Label(string label) => Change(() => _column.Label = label);

    /// <summary>Sets its width in a table.</summary>
    public ColumnBuilder<TValue> Width(int pixels)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(pixels, 1);
        return Change(() => _column.Width = pixels);
    }

    /// <summary>Shows its values as badges, and this one in a colour.</summary>
    public ColumnBuilder<TValue> Badge(TValue value, Hue hue) => Change(() => _column.Badges[value!] = hue);

    /// <summary>Has its cells drawn by the component that is registered under this key.</summary>
    public ColumnBuilder<TValue> Renderer(string key) => Change(() => _column.Renderer = key);

    /// <summary>Passes its renderer a value, as JSON.</summary>
    public ColumnBuilder<TValue> Setting(string name, object? value) =>
        Change(() => _column.Settings.SetValue(name, value));

    /// <summary>Passes its renderer a translated text.</summary>
    public ColumnBuilder<TValue> TextSetting(string name, string text) => Change(() => _column.Settings[name] = text);

    private ColumnBuilder<TValue> Change(Action change)
    {
        change();
        return this;
    }
}
