using System.Reflection;

namespace Platform.Model;

/// <summary>Describes what handlers take and give as fields, so that GraphQL can type it.</summary>
internal sealed class Signatures(ContentModel model, FieldTypeSet fieldTypes)
{
    /// <summary>Null for a type that is no plain value, object or entry, nor a list of one of them.</summary>
    public FieldModel? Describe(string name, Type clrType, FeatureModel feature, TypeModel? declaringType = null)
    {
        var whole = Nullable.GetUnderlyingType(clrType) ?? clrType;
        var listItem = fieldTypes.Find(whole) is null ? FieldResolver.ItemTypeOf(whole) : null;
        var item = listItem ?? whole;
        var field = new FieldModel
        {
            Name = name,
            ClrType = clrType,
            Feature = feature,
            DeclaringType = declaringType!,
            IsList = listItem is not null,
            ItemType = item,
        };
        if (item != typeof(Password) && fieldTypes.FindForeign(item) is { } valueType)
        {
            field.ValueType = valueType;
            return field;
        }

        var isEntry = item.IsGenericType && item.GetGenericTypeDefinition() == typeof(Entry<>);
        field.Kind = isEntry ? FieldKind.Reference : FieldKind.Object;
        field.Target = model.Find(isEntry ? item.GetGenericArguments()[0] : item)!;
        return field.Target?.IsDocument == isEntry ? field : null;
    }

    public void Compile(FeatureModel feature, ModelProblems problems)
    {
        foreach (var api in feature.Described.Api.Where(api => api.Kind != ApiKind.Endpoint))
        {
            if (!Naming.IsFieldName(api.Name))
            {
                problems.Add(feature, $"A GraphQL field cannot be called '{api.Name}'.", "Use a camelCase name.");
            }

            foreach (var parameter in api.Handler.Parameters)
            {
                var argument = Describe(parameter.Name!, parameter.ParameterType, feature)
                    ?? DescribeReference(parameter, feature);
                if (
                    argument
                    is { Kind: FieldKind.Value }
                        or { Kind: FieldKind.Object, IsList: false }
                        or { Kind: FieldKind.Reference, Target: null }
                )
                {
                    argument.IsRequired = !parameter.HasDefaultValue && !CanBeNull(parameter);
                    argument.WhenAbsent = parameter.HasDefaultValue ? parameter.DefaultValue : null;
                    api.Arguments.Add(argument);
                    api.Handler.Expect(parameter.ParameterType);
                }
            }

            api.Result = Describe(api.Name, api.Handler.ResultType, feature);
            model.Handlers.Add(new PlacedHandler(api.Handler, feature, null, $"The field '{api.Name}'"));
        }
    }

    /// <summary>An id, or a list of them. Nothing is looked up, so it has no target.</summary>
    private static FieldModel? DescribeReference(ParameterInfo parameter, FeatureModel feature)
    {
        var listItem = FieldResolver.ItemTypeOf(parameter.ParameterType);
        var field = new FieldModel
        {
            Name = parameter.Name!,
            ClrType = parameter.ParameterType,
            Feature = feature,
            Kind = FieldKind.Reference,
            IsList = listItem is not null,
            ItemType = listItem ?? parameter.ParameterType,
        };
        return field.ItemType.IsAssignableTo(typeof(IRef)) ? field : null;
    }

    private static bool CanBeNull(ParameterInfo parameter) =>
        new NullabilityInfoContext().Create(parameter).ReadState != NullabilityState.NotNull;
}
