using Platform.Checks;

namespace Platform.Model;

/// <summary>Checks that builders, attributes and conventions all make.</summary>
internal static class StockChecks
{
    public static CheckRule Format(string format) =>
        new(Keywords.Format) { Value = Formula.Of(format), StockMessage = $"format.{format}" };

    public static CheckRule Ticked() =>
        new(Keywords.Const)
        {
            Value = Formula.Of(true),
            Code = Keywords.Required,
            StockMessage = "ticked",
        };

    public static CheckRule OnServer(IServerCheck check, Dictionary<string, string> dependsOn) =>
        new(Keywords.Rule)
        {
            Effect = Effect.Server,
            Server = check,
            DependsOn = dependsOn,
            Code = check.Name,
        };
}

/// <summary>Has a feature's own field type judge its values.</summary>
internal sealed class FieldTypeCheck(FieldType valueType) : ServerCheck<object>(valueType.Key, WhenUnreachable.Pass)
{
    public override Task CheckAsync(object value, CheckContext context, CancellationToken cancellationToken)
    {
        if (valueType.CheckValue(value) is { } message)
        {
            context.Fail(Keywords.Format, message);
        }

        return Task.CompletedTask;
    }
}
