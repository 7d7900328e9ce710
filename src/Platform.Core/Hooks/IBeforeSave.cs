using System.Linq.Expressions;

namespace Platform;

/// <summary>
/// Changes or refuses a save of <typeparamref name="T"/>, which may be any feature's document. Found by scanning, and
/// created with services from DI. It runs inside the write's transaction while other writers wait, so it must be quick.
/// </summary>
public interface IBeforeSave<T>
    where T : class
{
    /// <summary>Runs on every create, update, publish, revert and restore: after the merge and before the rules.</summary>
    Task BeforeSaveAsync(ISaveContext<T> save, CancellationToken cancellationToken);
}

/// <summary>A save that is about to be stored. It shows every field, also those that the caller may not read.</summary>
public interface ISaveContext<T>
    where T : class
{
    /// <summary>The entry as it would be stored, in the locale of the save.</summary>
    Entry<T> Entry { get; }

    /// <summary>The draft as it was. Null for a new entry.</summary>
    Entry<T>? Before { get; }

    /// <summary>Whether this version will be the published one.</summary>
    bool GoesLive { get; }

    /// <summary>Who is saving.</summary>
    ICaller Caller { get; }

    /// <summary>Content as that caller. What is written through it is stored with this save or not at all.</summary>
    IContent Content { get; }

    /// <summary>Changes the entry. This may set fields that the caller may not.</summary>
    void Change(Patch<T> patch);

    /// <summary>Refuses the save with a message at a field. Other errors are reported with it.</summary>
    void Refuse(Expression<Func<T, object?>> property, string message);
}
