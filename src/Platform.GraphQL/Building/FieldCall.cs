using System.Text.Json;
using HotChocolate.Execution.Processing;
using HotChocolate.Features;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using Microsoft.Extensions.DependencyInjection;

namespace Platform.GraphQL;

/// <summary>One use of a field in a query, with its arguments.</summary>
/// <param name="context">The resolver that is running.</param>
/// <param name="nested">A field further down, which the executor has not reached yet. Null for the resolver's own.</param>
internal readonly struct FieldCall(IResolverContext context, Selection? nested = null)
{
    public IResolverContext Context { get; } = context;

    public ReadSession Session => Context.Features.GetRequired<ReadSession>();

    public Caller Caller => Session.Caller;

    public T Service<T>()
        where T : notnull => Context.RequestServices.GetRequiredService<T>();

    /// <summary>The words of a type, in the caller's language.</summary>
    public Texts TextsOf(TypeModel type) => Service<FormEngine>().TextsFor(type, Caller);

    public string? Text(string name) =>
        Literal(name) switch
        {
            StringValueNode text when text.Value.Contains('\0') => throw new ContentException(
                new FieldError(name, "type", "Text cannot hold NUL.")
            ),
            StringValueNode text => text.Value,
            EnumValueNode member => member.Value,
            IntValueNode id => id.Value,
            _ => null,
        };

    public int? Number(string name) => (Literal(name) as IntValueNode)?.ToInt32();

    public IEnumerable<string> Texts(string name) =>
        Json(name) switch
        {
            null => [],
            { ValueKind: JsonValueKind.Array } list => list.EnumerateArray().Select(item => item.ToString()),
            { } single => [single.ToString()],
        };

    public bool Flag(string name) => OptionalFlag(name) == true;

    public bool? OptionalFlag(string name) => (Literal(name) as BooleanValueNode)?.Value;

    /// <summary>Reads an argument whose scalar is one of ours.</summary>
    public object? Value(string name, FieldType type)
    {
        if (Json(name) is not { } json)
        {
            return null;
        }

        return type.TryReadValue(json, out var value)
            ? value
            : throw new ContentException(new FieldError(name, "type", $"Expected {type.Expected}."));
    }

    public JsonElement? Json(string name) =>
        Literal(name) is { Kind: not SyntaxKind.NullValue } literal ? LiteralJson.Of(literal, Context.Variables) : null;

    /// <summary>An argument that the field does not have reads as null, so that fields can share the code that reads theirs.</summary>
    private IValueNode Literal(string name)
    {
        if (!(nested ?? Context.Selection).Arguments.ContainsName(name))
        {
            return NullValueNode.Default;
        }

        if (nested is null)
        {
            return Context.ArgumentLiteral<IValueNode>(name);
        }

        var argument = nested.Arguments[name];
        return VariableRewriter.Rewrite(
            argument.ValueLiteral ?? NullValueNode.Default,
            argument.Type,
            argument.DefaultValue,
            Context.Variables
        );
    }
}
