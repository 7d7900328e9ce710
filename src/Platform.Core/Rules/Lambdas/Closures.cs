using System.Linq.Expressions;
using System.Reflection;
using Platform.Model;

namespace Platform.Rules;

/// <summary>A builder that a lambda has captured, to reach the object that it is for.</summary>
internal interface IRuleScope
{
    RuleSite Site { get; }
}

internal interface IAddedField
{
    string Name { get; }
}

/// <summary>Tells apart the parts of a lambda that are fixed at start-up, and those that stand for the form's values.</summary>
internal static class Closures
{
    public static object? ValueOf(Expression node) =>
        node is ConstantExpression constant
            ? constant.Value
            : Expression.Lambda(node).Compile(preferInterpretation: true).DynamicInvoke();

    public static bool IsFixed(Expression node)
    {
        var finder = new VariableFinder();
        finder.Visit(node);
        return !finder.IsFound;
    }

    public static bool IsContext(Expression? node) =>
        node is MemberExpression { Member.Name: nameof(FormBuilder<>.Context) } member && IsOfBuilder(member.Member);

    /// <summary>For <c>form.Values</c> and <c>form.ValueOf(field)</c>: the builder, and the path that is meant.</summary>
    public static (RuleSite Site, string Path)? MarkedPath(Expression node)
    {
        switch (node)
        {
            case MemberExpression { Member.Name: nameof(FormBuilder<>.Values) } member when IsOfBuilder(member.Member):
                var site = SiteOf(member.Expression!);
                return (site, site.Path);
            case MethodCallExpression { Method.Name: nameof(FormBuilder<>.ValueOf) } call when IsOfBuilder(call.Method):
                var owner = SiteOf(call.Object!);
                return (owner, FieldPath.Join(owner.Path, ((IAddedField)ValueOf(call.Arguments[0])!).Name));
            default:
                return null;
        }
    }

    private static RuleSite SiteOf(Expression builder) => ((IRuleScope)ValueOf(builder)!).Site;

    private static bool IsOfBuilder(MemberInfo member) => member.DeclaringType!.IsAssignableTo(typeof(IRuleScope));

    private sealed class VariableFinder : ExpressionVisitor
    {
        private readonly HashSet<ParameterExpression> _ownParameters = [];

        public bool IsFound { get; private set; }

        protected override Expression VisitLambda<T>(Expression<T> node)
        {
            _ownParameters.UnionWith(node.Parameters);
            return base.VisitLambda(node);
        }

        protected override Expression VisitParameter(ParameterExpression node)
        {
            IsFound |= !_ownParameters.Contains(node);
            return node;
        }

        // The clock counts as a variable, so that it is refused rather than stopped at start-up.
        protected override Expression VisitMember(MemberExpression node)
        {
            IsFound |= IsOfBuilder(node.Member) || node.Member.Name is "Now" or "UtcNow" or "Today";
            return base.VisitMember(node);
        }

        protected override Expression VisitMethodCall(MethodCallExpression node)
        {
            IsFound |= IsOfBuilder(node.Method);
            return base.VisitMethodCall(node);
        }
    }
}
