using System.Linq.Expressions;
using Platform.Model;

namespace Platform.Rules;

/// <summary>Translates C#'s operators, and the properties of plain values.</summary>
internal sealed class Operations(LambdaTranslator translator)
{
    private static readonly Type[] ExactTypes = [typeof(int), typeof(long), typeof(decimal)];

    private static readonly Dictionary<ExpressionType, string> Comparisons = new()
    {
        [ExpressionType.LessThan] = "<",
        [ExpressionType.LessThanOrEqual] = "<=",
        [ExpressionType.GreaterThan] = ">",
        [ExpressionType.GreaterThanOrEqual] = ">=",
    };

    private static readonly Dictionary<ExpressionType, string> Arithmetic = new()
    {
        [ExpressionType.Add] = "+",
        [ExpressionType.Subtract] = "-",
        [ExpressionType.Multiply] = "*",
        [ExpressionType.Divide] = "/",
        [ExpressionType.Modulo] = "%",
    };

    public static Type Bare(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    public static bool IsExact(Type type) => ExactTypes.Contains(Bare(type));

    public static NotSupportedException Unsupported(Expression node) => new($"{node} has no counterpart in them");

    public Logic Translate(Expression node) =>
        node switch
        {
            BinaryExpression binary => Binary(binary),
            UnaryExpression unary => Unary(unary),
            MemberExpression member => Member(member),
            MethodCallExpression call => new Methods(translator).Translate(call),
            ConditionalExpression choice => Of("if", choice.Test, choice.IfTrue, choice.IfFalse),
            NewArrayExpression { NodeType: ExpressionType.NewArrayInit } array => new Logic.List([
                .. array.Expressions.Select(translator.Translate),
            ]),
            _ => throw Unsupported(node),
        };

    private Logic Of(string name, params Expression[] operands) =>
        Logic.Of(name, Array.ConvertAll(operands, translator.Translate));

    private Logic Binary(BinaryExpression node) =>
        node.NodeType switch
        {
            ExpressionType.AndAlso => Of("and", node.Left, node.Right),
            ExpressionType.OrElse => Of("or", node.Left, node.Right),
            ExpressionType.Coalesce => Of("??", node.Left, node.Right),
            ExpressionType.Equal => Equality("===", node),
            ExpressionType.NotEqual => Equality("!==", node),
            ExpressionType.Add when node.Type == typeof(string) => new Methods(translator).Join([
                node.Left,
                node.Right,
            ]),
            _ when Comparisons.TryGetValue(node.NodeType, out var name) => Comparison(name, node),
            _ when Arithmetic.TryGetValue(node.NodeType, out var name) => Calculation(name, node),
            _ => throw Unsupported(node),
        };

    /// <summary>The compiler compares enums by number, and rules know them by name.</summary>
    private Logic Equality(string name, BinaryExpression node)
    {
        if ((EnumIn(node.Left) ?? EnumIn(node.Right)) is not { } member)
        {
            return Of(name, node.Left, node.Right);
        }

        return Logic.Of(name, ByName(node.Left), ByName(node.Right));

        Logic ByName(Expression side) =>
            Closures.IsFixed(side)
                ? translator.Constant(
                    Closures.ValueOf(side) is { } value ? Enum.ToObject(Bare(member.Type), value) : null
                )
                : translator.Translate(EnumIn(side) ?? throw Unsupported(node));
    }

    private static Expression? EnumIn(Expression node) =>
        node switch
        {
            _ when Bare(node.Type).IsEnum => node,
            UnaryExpression { NodeType: ExpressionType.Convert } cast => EnumIn(cast.Operand),
            _ => null,
        };

    private Logic Comparison(string name, BinaryExpression node)
    {
        var type = Bare(node.Left.Type);
        if (type == typeof(DateTimeOffset))
        {
            return Logic.Of(name, Of("instant", node.Left), Of("instant", node.Right));
        }

        return IsExact(type) || type == typeof(double) || type == typeof(DateOnly) || type == typeof(TimeOnly)
            ? Of(name, node.Left, node.Right)
            : throw Unsupported(node);
    }

    private Logic Calculation(string name, BinaryExpression node)
    {
        if (!IsExact(node.Type))
        {
            throw new NotSupportedException(
                $"only int, long and decimal are exact, and {node} is {Naming.Display(node.Type)}"
            );
        }

        var result = Of(name, node.Left, node.Right);
        return name == "/" && Bare(node.Type) != typeof(decimal) ? Logic.Of("trunc", result) : result;
    }

    private Logic Unary(UnaryExpression node) =>
        node.NodeType switch
        {
            ExpressionType.Not when node.Type == typeof(bool) => Of("!", node.Operand),
            ExpressionType.Not when node.Type == typeof(bool?) => Logic.Of(
                "if",
                Logic.Of("===", translator.Translate(node.Operand), Logic.Null),
                Logic.Null,
                Of("!", node.Operand)
            ),
            ExpressionType.Negate => Of("-", node.Operand),
            ExpressionType.ArrayLength => Of("length", node.Operand),
            ExpressionType.Convert => Conversion(node, Bare(node.Operand.Type), Bare(node.Type)),
            _ => throw Unsupported(node),
        };

    private Logic Conversion(UnaryExpression node, Type from, Type to)
    {
        if (from == typeof(decimal) && from != to && IsExact(to))
        {
            return Of("trunc", node.Operand);
        }

        var keepsValue =
            from.IsAssignableTo(to)
            || (IsExact(from) && (IsExact(to) || to == typeof(double)))
            || (from == typeof(string) && to == typeof(Slug));
        return keepsValue ? translator.Translate(node.Operand) : throw Unsupported(node);
    }

    private Logic Member(MemberExpression node)
    {
        var name = node.Member.Name;
        if (Closures.IsContext(node.Expression))
        {
            return Logic.Var($"{Evaluation.ContextName}.{Naming.Camel(name)}");
        }

        if (node.Expression is not { } owner)
        {
            throw new NotSupportedException($"{node} would be each machine's own; use Context.Today or Context.Now");
        }

        var isNullable = Bare(owner.Type) != owner.Type;
        return name switch
        {
            "Value" when isNullable || owner.Type == typeof(Slug) => translator.Translate(owner),
            "Id" when owner.Type.IsAssignableTo(typeof(IRef)) => translator.Translate(owner),
            "HasValue" when isNullable => Logic.Of("!==", translator.Translate(owner), Logic.Null),
            "Length" or "Count" when Methods.IsSequence(owner.Type) => Of("length", owner),
            "Year" or "Month" or "Day" or "DayNumber" when owner.Type == typeof(DateOnly) => Of(
                Naming.Camel(name),
                owner
            ),
            _ => Unknown(node),
        };
    }

    /// <summary>The owner may have a better explanation.</summary>
    private Logic Unknown(MemberExpression node)
    {
        translator.Translate(node.Expression!);
        throw Unsupported(node);
    }
}
