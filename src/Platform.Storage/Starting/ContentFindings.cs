using System.Security.Cryptography;
using System.Text;

namespace Platform.Storage;

/// <summary>Notes, entry by entry, where stored content does not fit the model. None of it stops a start, and none of it is lost.</summary>
internal sealed class ContentFindings(TypeModel type, LocaleSet locales)
{
    private const int MostNamed = 5;

    private readonly FieldModel[] _unique = [.. type.StoredFields.Where(field => field.IsUnique)];
    private readonly Dictionary<KeptValue, Sample> _kept = [];
    private readonly Dictionary<FieldModel, Sample> _duplicates = [];

    // Digests and numbers, so that a large type fits in little memory.
    private readonly Dictionary<UInt128, long> _holders = [];

    public static string Entries(long count) => count == 1 ? "1 entry" : $"{count} entries";

    public void Observe(EntryState entry)
    {
        if (entry.DeletedAt is not null)
        {
            return;
        }

        ContentItem[] versions =
            entry.Status == EntryStatus.Changed
                ? [entry.Draft.Content, entry.Published!.Content]
                : [entry.Draft.Content];
        foreach (var kept in versions.SelectMany(content => KeptValues.In(content, locales)).Distinct())
        {
            SampleOf(_kept, kept).Add(entry.Id);
        }

        foreach (var field in _unique)
        {
            var clashes = versions.SelectMany(content =>
                locales.Of(field).Select(locale => Claim(entry, field, locale, content.Get(field, locale)))
            );
            if (clashes.ToList().Find(clash => clash is not null) is { } first)
            {
                SampleOf(_duplicates, field).Add(first);
            }
        }
    }

    public IEnumerable<string> Lines()
    {
        foreach (var (kept, sample) in _kept)
        {
            var name = kept.Owner == type ? $"'{kept.Member}'" : $"'{kept.Member}' of {kept.Owner.Name}";
            yield return kept switch
            {
                { IsUnreadable: true } =>
                    $"{name} cannot hold the stored value of {sample}. The value is kept, but not shown.",
                _ when kept.Member.Contains('@') =>
                    $"{name} is stored in {sample}, but that translation is not in the model. It is kept.",
                _ =>
                    $"{name} is stored in {sample} but is not in the model. It is kept; if it was renamed, declare RenamedFrom.",
            };
        }

        foreach (var (field, sample) in _duplicates)
        {
            yield return $"'{field.Name}' must be unique, and repeats another entry's value in {sample}. They cannot be saved until it differs.";
        }
    }

    /// <summary>Describes the clash, if another entry has claimed this value.</summary>
    private string? Claim(EntryState entry, FieldModel field, Locale locale, object? value)
    {
        if (value is null)
        {
            return null;
        }

        var digest = SHA256.HashData(
            Encoding.UTF8.GetBytes($"{field.Index} {locale.Index} {StoredKeys.Exact(field, value)}")
        );
        var (key, id) = (BitConverter.ToUInt128(digest), EntryIds.Parse(entry.Id));
        return _holders.TryAdd(key, id) || _holders[key] == id
            ? null
            : $"{entry.Id} shares '{FieldErrors.Quote(field.ValueType.WriteValue(value).ToString())}' with {EntryIds.Format(_holders[key])}";
    }

    private static Sample SampleOf<T>(Dictionary<T, Sample> samples, T key)
        where T : notnull => samples.TryGetValue(key, out var sample) ? sample : samples[key] = new Sample();

    private sealed class Sample
    {
        private readonly List<string> _named = [];
        private long _count;

        public void Add(string entry)
        {
            if (++_count <= MostNamed)
            {
                _named.Add(entry);
            }
        }

        public override string ToString() =>
            $"{Entries(_count)} ({string.Join(", ", _named)}{(_count > MostNamed ? ", …" : "")})";
    }
}
