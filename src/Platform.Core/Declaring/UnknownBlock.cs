using System.Reflection;
using System.Text.Json;

namespace Platform;

/// <summary>
/// A stored block whose type is no longer installed or allowed. Left in its place, it is kept as it is. In a property of
/// a <see cref="BlockFamilyAttribute"/> interface it implements that interface, but none of its members can be used.
/// </summary>
public class UnknownBlock : DispatchProxy
{
    internal UnknownBlock(string type, string? key, JsonElement stored)
    {
        Type = type;
        Key = key;
        Stored = stored;
    }

    /// <summary>The stored name of the block's type.</summary>
    public string Type { get; private set; }

    /// <summary>The key that identifies the block within its list. Null outside a list.</summary>
    public string? Key { get; private set; }

    internal JsonElement Stored { get; private set; }

    internal UnknownBlock As(Type family)
    {
        var member = (UnknownBlock)Create(family, typeof(Member));
        (member.Type, member.Key, member.Stored) = (Type, Key, Stored);
        return member;
    }

    /// <inheritdoc />
    protected override object? Invoke(MethodInfo? targetMethod, object?[]? args) =>
        throw new InvalidOperationException(
            $"The type {Type} is not installed. Pass over blocks that are UnknownBlock."
        );

#pragma warning disable CA1852 // The proxy derives from it.
    private class Member() : UnknownBlock("", null, default);
#pragma warning restore CA1852
}
