using Platform;

namespace Lending;

/// <summary>Kinds of field that several steps have.</summary>
internal static class CommonFields
{
    public static FieldBuilder<T, decimal> Money<T>(this FieldBuilder<T, decimal> field) =>
        field.Currency("RUB").Precision(2);

    public static FieldBuilder<T, string> PersonName<T>(this FieldBuilder<T, string> field) =>
        field.MinLength(2).MaxLength(100).Pattern(@"^\p{L}[\p{L}\p{M} '’.-]*$").WithMessage("lettersOnly");

    public static FieldBuilder<T, string> Digits<T>(this FieldBuilder<T, string> field, int count) =>
        field.Pattern($@"^\d{{{count}}}$").WithMessage("digitCount").WithData("count", _ => count);

    public static FieldBuilder<T, string> TidyEmail<T>(this FieldBuilder<T, string> field) =>
        field.Reformat(email => email.Trim().ToLowerInvariant()).Email();

    public static FieldBuilder<T, string> MaskedPhone<T>(this FieldBuilder<T, string> field) =>
        field
            .Reformat(phone => Rule.Mask(phone, "+7 (###) ###-##-##"))
            .Placeholder("+7 (900) 000-00-00")
            .Phone()
            .Must("shortPhone", phone => Rule.Digits(phone).Length >= 11);
}
