using Platform.Fields;

namespace Platform.Model;

/// <summary>Which field type each CLR type gets unasked. The built-in ones are found just as a feature's are.</summary>
internal sealed class FieldTypeSet
{
    private readonly FieldType[] _foreign =
    [
        new UtcFieldType(),
        new GuidFieldType(),
        new SingleFieldType(),
        new SmallIntegerFieldType<short>(),
        new SmallIntegerFieldType<byte>(),
    ];

    private readonly Dictionary<Type, FieldType> _defaults = [];

    public FieldTypeSet(IReadOnlyList<FeatureModel> features, ModelProblems problems)
    {
        var builtIn = typeof(FieldType)
            .Assembly.GetTypes()
            .Where(type => type.IsAssignableTo(typeof(FieldType)) && ModelAssembler.IsContribution(type))
            .Select(type => (FieldType)Activator.CreateInstance(type)!);
        foreach (var fieldType in builtIn.Where(fieldType => fieldType.IsDefault))
        {
            _defaults.Add(fieldType.ClrType, fieldType);
        }

        foreach (var feature in features)
        {
            foreach (
                var fieldType in Instances.Of<FieldType>(feature, problems).Where(fieldType => fieldType.IsDefault)
            )
            {
                if (!_defaults.TryAdd(fieldType.ClrType, fieldType))
                {
                    problems.Add(
                        feature,
                        $"{fieldType.GetType().Name} claims {fieldType.ClrType.Name}, which already has a field type.",
                        "Override IsDefault to false, and choose it for each field with As<T>()."
                    );
                }
            }
        }
    }

    public FieldType? Find(Type clrType)
    {
        if (!_defaults.ContainsKey(clrType) && clrType.IsEnum && !clrType.IsDefined(typeof(FlagsAttribute), false))
        {
            _defaults[clrType] = (FieldType)Activator.CreateInstance(typeof(EnumFieldType<>).MakeGenericType(clrType))!;
        }

        return _defaults.GetValueOrDefault(clrType);
    }

    /// <summary>Also knows the types that only existing tables and handlers may use.</summary>
    public FieldType? FindForeign(Type clrType) =>
        Find(clrType) ?? Array.Find(_foreign, other => other.ClrType == clrType);
}
