using System.Linq.Expressions;
using Platform.Model;

namespace Platform.Rules;

/// <summary>A form's values as its classes hold them. Paths start at the type that declares the rule.</summary>
internal interface IFormReader
{
    FormContext Context { get; }

    object? Read(string path);

    /// <summary>As rules see it.</summary>
    object? ReadPlain(string path);
}

/// <summary>Makes a lambda runnable as C#, and notes which fields it reads.</summary>
internal sealed class LambdaBinder : ExpressionVisitor
{
    private readonly ParameterExpression _reader = Expression.Parameter(typeof(IFormReader));
    private readonly TypeModel _type;
    private readonly Formula _formula;

    private LambdaBinder(TypeModel type, Formula formula)
    {
        _type = type;
        _formula = formula;
    }

    public static Func<IFormReader, object?> Compile(TypeModel type, Formula formula)
    {
        var binder = new LambdaBinder(type, formula);
        var body = Expression.Convert(binder.Visit(formula.Lambda.Body)!, typeof(object));
        return Expression.Lambda<Func<IFormReader, object?>>(body, binder._reader).Compile();
    }

    public override Expression? Visit(Expression? node)
    {
        if (Closures.IsContext(node))
        {
            return Expression.Property(_reader, nameof(IFormReader.Context));
        }

        if (node is null || PathOf(node) is not { } path)
        {
            return base.Visit(node);
        }

        _formula.Reads.UnionWith(path.Length > 0 ? [path] : _type.StoredFields.Select(field => field.Name));
        var value = Expression.Call(_reader, nameof(IFormReader.Read), null, Expression.Constant(path));
        var orDefault = Expression.Coalesce(value, Expression.Convert(Expression.Default(node.Type), typeof(object)));
        return Expression.Convert(orDefault, node.Type);
    }

    private string? PathOf(Expression? node)
    {
        var path = node switch
        {
            null => null,
            ParameterExpression parameter when _formula.Lambda.Parameters.IndexOf(parameter) is var index and >= 0 =>
                _formula.Parameters[index],
            MemberExpression member when PathOf(member.Expression) is { } owner => FieldPath.Join(
                owner,
                Naming.Camel(member.Member.Name)
            ),
            _ => Closures.MarkedPath(node)?.Path,
        };
        return path is not null && FieldPath.Resolve(_type, path) is not null ? path : null;
    }
}
