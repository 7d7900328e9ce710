using HotChocolate.Execution;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using HotChocolate.Types.Descriptors;
using HotChocolate.Types.Descriptors.Configurations;

namespace Platform.GraphQL;

/// <summary>An argument or an input field. Its type and default are written as in the schema language.</summary>
internal sealed record Input(string Name, string Type, string Description, string? Default = null)
{
    public TypeReference Reference => TypeReference.Parse(Type);

    public IValueNode? DefaultLiteral => Default is null ? null : Utf8GraphQLParser.Syntax.ParseValueLiteral(Default);
}

/// <summary>Adds fields to an object type whose values are <typeparamref name="T"/>.</summary>
internal sealed class OutputType<T>(SchemaParts parts, ObjectTypeConfiguration configuration)
{
    /// <summary>A field that is read from its parent without waiting, which costs the executor no task.</summary>
    public OutputType<T> Field(string name, string type, string description, Func<T, object?> read) =>
        Field(name, type, description, [], (parent, _) => read(parent));

    public OutputType<T> Field(
        string name,
        string type,
        string description,
        Input[] arguments,
        Func<T, IResolverContext, object?> read
    )
    {
        PureFieldDelegate resolver = context => read(context.Parent<T>(), context);
        return Add(
            new ObjectFieldConfiguration(name, description, TypeReference.Parse(type), pureResolver: resolver),
            arguments
        );
    }

    /// <summary>A field that runs an operation. They run one at a time, since they share the request's services.</summary>
    public OutputType<T> Operation(
        string name,
        string type,
        string description,
        Input[] arguments,
        Func<FieldCall, ValueTask<object?>> run
    )
    {
        FieldResolverDelegate resolver = context => run(new FieldCall(context));
        var field = new ObjectFieldConfiguration(name, description, TypeReference.Parse(type), resolver)
        {
            IsParallelExecutable = false,
        };
        parts.Claim($"{configuration.Name}.{name}");
        return Add(field, arguments);
    }

    /// <summary>A subscription: one function opens the stream, and the other answers each of its events.</summary>
    public void Stream(
        string name,
        string type,
        string description,
        Input[] arguments,
        Func<FieldCall, ValueTask<ISourceStream>> subscribe,
        Func<FieldCall, ValueTask<object?>> resolve
    )
    {
        Operation(name, type, description, arguments, resolve);
        configuration.Fields[^1].SubscribeResolver = context => subscribe(new FieldCall(context));
    }

    private OutputType<T> Add(ObjectFieldConfiguration field, Input[] arguments)
    {
        foreach (var argument in arguments)
        {
            field.Arguments.Add(
                new ArgumentConfiguration(
                    argument.Name,
                    argument.Description,
                    argument.Reference,
                    argument.DefaultLiteral
                )
            );
        }

        configuration.Fields.Add(field);
        return this;
    }
}
