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
        var body = lambda.Body is UnaryExpression { NodeType: ExpressionType.Convert } boxed
            ? boxed.Operand
            : lambda.Body;
        // In a generic configuration, the parameter is cast to the interface that has the property.
        return
            body
                is MemberExpression
                {
                    Member: PropertyInfo property,
                    Expression: ParameterExpression or UnaryExpression { Operand: ParameterExpression }
                }
            ? Naming.Camel(property.Name)
            : lambda.ToString();
    }
}
