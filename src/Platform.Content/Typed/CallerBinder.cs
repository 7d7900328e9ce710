using System.Linq.Expressions;

namespace Platform.Content;

/// <summary>Puts the actual caller, or their <see cref="FormContext"/>, in the place of a condition's parameter.</summary>
internal sealed class CallerBinder(ParameterExpression parameter, object caller) : ExpressionVisitor
{
    /// <summary>Whether an expression reads a caller that has been put in.</summary>
    public static bool IsIn(Expression node)
    {
        var finder = new Finder();
        finder.Visit(node);
        return finder.IsFound;
    }

    protected override Expression VisitParameter(ParameterExpression node) =>
        node == parameter ? Expression.Constant(caller, parameter.Type) : node;

    private sealed class Finder : ExpressionVisitor
    {
        public bool IsFound { get; private set; }

        protected override Expression VisitConstant(ConstantExpression node)
        {
            IsFound |= node.Value is ICaller or FormContext;
            return node;
        }
    }
}
