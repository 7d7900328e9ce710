using System.Globalization;
using System.Linq.Expressions;

namespace Platform.Storage;

/// <summary>
/// Stands in for a shape's values while EF Core translates it. EF Core names, orders and drops parameters as it likes,
/// so each stand-in holds its own position as its value, and is recognised by that afterwards.
/// </summary>
internal static class Placeholders
{
    public static Expression For(int position, Type type)
    {
        object value =
            type == typeof(string) ? Text(position)
            : type == typeof(int) ? position
            : (object)(long)position;

        // A member of an object becomes a parameter; a bare constant would be written into the SQL.
        var box = Activator.CreateInstance(typeof(Box<>).MakeGenericType(type), value);
        return Expression.Property(Expression.Constant(box), nameof(Box<>.Value));
    }

    public static string Text(int position) => position.ToString(CultureInfo.InvariantCulture);

    public static int PositionOf(object? value) => Convert.ToInt32(value, CultureInfo.InvariantCulture);

    private sealed class Box<T>(T value)
    {
        public T Value { get; } = value;
    }
}
