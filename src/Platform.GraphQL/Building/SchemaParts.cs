using HotChocolate;
using HotChocolate.Types;
using HotChocolate.Types.Descriptors.Configurations;

namespace Platform.GraphQL;

/// <summary>A content type or, without one, a feature's own field.</summary>
internal sealed record NameSource(FeatureModel Feature, TypeModel? Type)
{
    public override string ToString() =>
        Type is null ? $"the feature {Feature.Name}" : $"{Type.Name} (feature {Feature.Name})";
}

/// <summary>Gathers the schema's types, and remembers which content type asked for each name.</summary>
internal sealed class SchemaParts
{
    private readonly ModelProblems _problems;
    private readonly Dictionary<string, NameSource?> _claims = [];
    private readonly HashSet<(NameSource?, NameSource?)> _reported = [];
    private readonly List<Func<ITypeDefinition>> _types = [];
    private readonly HashSet<(FamilyModel, string)> _shared = [];

    public SchemaParts(ModelProblems problems)
    {
        _problems = problems;
        foreach (var reserved in new[] { "String", "Int", "Float", "Boolean", "ID", "Subscription" })
        {
            Claim(reserved);
        }

        Query = Object<object>("Query", "Reads. All fields of one query see the same state of the content.");
        Mutation = Object<object>("Mutation", "Writes. Each field is stored whole or not at all.");
    }

    /// <summary>Whose parts are being added. Null for the built-in ones.</summary>
    public NameSource? Source { get; set; }

    public OutputType<object> Query { get; }

    public OutputType<object> Mutation { get; }

    /// <summary>Added when it is first needed, since GraphQL allows no type without fields.</summary>
    public OutputType<object> Subscription =>
        field ??= Unclaimed<object>("Subscription", "Changes as they happen, over WebSocket or server-sent events.");

    public OutputType<T> Object<T>(string name, string description)
    {
        Claim(name);
        return Unclaimed<T>(name, description);
    }

    public void Input(string name, string description, params IEnumerable<Input> fields)
    {
        var configuration = new InputObjectTypeConfiguration(name, description, typeof(Dictionary<string, object?>));
        foreach (var field in fields)
        {
            configuration.Fields.Add(
                new InputFieldConfiguration(field.Name, field.Description, field.Reference, field.DefaultLiteral)
            );
        }

        Add(name, () => InputObjectType.CreateUnsafe(configuration));
    }

    /// <summary>Resolvers give and take a member's name.</summary>
    public void Enum(string name, string description, params IEnumerable<(string Name, string Description)> members)
    {
        var configuration = new EnumTypeConfiguration(name, description, typeof(string));
        foreach (var member in members)
        {
            configuration.Values.Add(new EnumValueConfiguration(member.Name, member.Description, member.Name));
        }

        Add(name, () => EnumType.CreateUnsafe(configuration));
    }

    public void Union(string name, string description, IEnumerable<string> members, Func<object, string> memberOf)
    {
        var configuration = new UnionTypeConfiguration(name, description, typeof(object))
        {
            ResolveAbstractType = (context, value) => context.Schema.Types.GetType<ObjectType>(memberOf(value)),
        };
        foreach (var member in members)
        {
            configuration.Types.Add(HotChocolate.Types.Descriptors.TypeReference.Parse(member));
        }

        Add(name, () => UnionType.CreateUnsafe(configuration));
    }

    public void Add(string name, Func<ITypeDefinition> create)
    {
        Claim(name);
        _types.Add(create);
    }

    /// <summary>True the first time that it is asked for a family's name. Other blocks have a name for each field.</summary>
    public bool IsFirstUse(FieldModel field, string name) => field.Family is null || _shared.Add((field.Family, name));

    public void Claim(string name)
    {
        if (_claims.TryAdd(name, Source) || !_reported.Add((_claims[name], Source)))
        {
            return;
        }

        var fix = Source!.Type is null
            ? "Rename the field."
            : "Rename the type, or the enum, block list or action that gives this name.";
        var message =
            $"It needs the GraphQL name {name}, which is taken by {_claims[name]?.ToString() ?? "the platform itself"}.";
        _problems.Add(new ModelProblem(Source.Feature.Name, Source.Type?.Name, null, message, fix));
    }

    public void Report(FieldModel field, string message, string fix) => _problems.Add(field, message, fix);

    public void AddTo(ISchemaBuilder schema)
    {
        foreach (var create in _types)
        {
            schema.AddType(create());
        }
    }

    private OutputType<T> Unclaimed<T>(string name, string description)
    {
        var configuration = new ObjectTypeConfiguration(name, description, typeof(T));
        _types.Add(() => ObjectType.CreateUnsafe(configuration));
        return new OutputType<T>(this, configuration);
    }
}
