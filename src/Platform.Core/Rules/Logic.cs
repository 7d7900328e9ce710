using System.Text.Json;
using System.Text.Json.Nodes;

namespace Platform.Rules;

/// <summary>A JsonLogic expression. docs/form-format.md defines what it means.</summary>
internal abstract record Logic
{
    public static readonly Logic Null = new Literal(null);

    public static Logic Of(string name, params Logic[] operands) => new Call(name, operands);

    public static Logic Var(string path) => Of("var", new Literal(path));

    public static Logic Not(Logic operand) => Of("!", operand);

    /// <summary>Null stands for a condition that always holds.</summary>
    public static Logic? AllOf(IReadOnlyList<Logic> conditions) =>
        conditions switch
        {
            [] => null,
            [var only] => only,
            _ => Of("and", [.. conditions]),
        };

    public static Logic Parse(JsonElement json)
    {
        if (json.ValueKind == JsonValueKind.Array)
        {
            return new List([.. json.EnumerateArray().Select(Parse)]);
        }

        if (json.ValueKind != JsonValueKind.Object || json.EnumerateObject().ToList() is not [var only])
        {
            return new Literal(RuleValues.From(json));
        }

        var operands = Parse(only.Value);
        return new Call(only.Name, operands is List list ? list.Items : [operands]);
    }

    public abstract object? Evaluate(Evaluation evaluation);

    public abstract JsonNode? ToJson();

    internal sealed record Literal(object? Value) : Logic
    {
        public override object? Evaluate(Evaluation evaluation) => Value;

        public override JsonNode? ToJson() => RuleValues.ToJson(Value);
    }

    internal sealed record List(Logic[] Items) : Logic
    {
        public override object Evaluate(Evaluation evaluation) => evaluation.All(Items);

        public override JsonNode ToJson() => new JsonArray([.. Items.Select(item => item.ToJson())]);
    }

    internal sealed record Call(string Name, Logic[] Operands) : Logic
    {
        private readonly Operator _operator = Operators.Find(Name);

        public override object? Evaluate(Evaluation evaluation)
        {
            evaluation.Budget.Spend(1);
            return _operator(Operands, evaluation);
        }

        public override JsonNode ToJson() =>
            new JsonObject
            {
                [Name] =
                    Operands is [Literal { Value: string path }] && Name == "var" ? path : new List(Operands).ToJson(),
            };
    }
}
