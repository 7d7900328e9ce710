using System.Collections;
using System.Linq.Expressions;
using System.Text.RegularExpressions;
using Platform.Checks;
using Platform.Model;

namespace Platform.Rules;

/// <summary>Translates the methods that every client has a counterpart of.</summary>
internal sealed partial class Methods(LambdaTranslator translator)
{
    public static bool IsSequence(Type type) => type.IsAssignableTo(typeof(IEnumerable));

    public Logic Translate(MethodCallExpression call)
    {
        var owner = call.Method.DeclaringType!;
        var name = call.Method.Name;
        Expression[] operands = call.Object is null ? [.. call.Arguments] : [call.Object, .. call.Arguments];
        var logic = owner switch
        {
            _ when Closures.IsContext(call.Object) => ContextValue(operands[1]),

            _ when owner == typeof(string) => OfText(name, operands),
            _ when owner == typeof(Rule) => OfRule(name, operands),
            _ when owner == typeof(Math) || owner == typeof(decimal) => OfNumber(name, operands),
            _ when owner == typeof(DateOnly) && name is "AddDays" or "AddMonths" or "AddYears" => Named(name, operands),
            _ when Operations.Bare(owner) != owner && name == "GetValueOrDefault" => Of(
                "??",
                operands[0],
                operands.ElementAtOrDefault(1) ?? Expression.Default(call.Type)
            ),
            _ when owner == typeof(Enumerable) || owner == typeof(MemoryExtensions) || IsSequence(owner) => OfList(
                name,
                operands
            ),
            _ => null,
        };
        return logic ?? throw Operations.Unsupported(call);
    }

    /// <summary>Only text and whole numbers: how anything else is written depends on the culture.</summary>
    public Logic Join(IEnumerable<Expression> parts) =>
        Logic.Of(
            "cat",
            [.. parts.Select(part => IsWritable(part) ? translator.Translate(part) : throw CultureBound(part))]
        );

    private static bool IsWritable(Expression part) =>
        part is UnaryExpression { NodeType: ExpressionType.Convert } boxed && boxed.Type == typeof(object)
            ? IsWritable(boxed.Operand)
            : Type.GetTypeCode(Operations.Bare(part.Type))
                is TypeCode.String
                    or TypeCode.Char
                    or TypeCode.Int32
                    or TypeCode.Int64;

    private static NotSupportedException CultureBound(Expression part) =>
        new($"only text and whole numbers can be put into text, and {part} is neither");

    private Logic Of(string name, params Expression[] operands) =>
        Logic.Of(name, Array.ConvertAll(operands, translator.Translate));

    private Logic Named(string method, params Expression[] operands) => Of(Naming.Camel(method), operands);

    private static Logic ContextValue(Expression key) =>
        Logic.Var($"{Evaluation.ContextName}.{((IContextValue)Closures.ValueOf(key)!).Name}");

    private Logic? OfText(string name, Expression[] operands)
    {
        if (operands is [.. var rest, ConstantExpression { Value: StringComparison.Ordinal }])
        {
            operands = rest;
        }

        return (name, operands) switch
        {
            ("IsNullOrEmpty", [var text]) => Of("!", text),
            ("IsNullOrWhiteSpace", [var text]) => Of("blank", text),
            ("Trim", [var text]) => Of("trim", text),
            ("ToUpperInvariant" or "ToUpper", [var text]) => Of("upper", text),
            ("ToLowerInvariant" or "ToLower", [var text]) => Of("lower", text),
            ("Contains", [var text, var part]) => Of("in", part, text),
            ("StartsWith" or "EndsWith", [_, _]) or ("Replace", [_, _, _]) => Named(name, operands),
            ("Equals", [_, _]) => Of("===", operands),
            ("Substring", _) => Of("substr", operands),
            ("Concat", _) => Join(Spread(operands)),
            ("Format", [ConstantExpression { Value: string format }, .. var holes]) => Fill(format, Spread(holes)),
            _ => null,
        };
    }

    private static Expression[] Spread(Expression[] operands) =>
        operands is [NewArrayExpression array] ? [.. array.Expressions] : operands;

    /// <summary>An interpolated string.</summary>
    private Logic? Fill(string format, Expression[] holes)
    {
        var pieces = Hole().Split(format);
        if (pieces.Any(piece => piece.Contains('{') || piece.Contains('}')))
        {
            return null;
        }

        return Join(
            pieces.Select(
                (piece, index) => index % 2 == 0 ? Expression.Constant(piece) : holes[int.Parse(piece, provider: null)]
            )
        );
    }

    private Logic? OfRule(string name, Expression[] operands)
    {
        if (name == nameof(Rule.Matches))
        {
            // Compiled now, so that a bad one stops the start, and never made from what people type.
            var pattern = Closures.IsFixed(operands[1]) ? Closures.ValueOf(operands[1]) as string : null;
            PortablePattern.Of(pattern ?? throw new NotSupportedException("a pattern must be a constant"));
        }

        return name == nameof(Rule.Round)
            ? Of("round", [.. operands, Expression.Constant(true)])
            : Named(name, operands);
    }

    private Logic? OfNumber(string name, Expression[] operands) =>
        (name, operands) switch
        {
            (_, [var number, ..]) when !Operations.IsExact(number.Type) => null,
            ("Abs" or "Floor" or "Min" or "Max", _) => Named(name, operands),
            ("Ceiling", _) => Of("ceil", operands),
            ("Truncate", _) => Of("trunc", operands),
            ("Round", _) => Round(operands),
            _ => null,
        };

    private Logic? Round(Expression[] operands)
    {
        var places = Array.Find(operands[1..], operand => operand.Type == typeof(int)) ?? Expression.Constant(0);
        var mode =
            operands[^1].Type == typeof(MidpointRounding)
                ? (operands[^1] as ConstantExpression)?.Value
                : MidpointRounding.ToEven;
        return mode is MidpointRounding.ToEven or MidpointRounding.AwayFromZero
            ? Of("round", operands[0], places, Expression.Constant(mode is MidpointRounding.AwayFromZero))
            : null;
    }

    private Logic? OfList(string name, Expression[] operands) =>
        (name, operands) switch
        {
            (_, [var text, ..]) when text.Type == typeof(string) => null,
            ("Contains", [_, _] or [_, _, ConstantExpression { Value: null }]) => Of("in", operands[1], operands[0]),
            ("Any", [var list]) => Of("!!", list),
            ("Any" or "Exists", [var list, var test]) => Over("some", list, test),
            ("All" or "TrueForAll", [var list, var test]) => Logic.Of(
                "none",
                translator.Translate(list),
                Logic.Not(translator.ForEach(list, test))
            ),
            ("Where", [var list, var test]) => Over("filter", list, test),
            ("Select", [var list, var map]) => Over("map", list, map),
            ("Count", [var list]) => Of("length", list),
            ("Count", [var list, var test]) => Logic.Of("length", Over("filter", list, test)),
            ("Distinct", [var list]) => Of("distinct", list),
            ("Sum" or "Min" or "Max", [var list]) when IsOfNumbers(list.Type) => Named(name, list),
            ("Sum" or "Min" or "Max", [var list, LambdaExpression map]) when Operations.IsExact(map.ReturnType) =>
                Logic.Of(Naming.Camel(name), Over("map", list, map)),
            _ => null,
        };

    private static bool IsOfNumbers(Type list) =>
        (list.GetElementType() ?? list.GenericTypeArguments.FirstOrDefault()) is { } item && Operations.IsExact(item);

    private Logic Over(string name, Expression list, Expression body) =>
        Logic.Of(name, translator.Translate(list), translator.ForEach(list, body));

    [GeneratedRegex(@"\{([0-9]+)\}")]
    private static partial Regex Hole();
}
