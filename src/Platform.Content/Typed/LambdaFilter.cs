using System.Collections;
using System.Globalization;
using System.Linq.Expressions;

namespace Platform.Content;

/// <summary>Translates a C# condition into a <see cref="Filter"/>.</summary>
internal sealed class LambdaFilter(LambdaSubject subject)
{
    public static Filter OfType(TypeModel type, LambdaExpression condition) =>
        new LambdaFilter(new LambdaSubject(condition.Parameters[0], type, null, IsItem: false)).Translate(
            condition.Body
        );

    public static Filter OfField(FieldModel field, LambdaExpression condition) =>
        new LambdaFilter(new LambdaSubject(condition.Parameters[0], null, field, IsItem: false)).Translate(
            condition.Body
        );

    /// <summary>Translates a condition whose second parameter, if it has one, is the caller or their context.</summary>
    public static Filter OfRule(TypeModel type, LambdaExpression rule, object caller)
    {
        var body = rule.Parameters is [_, var second] ? new CallerBinder(second, caller).Visit(rule.Body) : rule.Body;
        return OfType(type, Expression.Lambda(body, rule.Parameters[0]));
    }

    private Filter Translate(Expression node)
    {
        if (!subject.IsUsedIn(node))
        {
            return (bool)LambdaSubject.Evaluate(node)! ? Filter.Always : new Filter.Not(Filter.Always);
        }

        // As in C#, a left side that settles the matter keeps the right side from being evaluated.
        if (
            node is BinaryExpression { NodeType: ExpressionType.AndAlso or ExpressionType.OrElse } logic
            && !subject.IsUsedIn(logic.Left)
            && (bool)LambdaSubject.Evaluate(logic.Left)! == (node.NodeType == ExpressionType.OrElse)
        )
        {
            return Translate(logic.Left);
        }

        return node switch
        {
            BinaryExpression { NodeType: ExpressionType.AndAlso } both => new Filter.AllOf([
                Translate(both.Left),
                Translate(both.Right),
            ]),
            BinaryExpression { NodeType: ExpressionType.OrElse } either => new Filter.AnyOf([
                Translate(either.Left),
                Translate(either.Right),
            ]),
            UnaryExpression { NodeType: ExpressionType.Not } not => new Filter.Not(Translate(not.Operand)),
            BinaryExpression comparison => Compare(comparison),
            MethodCallExpression call => Call(call),
            MemberExpression { Member.Name: "HasValue", Expression: { } nullable } => HasValue(
                subject.PathOf(nullable)
            ),
            _ => Test(subject.PathOf(node), FilterOperator.In, [true]),
        };
    }

    private Filter Compare(BinaryExpression node)
    {
        var isMirrored = !subject.IsUsedIn(node.Left);
        var path = subject.PathOf(isMirrored ? node.Right : node.Left);
        var operand = isMirrored ? node.Left : node.Right;
        var value = subject.ValueOf(operand);
        if (value is null && CallerBinder.IsIn(operand))
        {
            // An anonymous caller has no id, and must not be taken for the owner of every entry that has none.
            return node.NodeType == ExpressionType.NotEqual ? Filter.Always : new Filter.Not(Filter.Always);
        }
        return node.NodeType switch
        {
            ExpressionType.Equal => value is null
                ? new Filter.Not(HasValue(path))
                : Test(path, FilterOperator.In, [value]),
            ExpressionType.NotEqual => value is null
                ? HasValue(path)
                : new Filter.Not(Test(path, FilterOperator.In, [value])),
            _ when value is null => new Filter.Not(Filter.Always),
            ExpressionType.GreaterThan => Test(path, isMirrored ? FilterOperator.Lt : FilterOperator.Gt, [value]),
            ExpressionType.GreaterThanOrEqual => Test(
                path,
                isMirrored ? FilterOperator.Lte : FilterOperator.Gte,
                [value]
            ),
            ExpressionType.LessThan => Test(path, isMirrored ? FilterOperator.Gt : FilterOperator.Lt, [value]),
            ExpressionType.LessThanOrEqual => Test(path, isMirrored ? FilterOperator.Gte : FilterOperator.Lte, [value]),
            _ => throw LambdaSubject.Unsupported(node),
        };
    }

    private Filter Call(MethodCallExpression call)
    {
        Expression[] operands = call.Object is null ? [.. call.Arguments] : [call.Object, .. call.Arguments];
        if (call.Method.DeclaringType == typeof(string))
        {
            if (!Enum.TryParse<FilterOperator>(call.Method.Name, out var match) || call.Object is null)
            {
                throw LambdaSubject.Unsupported(call);
            }

            var text = subject.PathOf(operands[0]);
            return subject.ValueOf(operands[1])?.ToString() is { } part
                ? Test(text, match, [part])
                : new Filter.Not(Filter.Always);
        }

        switch (call.Method.Name, operands)
        {
            case ("Contains", [var values, var item, ..]) when !subject.IsUsedIn(values):
                return Test(
                    subject.PathOf(item),
                    FilterOperator.In,
                    [.. ((IEnumerable)subject.ValueOf(values)!).OfType<object>()]
                );
            case ("Contains", [var list, var item, ..]):
                var path = subject.PathOf(list);
                return path.Wrap(
                    new Filter.Some(
                        path.Field,
                        IsOneOf(path.Field, subject.ValueOf(item) is { } wanted ? [wanted] : [])
                    )
                );
            case ("Any", [var list]):
                return Quantify(list, condition: null, isEvery: false);
            case ("Any" or "All" or nameof(RefExtensions.Matches), [var list, LambdaExpression condition]):
                return Quantify(list, condition, isEvery: call.Method.Name == "All");
            default:
                throw LambdaSubject.Unsupported(call);
        }
    }

    private Filter Quantify(Expression source, LambdaExpression? condition, bool isEvery)
    {
        if (source is ParameterExpression && subject is { IsItem: true, Field.Kind: FieldKind.Reference })
        {
            return OfType(subject.Field.Target, condition!);
        }

        var ofType = source is MethodCallExpression { Method.Name: nameof(Enumerable.OfType) } call ? call : null;
        var path = subject.PathOf(ofType?.Arguments[0] ?? source);
        var field = path.Field;
        var block = field.BlockTypes.Find(type => type.ClrType == ofType?.Method.GetGenericArguments()[0]);
        if (
            field.IsSingleValue
            || (ofType is not null && block is null)
            || (field.Kind == FieldKind.Blocks && block is null && condition is not null)
        )
        {
            throw LambdaSubject.Unsupported(source);
        }

        var inner = condition is null ? Filter.Always : OfItem(field, block, condition);
        inner = isEvery ? new Filter.Not(inner) : inner;
        var some = new Filter.Some(field, block is null ? inner : new Filter.BlockOf(block, inner));
        return path.Wrap(isEvery ? new Filter.Not(some) : some);
    }

    private static Filter OfItem(FieldModel field, TypeModel? block, LambdaExpression condition)
    {
        if (block is not null || field.Kind == FieldKind.Object || !field.IsList)
        {
            return OfType(block ?? field.Target, condition);
        }

        return new LambdaFilter(new LambdaSubject(condition.Parameters[0], null, field, IsItem: true)).Translate(
            condition.Body
        );
    }

    private static Filter HasValue(FieldRoute path) =>
        path.Wrap(
            path.Field.IsSingleValue || path.IsItem
                ? new Filter.Comparison(path.Field, FilterOperator.HasValue, [])
                : new Filter.Some(path.Field, Filter.Always)
        );

    private static Filter Test(FieldRoute path, FilterOperator test, object[] values)
    {
        var field = path.Field;
        var isOne = path.IsItem || !field.IsList;
        if (isOne && field.Kind == FieldKind.Reference && test == FilterOperator.In)
        {
            return path.Wrap(path.IsItem ? IsOneOf(field, values) : new Filter.Some(field, IsOneOf(field, values)));
        }

        var isRange = test is FilterOperator.Gt or FilterOperator.Gte or FilterOperator.Lt or FilterOperator.Lte;
        if (
            !isOne
            || field.Kind != FieldKind.Value
            || field.ValueType.Keys == KeyKind.None
            || (isRange && field.ValueType.Keys == KeyKind.LongText)
        )
        {
            throw new NotSupportedException($"The field {field} cannot be compared in this way.");
        }

        return path.Wrap(new Filter.Comparison(field, test, [.. values.Select(value => AsValueOf(field, value))]));
    }

    private static Filter.Comparison IsOneOf(FieldModel field, object[] values) =>
        field.Kind == FieldKind.Reference
            ? new Filter.Comparison(MetaFields.Id, FilterOperator.In, [.. values.Select(References.IdOf)])
            : new Filter.Comparison(field, FilterOperator.In, [.. values.Select(value => AsValueOf(field, value))]);

    /// <summary>The compiler widens numbers and enums for a comparison, and a slug may be compared as text.</summary>
    private static object AsValueOf(FieldModel field, object value)
    {
        if (field.ItemType.IsEnum)
        {
            return Enum.ToObject(field.ItemType, value);
        }

        if (field.ItemType == typeof(Slug) && value is string text)
        {
            return new Slug(text);
        }

        var converted = Convert.ChangeType(value, field.ItemType, CultureInfo.InvariantCulture);
        return Convert.ChangeType(converted, value.GetType(), CultureInfo.InvariantCulture).Equals(value)
            ? converted
            : throw new NotSupportedException(
                $"The field {field} holds {field.ItemType.Name}, and {value} is not one."
            );
    }
}
