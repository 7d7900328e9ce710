using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>A screen of <typeparamref name="T"/> that is being opened. What is said to it is a start for the person there, and guards nothing.</summary>
public sealed class ScreenLoad<T>
    where T : class
{
    private readonly LoadedScreen _loaded;

    internal ScreenLoad(LoadedScreen loaded, Entry<T>? entry)
    {
        _loaded = loaded;
        Entry = entry;
    }

    /// <summary>The entry, in the scopes View and Edit.</summary>
    public Entry<T>? Entry { get; }

    /// <summary>The query of the screen's address. Anyone can put anything there.</summary>
    public IReadOnlyDictionary<string, string> Parameters => _loaded.Parameters;

    /// <summary>Enters a value in the form, unsaved.</summary>
    public ScreenLoad<T> Set<TValue>(Expression<Func<T, TValue>> property, TValue? value)
    {
        _loaded.Values[PropertyName.Of(property)] = value;
        return this;
    }

    /// <summary>Changes how a field is drawn.</summary>
    public ScreenLoad<T> Adjust(Expression<Func<T, object?>> property, FieldAdjustment adjustment)
    {
        _loaded.Adjustments[FieldPath.Of(property)] = adjustment;
        return this;
    }

    /// <summary>Shows a notice above the screen: a resource's key, or a text.</summary>
    public ScreenLoad<T> Notice(string text, Tone tone = Tone.Neutral)
    {
        _loaded.Notice = (text, tone);
        return this;
    }
}

internal sealed record LoadedScreen(IReadOnlyDictionary<string, string> Parameters)
{
    public Dictionary<string, object?> Values { get; } = [];

    public Dictionary<string, FieldAdjustment> Adjustments { get; } = [];

    public (string Text, Tone Tone)? Notice { get; set; }
}
