using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace Platform.Content;

/// <summary>Runs a class's own validation: its attributes, and <see cref="IValidatableObject"/>.</summary>
internal static class SelfValidation
{
    public static async Task AskAsync(FormNode node, FieldErrors errors)
    {
        if (node.Held is not ContentItem { Type.Form.ValidatesItself: true } item)
        {
            return;
        }

        var use = node.Pass.Use;
        var question = use.Inquiries.QuestionFor(node, node, new Dictionary<string, string>());
        var instance = question.Reader.Read("")!;
        var inputs = Inquiries.InputsOf(node.Value, question);
        var failures = await use.Inquiries.AskAsync(node, item.Type, inputs, _ =>
            Task.FromResult(Validate(instance, use.Services))
        );
        if (failures is null)
        {
            errors.Add(node.Path, ServerChecks.Unreachable, use.Texts.FindMessage(ServerChecks.Unreachable)!);
        }

        foreach (var sameField in (failures ?? []).SelectMany(PlacesOf).GroupBy(failure => failure.Name))
        {
            var messages = sameField.Select(failure => use.Texts.Template(failure.Message, "invalid"));
            errors.Add(FieldPath.Join(node.Path, sameField.Key), "invalid", string.Join(' ', messages));
        }
    }

    private static List<ValidationResult> Validate(object instance, IServiceProvider services)
    {
        var context = new ValidationContext(instance, services, items: null);
        var attributes = instance.GetType().GetCustomAttributes<ValidationAttribute>();
        var results = attributes.Select(attribute => attribute.GetValidationResult(instance, context));
        return
        [
            .. results.Concat((instance as IValidatableObject)?.Validate(context) ?? []).OfType<ValidationResult>(),
        ];
    }

    private static IEnumerable<(string Name, string? Message)> PlacesOf(ValidationResult failure) =>
        failure.MemberNames.Select(Naming.Camel).DefaultIfEmpty("").Select(name => (name, failure.ErrorMessage));
}
