using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Globalization;
using System.Linq.Expressions;
using System.Reflection;
using Platform.Checks;
using Platform.Fields;

namespace Platform.Model;

/// <summary>Turns the DataAnnotations attributes of a property into what the builders would declare.</summary>
internal sealed class Annotations(FieldSite site, FieldModel field)
{
    // Some attributes answer ErrorMessage with their stock text.
    private static readonly string?[] StockMessages =
    [
        null,
        new EmailAddressAttribute().ErrorMessage,
        new UrlAttribute().ErrorMessage,
        new PhoneAttribute().ErrorMessage,
        new AllowedValuesAttribute().ErrorMessage,
    ];

    private readonly Type _clrType = Nullable.GetUnderlyingType(field.ClrType) ?? field.ClrType;

    private bool IsText => _clrType == typeof(string) || _clrType == typeof(Slug) || _clrType == typeof(Password);

    public static void Apply(ConfigurationScope scope)
    {
        // On a positional record an attribute lands on the constructor's parameter.
        var parameters = scope.Type.ClrType.GetConstructors().SelectMany(constructor => constructor.GetParameters());
        var clrType = scope.Type.ClrType;
        scope.Type.Form.ValidatesItself =
            clrType.IsAssignableTo(typeof(IValidatableObject)) || clrType.IsDefined(typeof(ValidationAttribute));
        foreach (var field in scope.Type.Fields)
        {
            var annotations = new Annotations(new FieldSite(new RuleSite(scope), field.Name, field), field);
            var attributes = parameters
                .Where(parameter => parameter.Name == field.Property!.Name)
                .SelectMany(parameter => parameter.GetCustomAttributes())
                .Concat(field.Property!.GetCustomAttributes());
            foreach (var attribute in attributes)
            {
                scope.Guard(field.Name, () => annotations.Apply(attribute));
            }
        }
    }

    private void Apply(Attribute attribute)
    {
        switch (attribute)
        {
            case DisplayAttribute display:
                field.Look.Label = display.GetName() ?? field.Look.Label;
                field.Look.Description = display.GetDescription() ?? field.Look.Description;
                field.Look.Placeholder = display.GetPrompt();
                break;
            case LocalizedAttribute:
                field.IsLocalized = true;
                break;
            case AcceptAttribute accept:
                field.Accepted.AddRange(accept.ContentTypes);
                break;
            case DisplayNameAttribute name:
                field.Look.Label = name.DisplayName;
                break;
            case DescriptionAttribute description:
                field.Look.Description = description.Description;
                break;
            case DefaultValueAttribute { Value: { } value }:
                var typed = Typed(value);
                field.MakeDefault = () => typed;
                break;
            case EditableAttribute { AllowEdit: false } or ReadOnlyAttribute { IsReadOnly: true }:
                site.Owner.Add(field.Name, new FormRule(Effect.Disable));
                break;
            case CompareAttribute compare:
                AddComparison(compare);
                break;
            case ValidationAttribute validation:
                var checks = ChecksOf(validation).ToArray();
                Array.ForEach(checks, check => check.Message = MessageOf(validation));
                site.Check(checks);
                break;
        }
    }

    private IEnumerable<CheckRule> ChecksOf(ValidationAttribute attribute) =>
        attribute switch
        {
            RequiredAttribute => [new CheckRule(Keywords.Required)],
            StringLengthAttribute length => Sizes(length.MinimumLength, length.MaximumLength),
            LengthAttribute length => Sizes(length.MinimumLength, length.MaximumLength),
            MinLengthAttribute length => Sizes(length.Length, most: -1),
            MaxLengthAttribute length => Sizes(least: 0, length.Length),
            RangeAttribute range => Bounds(range),
            RegularExpressionAttribute pattern => [Check(Keywords.Pattern, $"^(?:{pattern.Pattern})$")],
            AllowedValuesAttribute allowed => [Check(Keywords.Enum, Typed(allowed.Values))],

            EmailAddressAttribute => [Format("email", new EmailFieldType())],
            UrlAttribute => [Format("url", new UrlFieldType())],
            PhoneAttribute => [Format("phone", new PhoneFieldType())],
            DataTypeAttribute kind when kind.GetType() == typeof(DataTypeAttribute) => ChecksOf(kind.DataType),
            _ => [AttributeCheck.RuleFor(attribute, field)],
        };

    private IEnumerable<CheckRule> ChecksOf(DataType kind)
    {
        if (kind == DataType.Password && _clrType != typeof(Password))
        {
            site.Owner.Scope.Report(field.Name, "As text, a password would be stored in clear.", "Make it a Password.");
        }

        if (kind == DataType.MultilineText)
        {
            field.ValueType = new MultilineFieldType();
        }

        return kind switch
        {
            DataType.EmailAddress => ChecksOf(new EmailAddressAttribute()),
            DataType.Url => ChecksOf(new UrlAttribute()),
            DataType.PhoneNumber => ChecksOf(new PhoneAttribute()),
            _ => [],
        };
    }

    private IEnumerable<CheckRule> Sizes(int least, int most)
    {
        if (least > 0)
        {
            yield return Check(IsText ? Keywords.MinLength : Keywords.MinItems, least);
        }

        if (most >= 0)
        {
            yield return Check(IsText ? Keywords.MaxLength : Keywords.MaxItems, most);
        }
    }

    private IEnumerable<CheckRule> Bounds(RangeAttribute range)
    {
        // The usual way to say "it must be ticked".
        if (_clrType == typeof(bool))
        {
            return Typed(range.Minimum) is true ? [StockChecks.Ticked()] : [];
        }

        (string Keyword, object Bound)[] bounds =
        [
            (range.MinimumIsExclusive ? Keywords.ExclusiveMinimum : Keywords.Minimum, range.Minimum),
            (range.MaximumIsExclusive ? Keywords.ExclusiveMaximum : Keywords.Maximum, range.Maximum),
        ];
        return bounds
            .Where(side => side.Bound is not (double and (>= double.MaxValue or <= double.MinValue)))
            .Select(side => Check(side.Keyword, side.Bound is string ? Typed(side.Bound) : side.Bound));
    }

    private void AddComparison(CompareAttribute compare)
    {
        var owner = Expression.Parameter(field.DeclaringType.ClrType);
        var other = Expression.Property(owner, compare.OtherProperty);
        var same = Expression.Equal(Expression.Property(owner, field.Property!), other);
        site.Check(
            new CheckRule(Keywords.Rule)
            {
                Code = "mismatch",
                Message = MessageOf(compare),
                Value = FormulaOf(same),
            }
        );
        if (IsText)
        {
            Expression isGiven =
                other.Type == typeof(string)
                    ? Expression.Not(Expression.Call(typeof(string), nameof(string.IsNullOrEmpty), null, other))
                    : Expression.NotEqual(other, Expression.Constant(null, other.Type));
            (site.Owner with { Conditions = [FormulaOf(isGiven)] }).Add(field.Name, new CheckRule(Keywords.Required));
        }

        Formula FormulaOf(Expression body) => new(Expression.Lambda(body, owner), "");
    }

    private CheckRule Format(string format, FieldType valueType)
    {
        field.ValueType = valueType;
        return StockChecks.Format(format);
    }

    private object[] Typed(object?[] values) => [.. values.OfType<object>().Select(Typed)];

    private object Typed(object value) =>
        value switch
        {
            _ when _clrType.IsInstanceOfType(value) => value,
            string text => TypeDescriptor.GetConverter(_clrType).ConvertFromInvariantString(text)!,
            _ => Convert.ChangeType(value, _clrType, CultureInfo.InvariantCulture),
        };

    private static CheckRule Check(string keyword, object argument) => new(keyword) { Value = Formula.Of(argument) };

    /// <summary>The attribute fills in its own numbered places. The label is left for the reader's language.</summary>
    private static string? MessageOf(ValidationAttribute attribute) =>
        attribute.ErrorMessageResourceName is not null || !StockMessages.Contains(attribute.ErrorMessage)
            ? attribute.FormatErrorMessage("{label}")
            : null;
}
