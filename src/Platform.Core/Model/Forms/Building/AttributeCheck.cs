using System.ComponentModel.DataAnnotations;

namespace Platform.Model;

/// <summary>Runs a validation attribute that has no counterpart in clients.</summary>
internal sealed class AttributeCheck(ValidationAttribute attribute, string code, FieldModel field)
    : ServerCheck<object>(code, WhenUnreachable.Fail)
{
    public static CheckRule RuleFor(ValidationAttribute attribute, FieldModel field)
    {
        var code = Naming.Camel(attribute.GetType().Name.Replace("Attribute", "", StringComparison.Ordinal));

        // A feature's own is handed the whole object, so any other field may change its answer.
        var isStock =
            attribute.GetType().Assembly == typeof(ValidationAttribute).Assembly
            && attribute is not CustomValidationAttribute;
        var siblings = field.DeclaringType.Fields.Where(other => other != field && !isStock);
        return StockChecks.OnServer(
            new AttributeCheck(attribute, code, field),
            siblings.ToDictionary(other => other.Name, other => other.Name)
        );
    }

    public override Task CheckAsync(object? value, CheckContext context, CancellationToken cancellationToken)
    {
        var validation = new ValidationContext(context.Reader.Read("")!, "{label}", context.Services, items: null)
        {
            MemberName = field.Property!.Name,
        };
        if (attribute.GetValidationResult(value, validation) is { } failure)
        {
            context.Fail(Name, failure.ErrorMessage);
        }

        return Task.CompletedTask;
    }
}
