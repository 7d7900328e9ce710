using System.Linq.Expressions;

namespace Platform.Content;

/// <summary>A save as it stands when the hooks are reached.</summary>
internal sealed record HookedSave(
    PendingSave Pending,
    Revision Revision,
    bool GoesLive,
    Caller Caller,
    PatchMerger Merger,
    FieldErrors Errors
);

/// <summary>Crosses from the untyped write path to the typed interfaces of hooks.</summary>
internal abstract class HookCalls
{
    public static HookCalls For(TypeModel type) =>
        (HookCalls)Activator.CreateInstance(typeof(Typed<>).MakeGenericType(type.ClrType))!;

    public abstract Task<ContentItem> BeforeSaveAsync(
        IEnumerable<object> hooks,
        HookedSave save,
        TypedContent content,
        CancellationToken cancellationToken
    );

    public abstract Task AfterCommitAsync(
        object hook,
        Committed committed,
        StoredEntry entry,
        Locale locale,
        CancellationToken cancellationToken
    );

    private sealed class Typed<T> : HookCalls
        where T : class
    {
        public override async Task<ContentItem> BeforeSaveAsync(
            IEnumerable<object> hooks,
            HookedSave save,
            TypedContent content,
            CancellationToken cancellationToken
        )
        {
            var context = new SaveContext<T>(save, content);
            foreach (var hook in hooks.Cast<IBeforeSave<T>>())
            {
                await hook.BeforeSaveAsync(context, cancellationToken);
            }

            return context.Item;
        }

        public override Task AfterCommitAsync(
            object hook,
            Committed committed,
            StoredEntry entry,
            Locale locale,
            CancellationToken cancellationToken
        )
        {
            var change = new Change<T>(
                committed.Sequence,
                committed.Kind,
                InstanceReader.ToEntry<T>(entry, locale),
                committed.By
            );
            return ((IAfterCommit<T>)hook).AfterCommitAsync(change, cancellationToken);
        }
    }

    private sealed class SaveContext<T>(HookedSave save, TypedContent content) : ISaveContext<T>
        where T : class
    {
        public ContentItem Item { get; private set; } = save.Revision.Content;

        public Entry<T> Entry
        {
            get
            {
                var state = new EntryState(
                    save.Revision with
                    {
                        Content = Item,
                    },
                    save.Pending.Before?.Published,
                    save.Pending.Before?.PublishedAt
                );
                return InstanceReader.ToEntry<T>(state.Newest, save.Pending.Locale);
            }
        }

        public Entry<T>? Before =>
            save.Pending.Before is { } before ? InstanceReader.ToEntry<T>(before.Newest, save.Pending.Locale) : null;

        public bool GoesLive => save.GoesLive;

        public ICaller Caller => save.Caller;

        public IContent Content => content;

        public void Change(Patch<T> patch) =>
            Item = save.Merger.Merge(Item.Type, Item, InstanceWriter.ToPatch(content.Model, Item.Type, patch.Values));

        public void Refuse(Expression<Func<T, object?>> property, string message) =>
            save.Errors.Add(PropertyName.Of(property), "refused", message);
    }
}
