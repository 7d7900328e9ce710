namespace Platform;

/// <summary>How the values of a field type are filtered and sorted.</summary>
public enum KeyKind
{
    /// <summary>Not at all.</summary>
    None,

    /// <summary>By a 64-bit number.</summary>
    Number,

    /// <summary>By a short ASCII string, compared character by character.</summary>
    Code,

    /// <summary>As human text: matched exactly or ignoring case, searched, and sorted by the locale's rules.</summary>
    Text,

    /// <summary>As <see cref="Text"/>, but too long to sort by.</summary>
    LongText,
}

/// <summary>What a value is compared by. Computed in C#, so that every database gives the same answers.</summary>
public readonly record struct QueryKey
{
    /// <summary>Makes a key of the kind <see cref="KeyKind.Number"/>.</summary>
    public QueryKey(long number)
    {
        Number = number;
    }

    /// <summary>Makes a key of any kind that is a string.</summary>
    public QueryKey(string text)
    {
        Text = text;
    }

    internal long Number { get; }

    internal string? Text { get; }
}
