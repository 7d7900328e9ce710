namespace Platform.Content;

/// <summary>Something stored that today's model does not show.</summary>
/// <param name="Owner">The type that it is in.</param>
/// <param name="Member">Its stored name, or the type of a block that is not allowed.</param>
/// <param name="IsUnreadable">Whether a field of this name exists, and cannot hold the value.</param>
internal sealed record KeptValue(TypeModel Owner, string Member, bool IsUnreadable);

internal static class KeptValues
{
    /// <summary>At any depth, in any locale.</summary>
    public static IEnumerable<KeptValue> In(ContentItem item, LocaleSet locales)
    {
        var fields = item.Type.StoredFields;
        foreach (var member in item.Kept?.Keys ?? [])
        {
            var isUnreadable = fields.Any(field =>
                locales
                    .Of(field)
                    .Any(locale => RevisionJson.MemberNames(field, locale, locales.Default.Code).Contains(member))
            );
            yield return new KeptValue(item.Type, member, isUnreadable);
        }

        var nestedValues =
            from field in fields
            where field.Kind is FieldKind.Object or FieldKind.Blocks
            from locale in locales.Of(field)
            from value in item.GetAll(field, locale.WithoutFallback)
            select value;
        foreach (var value in nestedValues)
        {
            var inside = value is ContentItem nested
                ? In(nested, locales)
                : [new KeptValue(item.Type, ((UnknownBlock)value).Type, IsUnreadable: false)];
            foreach (var kept in inside)
            {
                yield return kept;
            }
        }
    }
}
