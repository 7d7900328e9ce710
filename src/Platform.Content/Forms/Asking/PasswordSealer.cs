namespace Platform.Content;

/// <summary>Replaces each new password by its hash, and remembers that, since hashing is slow on purpose.</summary>
internal sealed class PasswordSealer(LocaleSet locales)
{
    private readonly Dictionary<string, Password> _sealed = [];

    public ContentItem Seal(ContentItem item)
    {
        foreach (var field in item.Type.StoredFields.Where(field => field.IsPassword || field.NestedTypes.Count > 0))
        {
            foreach (var locale in locales.Of(field))
            {
                if (item.GetOwn(field, locale) is { } held)
                {
                    item = item.With(locale, (field, Seal(held)));
                }
            }
        }

        return item;
    }

    private object Seal(object held) =>
        held switch
        {
            Password { Text: { } text } => HashOf(text),
            ContentItem nested => Seal(nested),
            object[] items => Array.ConvertAll(items, Seal),
            _ => held,
        };

    private Password HashOf(string text)
    {
        if (_sealed.TryGetValue(text, out var known))
        {
            return known;
        }

        if (_sealed.Count == Limits.NewPasswords)
        {
            throw new ContentException(ErrorCode.Limit, $"One save can set at most {Limits.NewPasswords} passwords.");
        }

        _sealed[text] = Password.FromHash(new Password(text).Hash)!;
        return _sealed[text];
    }
}
