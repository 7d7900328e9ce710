using System.Collections;
using System.ComponentModel;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Platform.Model;

/// <summary>Reads the marked classes: what a type is before any configuration.</summary>
internal static class TypeCollector
{
    public static string? NameOf(Type type) =>
        type.GetCustomAttribute<DocumentAttribute>()?.Name
        ?? type.GetCustomAttribute<ContentObjectAttribute>()?.Name
        ?? type.GetCustomAttribute<FormAttribute>()?.Name;

    public static List<TypeModel> Collect(List<FeatureModel> features, ModelProblems problems)
    {
        var types = new List<TypeModel>();
        foreach (var feature in features)
        {
            var marked =
                from clrType in feature.Classes
                let name = NameOf(clrType)
                where name is not null
                select Read(clrType, name, clrType.GetCustomAttribute<DocumentAttribute>(), feature, problems);
            var adopted = feature.Described.Adopted.Select(one =>
                Read(one.Class, one.Name, one.IsDocument ? new DocumentAttribute(one.Name) : null, feature, problems)
            );
            foreach (var type in marked.Concat(adopted))
            {
                if (types.Find(other => other.Name == type.Name || other.ClrType == type.ClrType) is { } first)
                {
                    ReportDuplicate(first, type, problems);
                }
                else
                {
                    types.Add(type);
                }
            }
        }

        return types;
    }

    private static void ReportDuplicate(TypeModel first, TypeModel second, ModelProblems problems)
    {
        if (first.Owner == second.Owner)
        {
            problems.Add(
                second,
                $"The name is used by {first.ClrType.Name} and {second.ClrType.Name}.",
                "Rename one of them."
            );
            return;
        }

        problems.Add(
            second,
            $"It has two owners: the feature {first.Owner.Name} declares it too.",
            $"Rename one, or delete {second.ClrType.Name} and add its fields with Extend<{first.ClrType.Name}>()."
        );
    }

    private static TypeModel Read(
        Type clrType,
        string name,
        DocumentAttribute? document,
        FeatureModel feature,
        ModelProblems problems
    )
    {
        var form = clrType.GetCustomAttribute<FormAttribute>();

        var type = new TypeModel
        {
            Name = name,
            ClrType = clrType,
            Owner = feature,
            IsDocument = document is not null || form is not null,
            IsForm = form is not null,
            Form = { AllowsAnonymous = form?.Anonymous == true },
            IsSingleton = document?.Singleton == true,
            IsPublic = document?.Public == true,
            HasDrafts = document?.Drafts == true,

            Description = clrType.GetCustomAttribute<DescriptionAttribute>()?.Description,
            Icon = clrType.GetCustomAttribute<ContentObjectAttribute>()?.Icon,
        };
        type.Actions.AddRange(type.IsDocument ? StockActions.For(type) : []);
        if (!Naming.IsTypeName(name))
        {
            problems.Add(
                type,
                "This is not a valid type name.",
                "Write it as feature.type, such as shop.item or shop.line-item."
            );
        }

        if (Instances.Create(clrType, feature.Name, problems, Blank.Of) is { } blank)
        {
            type.Fields.AddRange(PropertiesOf(clrType).Select(property => ReadField(type, property, blank)));
            type.DeclaredNames.UnionWith(type.Fields.Select(field => field.Name));
        }

        return type;
    }

    /// <summary>A table's class may hold more than is content, and nothing but its driver stores it.</summary>
    public static void ReportUnsettableMembers(TypeModel type, ModelProblems problems)
    {
        foreach (var member in type.Driver is null ? UnsettableMembersOf(type.ClrType) : [])
        {
            const string Fix = "Make it a property with { get; init; }, or make it non-public if it is not content.";
            problems.Add(
                new ModelProblem(
                    type.Owner.Name,
                    type.Name,
                    Naming.Camel(member.Name),
                    "It holds a value that would never be stored.",
                    Fix
                )
            );
        }
    }

    /// <summary>Public fields and automatic properties without a setter: they look like content, unlike a computed property.</summary>
    private static IEnumerable<MemberInfo> UnsettableMembersOf(Type clrType)
    {
        const BindingFlags Public = BindingFlags.Public | BindingFlags.Instance;
        return clrType
            .GetProperties(Public)
            .Where(property => !property.CanWrite && property.GetMethod!.IsDefined(typeof(CompilerGeneratedAttribute)))
            .Concat<MemberInfo>(clrType.GetFields(Public));
    }

    /// <summary>Those with a getter and a setter, a base class's first. Computed properties are not content.</summary>
    private static IEnumerable<PropertyInfo> PropertiesOf(Type clrType)
    {
        return clrType
            .GetProperties(BindingFlags.Public | BindingFlags.Instance)
            .Where(property =>
                property is { CanRead: true, CanWrite: true } && property.GetIndexParameters().Length == 0
            )
            .OrderBy(property => Ancestors(property.DeclaringType))
            .ThenBy(property => property.MetadataToken);

        static int Ancestors(Type? type) => type is null ? 0 : 1 + Ancestors(type.BaseType);
    }

    private static FieldModel ReadField(TypeModel type, PropertyInfo property, object blank)
    {
        var clrType = property.PropertyType;
        var initial = property.GetValue(blank);
        var isMarkedRequired = property.IsDefined(typeof(RequiredMemberAttribute));
        var canBeNull = new NullabilityInfoContext().Create(property).ReadState != NullabilityState.NotNull;

        // Zero and false are real values. An empty string or the year 1 only stand in for a missing one.
        var isPlain =
            clrType.IsPrimitive || (clrType.IsEnum && Enum.IsDefined(clrType, initial!)) || clrType == typeof(decimal);
        var isZeroed = clrType.IsValueType && !canBeNull && IsZeroed(initial, clrType);
        var hasDefault = !isMarkedRequired && initial is not (null or "") && (isPlain || !isZeroed);
        // An absent list reads as an empty one, so the class never needs it.
        var isList = clrType != typeof(string) && clrType.IsAssignableTo(typeof(IEnumerable));
        var isNeeded = !canBeNull && !hasDefault && !isList;
        return new FieldModel
        {
            Name = Naming.Camel(property.Name),
            ClrType = clrType,
            DeclaringType = type,
            Feature = type.Owner,
            Property = property,

            IsRequired = isMarkedRequired || isNeeded,
            CanBeNull = canBeNull,
            IsNeededByClass = isNeeded,
            WhenAbsent = hasDefault && isPlain ? initial : null,
            MakeDefault = hasDefault ? () => property.GetValue(Blank.Of(type.ClrType)) : null,
        };
    }

    private static bool IsZeroed(object? value, Type type) =>
        Equals(value, RuntimeHelpers.GetUninitializedObject(type));
}
