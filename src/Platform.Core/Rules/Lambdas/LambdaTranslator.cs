using System.Collections;
using System.Linq.Expressions;
using Platform.Model;

namespace Platform.Rules;

/// <summary>Translates a lambda to logic that gives the same result, and null where C# would throw.</summary>
internal sealed class LambdaTranslator(TypeModel type, FieldTypeSet fieldTypes, Formula formula)
{
    private readonly Dictionary<ParameterExpression, Place> _places = [];
    private int _depth;

    public string Target { get; init; } = "";

    /// <summary>The target's field type, which writes constants of its own CLR type.</summary>
    public FieldType? ValueType { get; init; }

    public void Run()
    {
        foreach (var (parameter, path) in formula.Lambda.Parameters.Zip(formula.Parameters))
        {
            _places[parameter] = path == Evaluation.ValueName ? new Place(null) { Route = path } : new Place(path);
        }

        formula.Logic = Translate(formula.Lambda.Body);
    }

    public Logic Translate(Expression node)
    {
        // The compiler turns an array into a span to call Contains.
        if (node is MethodCallExpression { Method.Name: "op_Implicit", Type.IsByRefLike: true } span)
        {
            return Translate(span.Arguments[0]);
        }

        if (Closures.IsFixed(node))
        {
            return Constant(Closures.ValueOf(node));
        }

        return PlaceOf(node) is { } place ? Read(place) : new Operations(this).Translate(node);
    }

    /// <summary>Translates a lambda that is applied to each item of a list.</summary>
    public Logic ForEach(Expression list, Expression body)
    {
        if (body is not LambdaExpression { Parameters: [var item] } lambda)
        {
            throw new NotSupportedException($"{body} is not a lambda with one parameter");
        }

        _places[item] = new Place(ItemPathOf(list)) { Iteration = _depth, Route = "" };
        _depth++;
        var logic = Translate(lambda.Body);
        _depth--;
        return logic;
    }

    public Logic Constant(object? value) => new Logic.Literal(ToRuleValue(value));

    private object? ToRuleValue(object? value)
    {
        var valueType =
            value is null || ValueType?.ClrType == value.GetType()
                ? ValueType
                : fieldTypes.FindForeign(value.GetType());
        return value switch
        {
            null => null,
            char letter => letter.ToString(),
            IRef reference => reference.Id,
            Password => throw new NotSupportedException("a password in a rule would be sent to every client"),
            _ when valueType is not null => RuleValues.From(valueType.WriteValue(value)),
            IEnumerable when HasOwnComparer(value) => throw new NotSupportedException(
                "they compare exactly, and this set does not"
            ),
            IEnumerable items => items.Cast<object?>().Select(ToRuleValue).ToList(),
            _ => throw new NotSupportedException($"no field can hold a {Naming.Display(value.GetType())}"),
        };
    }

    private static bool HasOwnComparer(object set) =>
        (set.GetType().GetProperty("Comparer") ?? set.GetType().GetProperty("KeyComparer"))?.GetValue(set)
            is StringComparer comparer
        && comparer != StringComparer.Ordinal;

    private Place? PlaceOf(Expression? node)
    {
        if (node is not null && Closures.MarkedPath(node) is var (site, path))
        {
            var row = path[..(path.LastIndexOf('*') + 1)];
            return site.Scope.Type == type && FieldPath.IsWithin(Target, row)
                ? new Place(path)
                : throw new NotSupportedException("it reads Values of a builder that the rule is not inside");
        }

        return node switch
        {
            ParameterExpression parameter => _places[parameter],
            MemberExpression member when PlaceOf(member.Expression) is { Path: { } owner } place && IsObject(owner) =>
                place.Step(Naming.Camel(member.Member.Name)),
            _ => null,
        };
    }

    private bool IsObject(string path) =>
        FieldPath.Resolve(type, path) switch
        {
            [] => true,
            [.., { Kind: FieldKind.Object } field] => !field.IsList || path.EndsWith('*'),
            _ => false,
        };

    private Logic Read(Place place)
    {
        var name = place.NameAt(_depth);
        if (place.Path is null)
        {
            return Logic.Var(place.Route == Evaluation.ValueName ? place.Route : name);
        }

        if (FieldPath.Resolve(type, place.Path) is not [.., var field])
        {
            throw new NotSupportedException($"'{place.Path}' is not a field; a computed property must be spelt out");
        }

        formula.Reads.Add(place.Path);
        if (field is { IsList: true, Kind: FieldKind.Value } && !place.Path.EndsWith('*'))
        {
            formula.Reads.Add(FieldPath.Items(place.Path));
        }

        // Hidden, it reads as null, which its property cannot be.
        return field.WhenAbsent is { } absent ? Logic.Of("var", Constant(name), Constant(absent)) : Logic.Var(name);
    }

    private string? ItemPathOf(Expression list) =>
        list switch
        {
            UnaryExpression cast => ItemPathOf(cast.Operand),
            MethodCallExpression { Method.Name: nameof(Enumerable.Where) or nameof(Enumerable.Distinct) } call =>
                ItemPathOf(call.Arguments[0]),
            _ => PlaceOf(list)?.Path is { } path ? FieldPath.Items(path) : null,
        };
}
