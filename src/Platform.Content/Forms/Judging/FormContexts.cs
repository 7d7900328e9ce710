using System.Globalization;
using System.Text.Json;
using Platform.Fields;
using Platform.Rules;

namespace Platform.Content;

/// <summary>Supplies what rules know besides the values.</summary>
internal static class FormContexts
{
    public static IEnumerable<IContextValue> DeclaredIn(TypeModel type) =>
        type.WithNestedTypes().SelectMany(nested => nested.Form.ContextValues).DistinctBy(value => value.Name);

    /// <summary>Without the values that a form declares.</summary>
    public static FormContext Plain(Caller caller, TimeProvider clock, Scope scope, string language)
    {
        var now = clock.GetLocalNow();
        return new FormContext
        {
            Scope = scope,
            User = caller.Id,
            Email = caller.Email,
            Role = caller.Role?.Name,
            Locale = language,
            Today = DateOnly.FromDateTime(now.DateTime),
            Now = now.ToUniversalTime(),
        };
    }

    public static FormContext Make(FormUse use)
    {
        var (caller, type) = use.Occasion;
        var language = use.Texts.Culture.Name is { Length: > 0 } name ? name : FormEngine.ApiLanguage;
        var context = Plain(caller, use.Engine.Clock, use.Occasion.ActualScope, language);
        var given = GivenBy(use.Occasion);
        foreach (var value in DeclaredIn(type))
        {
            context.Declared[value.Name] = value.Supply is { } supply
                ? supply(use.Services, caller)
                : given.GetValueOrDefault(value.Name) ?? value.Default;
        }

        return context;
    }

    public static RuleObject ForRules(FormContext context, TypeModel type)
    {
        var values = new RuleObject
        {
            ["scope"] = Naming.Constant(context.Scope.ToString()),
            ["user"] = context.User,
            ["email"] = context.Email,
            ["role"] = context.Role,
            ["locale"] = context.Locale,
            ["today"] = context.Today.ToString("O", CultureInfo.InvariantCulture),
            ["now"] = DateTimeFieldType.Format(context.Now),
        };
        foreach (var value in DeclaredIn(type))
        {
            values[value.Name] = context.Declared[value.Name] is { } held
                ? RuleValues.From(value.ValueType.WriteValue(held))
                : null;
        }

        return values;
    }

    /// <summary>Reads what the client says of the context, and refuses whatever is not its to say.</summary>
    public static Dictionary<string, object> GivenBy(FormOccasion occasion)
    {
        var given = new Dictionary<string, object>();
        if (occasion.ClientContext is not { } json)
        {
            return given;
        }

        if (json.ValueKind != JsonValueKind.Object)
        {
            throw new ContentException(new FieldError("context", "type", "Expected an object."));
        }

        var open = DeclaredIn(occasion.Type).Where(value => value.Supply is null).ToDictionary(value => value.Name);
        foreach (var member in json.EnumerateObject())
        {
            var path = $"context.{FieldErrors.Quote(member.Name)}";
            if (!open.TryGetValue(member.Name, out var declared))
            {
                throw new ContentException(
                    new FieldError(path, "unknown", "The form takes no such value from a client.")
                );
            }

            if (member.Value.ValueKind != JsonValueKind.Null)
            {
                given[member.Name] = declared.ValueType.TryReadValue(member.Value, out var value)
                    ? value
                    : throw new ContentException(
                        new FieldError(path, "type", $"Expected {declared.ValueType.Expected}.")
                    );
            }
        }

        return given;
    }
}
