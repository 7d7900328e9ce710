using System.Linq.Expressions;

namespace Platform.Content;

/// <summary>Puts the actual caller in the place of a row rule's parameter.</summary>
internal sealed class CallerBinder(ParameterExpression parameter, ICaller caller) : ExpressionVisitor
{
    /// <summary>Whether an expression reads a caller that has been put in.</summary>
    public static bool IsIn(Expression node)
    {
        var finder = new Finder();
        finder.Visit(node);
        return finder.IsFound;
    }

    protected override Expression VisitParameter(ParameterExpression node) =>
        node == parameter ? Expression.Constant(caller, typeof(ICaller)) : node;

    private sealed class Finder : ExpressionVisitor
    {
        public bool IsFound { get; private set; }

        protected override Expression VisitConstant(ConstantExpression node)
        {
            IsFound |= node.Value is ICaller;
            return node;
        }
    }
}
