using System.Linq.Expressions;
using System.Reflection;
using Platform.Rules;

namespace Platform.Model;

/// <summary>Field names joined by dots, with <c>*</c> for each position of a list. The empty path is the object itself.</summary>
internal static class FieldPath
{
    public static string Join(string path, object step) =>
        path.Length == 0 || step is "" ? $"{path}{step}" : $"{path}.{step}";

    public static string[] Steps(string path) => path.Length == 0 ? [] : path.Split('.');

    public static string Parent(string path) => path[..Math.Max(path.LastIndexOf('.'), 0)];

    public static string Items(string path) => Join(path, Evaluation.EachItem);

    public static bool IsWithin(string path, string ancestor) =>
        ancestor.Length == 0 || path == ancestor || path.StartsWith(ancestor + ".", StringComparison.Ordinal);

    /// <summary>The path of <c>x => x.Rows[1].Name</c>. Any other lambda gives its own text, which names no field.</summary>
    public static string Of(LambdaExpression lambda) => Of(lambda.Body) ?? lambda.ToString();

    /// <summary>The fields that a path goes through, or null if it leads nowhere.</summary>
    public static List<FieldModel>? Resolve(TypeModel type, string path)
    {
        var fields = new List<FieldModel>();
        var isAtList = false;
        foreach (var step in Steps(path))
        {
            if (isAtList != (step == Evaluation.EachItem))
            {
                return null;
            }

            if (isAtList)
            {
                isAtList = false;
                continue;
            }

            var owner = fields.Count == 0 ? type : ObjectIn(fields[^1]);
            if (owner?.FindField(step) is not { } field)
            {
                return null;
            }

            fields.Add(field);
            isAtList = field.IsList;
        }

        return fields;
    }

    private static TypeModel? ObjectIn(FieldModel field) => field.Kind == FieldKind.Object ? field.Target : null;

    private static string? Of(Expression? node) =>
        node switch
        {
            ParameterExpression => "",
            UnaryExpression { NodeType: ExpressionType.Convert } cast => Of(cast.Operand),
            MemberExpression { Member: PropertyInfo property } member when Of(member.Expression) is { } path => Join(
                path,
                Naming.Camel(property.Name)
            ),
            MethodCallExpression { Method.Name: "get_Item" } item when Of(item.Object) is { } path => Join(
                path,
                Closures.ValueOf(item.Arguments[0])!
            ),
            BinaryExpression { NodeType: ExpressionType.ArrayIndex } item when Of(item.Left) is { } path => Join(
                path,
                Closures.ValueOf(item.Right)!
            ),
            _ => null,
        };
}
