using System.Linq.Expressions;
using System.Reflection;

namespace Platform.Model;

internal static class PropertyName
{
    /// <summary>
    /// The field name that <c>x => x.Property</c> stands for. Any other lambda gives its own text, which names no field,
    /// so the lookup that follows reports it.
    /// </summary>
    public static string Of(LambdaExpression lambda)
    {
        // In a generic configuration, the parameter is cast to the interface that has the property.
        return
            Uncast(lambda.Body) is MemberExpression { Member: PropertyInfo property } member
            && Uncast(member.Expression) is ParameterExpression
            ? Naming.Camel(property.Name)
            : lambda.ToString();
    }

    private static Expression? Uncast(Expression? node) =>
        node is UnaryExpression { NodeType: ExpressionType.Convert } cast ? cast.Operand : node;
}
