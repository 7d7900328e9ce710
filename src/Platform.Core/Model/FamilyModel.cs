using System.Reflection;

namespace Platform.Model;

/// <summary>An interface whose implementations are blocks of one kind.</summary>
internal sealed record FamilyModel(string Name, Type Interface, bool IsDrawn)
{
    public const string Layouts = "layout";

    public bool IsLayouts => Interface == typeof(ILayout);

    /// <summary>Null for any other type. The layouts of every type are one family.</summary>
    public static FamilyModel? Of(Type type)
    {
        var declaring =
            type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ILayout<>) ? typeof(ILayout) : type;
        return declaring.GetCustomAttribute<BlockFamilyAttribute>() is { } family
            ? new FamilyModel(family.Name, declaring, family.IsDrawn)
            : null;
    }

    public static List<FamilyModel> AllOf(Type member) =>
        [.. member.GetInterfaces().Select(Of).OfType<FamilyModel>().Distinct()];
}
