using System.Globalization;

namespace Platform.Model;

/// <summary>Between ids and what properties hold for them: a <see cref="Ref{T}"/>, or the key of another table.</summary>
internal static class References
{
    public static bool IsKeyType(Type type) =>
        type == typeof(string)
        || type == typeof(int)
        || type == typeof(long)
        || type == typeof(short)
        || type == typeof(Guid);

    public static string IdOf(object value) =>
        (value as IRef)?.Id ?? Convert.ToString(value, CultureInfo.InvariantCulture)!;

    /// <summary>Null for an id that no such key is written as.</summary>
    public static object? KeyFrom(Type type, string id)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type.IsAssignableTo(typeof(IRef)))
        {
            return Activator.CreateInstance(type, id);
        }

        try
        {
            var key =
                type == typeof(Guid) ? Guid.Parse(id) : Convert.ChangeType(id, type, CultureInfo.InvariantCulture);
            return IdOf(key) == id ? key : null;
        }
        catch (Exception error) when (error is FormatException or OverflowException)
        {
            return null;
        }
    }
}
