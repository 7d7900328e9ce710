using System.Linq.Expressions;

namespace Platform.Content;

/// <summary>A field, or one item of it, reached through the nested objects in <paramref name="Through"/>.</summary>
internal sealed record FieldRoute(IReadOnlyList<FieldModel> Through, FieldModel Field, bool IsItem)
{
    public Filter Wrap(Filter inner) =>
        Through.Reverse().Aggregate(inner, (filter, field) => new Filter.Some(field, filter));
}

/// <summary>What a lambda's parameter stands for: an instance of a type, the value of a field, or one item of a list field.</summary>
internal sealed record LambdaSubject(ParameterExpression Parameter, TypeModel? Type, FieldModel? Field, bool IsItem)
{
    public static NotSupportedException Unsupported(Expression node) =>
        new(
            $"'{node}' cannot be run as a filter. Compare a field with a value, or use Contains, StartsWith, EndsWith, Any, All or Matches."
        );

    public static object? Evaluate(Expression node)
    {
        if (new ParameterFinder(null).IsIn(node))
        {
            throw Unsupported(node);
        }

        var boxed = Expression.Convert(node, typeof(object));
        return Expression.Lambda<Func<object?>>(boxed).Compile(preferInterpretation: true)();
    }

    public bool IsUsedIn(Expression node) => new ParameterFinder(Parameter).IsIn(node);

    public object? ValueOf(Expression node) => IsUsedIn(node) ? throw Unsupported(node) : Evaluate(WithoutSpan(node));

    public FieldRoute PathOf(Expression node)
    {
        switch (WithoutSpan(node))
        {
            case UnaryExpression { NodeType: ExpressionType.Convert } converted:
                return PathOf(converted.Operand);
            case ParameterExpression parameter when parameter == Parameter && Field is not null:
                return new FieldRoute([], Field, IsItem);
            case MemberExpression member when IsSubject(member.Expression) && Type is not null:
                return new FieldRoute([], FieldOf(Type, member), IsItem: false);
            case MemberExpression { Expression: { } owner } member
                when IsWrapper(owner.Type) && member.Member.Name is "Value" or "Id":
                return PathOf(owner);
            case MemberExpression { Expression: { } owner } member
                when PathOf(owner) is { Field: { Kind: FieldKind.Object, IsList: false } } path:
                return new FieldRoute([.. path.Through, path.Field], FieldOf(path.Field.Target, member), IsItem: false);
            default:
                throw Unsupported(node);
        }
    }

    /// <summary>In a generic configuration, the parameter is cast to the interface that has the property.</summary>
    private bool IsSubject(Expression? node) =>
        (node is UnaryExpression { NodeType: ExpressionType.Convert } cast ? cast.Operand : node) == Parameter;

    private static bool IsWrapper(Type type) =>
        type == typeof(Slug) || type.IsAssignableTo(typeof(IRef)) || Nullable.GetUnderlyingType(type) is not null;

    private static FieldModel FieldOf(TypeModel type, MemberExpression member) =>
        type.FindField(Naming.Camel(member.Member.Name)) ?? throw Unsupported(member);

    /// <summary>The compiler turns an array into a span to call Contains on it.</summary>
    private static Expression WithoutSpan(Expression node) =>
        node is MethodCallExpression { Method.Name: "op_Implicit", Type.IsByRefLike: true } call
            ? call.Arguments[0]
            : node;

    /// <summary>Finds one parameter or, given null, any that the expression does not declare itself.</summary>
    private sealed class ParameterFinder(ParameterExpression? wanted) : ExpressionVisitor
    {
        private readonly HashSet<ParameterExpression> _declared = [];
        private bool _isFound;

        public bool IsIn(Expression node)
        {
            Visit(node);
            return _isFound;
        }

        protected override Expression VisitLambda<TDelegate>(Expression<TDelegate> node)
        {
            _declared.UnionWith(node.Parameters);
            return base.VisitLambda(node);
        }

        protected override Expression VisitParameter(ParameterExpression node)
        {
            _isFound |= wanted is null ? !_declared.Contains(node) : node == wanted;
            return node;
        }
    }
}
