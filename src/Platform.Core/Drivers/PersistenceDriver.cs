using System.ComponentModel.DataAnnotations;
using System.Reflection;
using Platform.Model;

namespace Platform.Drivers;

/// <summary>What a driver can do besides reading by id, listing and counting. The schema and the admin lack the rest.</summary>
[Flags]
public enum DriverAbilities
{
    /// <summary>Nothing more.</summary>
    None = 0,

    /// <summary>Add entries.</summary>
    Create = 1,

    /// <summary>Change entries.</summary>
    Update = 2,

    /// <summary>Remove entries.</summary>
    Delete = 4,

    /// <summary>Heed <see cref="DriverQuery.Filter"/>. Unique fields and rules about entries need it.</summary>
    Filter = 8,

    /// <summary>Heed <see cref="DriverQuery.Order"/>.</summary>
    Sort = 16,

    /// <summary>Heed <see cref="DriverQuery.Search"/>.</summary>
    Search = 32,

    /// <summary>Everything.</summary>
    All = Create | Update | Delete | Filter | Sort | Search,
}

/// <summary>An entry as a driver holds it.</summary>
/// <param name="Id">Any text that is not empty, and always the same for this entry.</param>
/// <param name="Value">Its values.</param>
public sealed record DriverEntry<T>(string Id, T Value);

/// <summary>One call of a driver.</summary>
public sealed class DriverCall
{
    internal DriverCall(IServiceProvider services, CancellationToken cancellationToken)
    {
        Services = services;
        CancellationToken = cancellationToken;
    }

    /// <summary>A scope of the host's services, for this call alone.</summary>
    public IServiceProvider Services { get; }

    /// <summary>Signals that the call took too long, or was abandoned.</summary>
    public CancellationToken CancellationToken { get; }
}

/// <summary>
/// Keeps the entries of <typeparamref name="T"/> somewhere else. Access, rules and limits have been checked before it is called.
/// One instance serves all requests. It refuses with <see cref="ContentException"/>.
/// </summary>
public abstract class PersistenceDriver<T> : IDriver
    where T : class
{
    /// <summary>What it can do. It is asked once, while the platform starts.</summary>
    public abstract DriverAbilities Abilities { get; }

    /// <summary>
    /// The property that holds the id, if any: the one marked <c>[Key]</c>, or else <c>Id</c> or <c>{Class}Id</c>. It is no field,
    /// unless it is a text with another name than <c>Id</c>. People then enter it, once.
    /// </summary>
    public virtual PropertyInfo? Key =>
        typeof(T).GetProperties().FirstOrDefault(property => property.IsDefined(typeof(KeyAttribute)))
        ?? typeof(T).GetProperty("Id")
        ?? typeof(T).GetProperty($"{typeof(T).Name}Id");

    /// <summary>Runs at each start, before the features start.</summary>
    public virtual Task InitializeAsync(DriverCall context) => Task.CompletedTask;

    /// <summary>Gives the entries that have these ids, in any order. An id may be any text; unknown ones are left out.</summary>
    public abstract Task<IReadOnlyList<DriverEntry<T>>> ReadAsync(IReadOnlyList<string> ids, DriverCall context);

    /// <summary>Gives a page. Entries without a value come last in both directions, and ties keep one order from page to page.</summary>
    public abstract Task<IReadOnlyList<DriverEntry<T>>> SearchAsync(DriverQuery query, DriverCall context);

    /// <summary>Counts the entries that match.</summary>
    public abstract Task<int> CountAsync(DriverQuery query, DriverCall context);

    /// <summary>Stores a new entry, and gives its id.</summary>
    public virtual Task<string> CreateAsync(T value, DriverCall context) => throw NotOverridden();

    /// <summary>Stores the properties that have changed, and leaves all others alone.</summary>
    public virtual Task UpdateAsync(DriverEntry<T> entry, IReadOnlyList<PropertyInfo> changed, DriverCall context) =>
        throw NotOverridden();

    /// <summary>Removes an entry for good.</summary>
    public virtual Task DeleteAsync(string id, DriverCall context) => throw NotOverridden();

    Task IDriver.InitializeAsync(TypeModel type, DriverCall context) => InitializeAsync(type, context);

    async Task<List<DriverEntry<object>>> IDriver.ReadAsync(IReadOnlyList<string> ids, DriverCall context) =>
        Untyped(await ReadAsync(ids, context));

    async Task<List<DriverEntry<object>>> IDriver.SearchAsync(DriverQuery query, DriverCall context) =>
        Untyped(await SearchAsync(query, context));

    Task<string> IDriver.CreateAsync(object value, DriverCall context) => CreateAsync((T)value, context);

    Task IDriver.UpdateAsync(DriverEntry<object> entry, IReadOnlyList<PropertyInfo> changed, DriverCall context) =>
        UpdateAsync(new DriverEntry<T>(entry.Id, (T)entry.Value), changed, context);

    /// <summary>Lets a driver of ours compare the model with its store.</summary>
    internal virtual Task InitializeAsync(TypeModel type, DriverCall context) => InitializeAsync(context);

    private static List<DriverEntry<object>> Untyped(IEnumerable<DriverEntry<T>> entries) =>
        [.. entries.Select(entry => new DriverEntry<object>(entry.Id, entry.Value))];

    private NotSupportedException NotOverridden(
        [System.Runtime.CompilerServices.CallerMemberName] string method = ""
    ) => new($"{GetType().Name} declares an ability, but does not override {method}.");
}

internal interface IDriver
{
    DriverAbilities Abilities { get; }

    PropertyInfo? Key { get; }

    Task InitializeAsync(TypeModel type, DriverCall context);

    Task<List<DriverEntry<object>>> ReadAsync(IReadOnlyList<string> ids, DriverCall context);

    Task<List<DriverEntry<object>>> SearchAsync(DriverQuery query, DriverCall context);

    Task<int> CountAsync(DriverQuery query, DriverCall context);

    Task<string> CreateAsync(object value, DriverCall context);

    Task UpdateAsync(DriverEntry<object> entry, IReadOnlyList<PropertyInfo> changed, DriverCall context);

    Task DeleteAsync(string id, DriverCall context);
}
