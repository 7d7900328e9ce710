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

    public string? Text(string name) =>
        Literal(name) switch
        {
            StringValueNode text => text.Value,
            EnumValueNode member => member.Value,
            IntValueNode id => id.Value,
            _ => null,
        };

    public int? Number(string name) => (Literal(name) as IntValueNode)?.ToInt32();

    public bool Flag(string name) => Literal(name) is BooleanValueNode { Value: true };

    public JsonElement? Json(string name) =>
        Literal(name) is { Kind: not SyntaxKind.NullValue } literal ? LiteralJson.Of(literal, Context.Variables) : null;

    private IValueNode Literal(string name)
    {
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
