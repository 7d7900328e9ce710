using System.Reflection;

namespace Platform.Model;

internal static class Blank
{
    /// <summary>An instance of a content class with nothing but its defaults. A positional record gets those of its parameters.</summary>
    public static object Of(Type type)
    {
        var constructors = type.GetConstructors();
        if (constructors is not [var only] || only.GetParameters() is not [_, ..] parameters)
        {
            return Activator.CreateInstance(type, nonPublic: true)!;
        }

        return only.Invoke([.. parameters.Select(DefaultOf)]);
    }

    private static object? DefaultOf(ParameterInfo parameter) =>
        parameter is { HasDefaultValue: true, DefaultValue: not null } ? Type.Missing : null;
}
