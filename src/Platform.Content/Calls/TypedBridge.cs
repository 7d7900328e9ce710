namespace Platform.Content;

/// <summary>Crosses from a type's model to the generic classes that its handlers take.</summary>
internal abstract class TypedBridge
{
    public static TypedBridge For(TypeModel type) =>
        (TypedBridge)Activator.CreateInstance(typeof(Typed<>).MakeGenericType(type.ClrType))!;

    /// <summary>The entry's class, or null when a value that the class needs is missing or hidden.</summary>
    public static object? InstanceOf(ContentItem content, Locale locale) =>
        new InstanceReader(content, locale) is var reader && reader.FirstMissing() is null ? reader.ToInstance() : null;

    public abstract object Entry(StoredEntry entry, Locale locale);

    public abstract object Entries(IEnumerable<StoredEntry> entries, Locale locale);

    public abstract object Query(TypedContent content, EntryQuery query);

    public abstract object Load(LoadedScreen loaded, StoredEntry? entry, Locale locale);

    /// <summary>The id and status of an <see cref="Entry{T}"/>.</summary>
    public abstract (string Id, EntryStatus Status) Identify(object entry);

    public abstract Task<EntryQuery> FetchAsync(FeatureCall call, Handler hook, string layout, EntryQuery query);

    private sealed class Typed<T> : TypedBridge
        where T : class
    {
        public override object Entry(StoredEntry entry, Locale locale) => InstanceReader.ToEntry<T>(entry, locale);

        public override object Entries(IEnumerable<StoredEntry> entries, Locale locale) =>
            entries.Select(entry => InstanceReader.ToEntry<T>(entry, locale)).ToList();

        public override object Query(TypedContent content, EntryQuery query) => new TypedQuery<T>(content, query);

        public override object Load(LoadedScreen loaded, StoredEntry? entry, Locale locale) =>
            new ScreenLoad<T>(loaded, entry is null ? null : InstanceReader.ToEntry<T>(entry, locale));

        public override (string Id, EntryStatus Status) Identify(object entry) =>
            (((Entry<T>)entry).Id, ((Entry<T>)entry).Meta.Status);

        public override async Task<EntryQuery> FetchAsync(
            FeatureCall call,
            Handler hook,
            string layout,
            EntryQuery query
        )
        {
            var fetch = new ListFetch<T>(
                layout,
                new TypedQuery<T>(call.Content, query with { Search = null }),
                query.Search
            );
            await call.InvokeAsync(hook, fetch);
            var shaped = ((TypedQuery<T>)fetch.Query).Untyped;
            return query with { Filter = shaped.Filter, Order = shaped.Order, Search = shaped.Search ?? fetch.Search };
        }
    }
}
