using System.Text.Json;

namespace Platform;

/// <summary>A stored block whose type is no longer installed or allowed. Left in its list, it is kept as it is.</summary>
public sealed class UnknownBlock
{
    internal UnknownBlock(string type, string key, JsonElement stored)
    {
        Type = type;
        Key = key;
        Stored = stored;
    }

    /// <summary>The stored name of the block's type.</summary>
    public string Type { get; }

    /// <summary>The key that identifies the block within its list.</summary>
    public string Key { get; }

    internal JsonElement Stored { get; }
}
