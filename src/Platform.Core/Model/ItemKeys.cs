using System.Runtime.CompilerServices;

namespace Platform.Model;

/// <summary>A list item that is read and written back must keep its key, and with it its translations and added fields.</summary>
internal static class ItemKeys
{
    private static readonly ConditionalWeakTable<object, string> Keys = [];

    /// <summary>The key of an item that is stored without one.</summary>
    public static string At(int position) => $"item-{position}";

    public static string? Of(object instance) => Keys.TryGetValue(instance, out var key) ? key : null;

    public static void Remember(object instance, string key) => Keys.Add(instance, key);
}
