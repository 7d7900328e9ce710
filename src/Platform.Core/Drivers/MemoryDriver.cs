using System.Globalization;
using System.Reflection;
using Platform.Model;

namespace Platform.Drivers;

/// <summary>Keeps entries in this process until it ends: for prototypes, tests and fixed lists.</summary>
public sealed class MemoryDriver<T> : PersistenceDriver<T>
    where T : class
{
    private static readonly MethodInfo Clone = typeof(object).GetMethod(
        nameof(MemberwiseClone),
        BindingFlags.Instance | BindingFlags.NonPublic
    )!;

    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, T> _entries = [];
    private long _lastNumber;

    /// <summary>Makes a driver.</summary>
    /// <param name="entries">What it starts with, oldest first.</param>
    /// <param name="abilities">Leave out Create, Update and Delete for a list that cannot be changed.</param>
    public MemoryDriver(IEnumerable<T>? entries = null, DriverAbilities abilities = DriverAbilities.All)
    {
        Abilities = abilities;
        foreach (var entry in entries ?? [])
        {
            Add(entry);
        }
    }

    /// <inheritdoc />
    public override DriverAbilities Abilities { get; }

    /// <inheritdoc />
    public override Task<IReadOnlyList<DriverEntry<T>>> ReadAsync(IReadOnlyList<string> ids, DriverCall context) =>
        Locked<IReadOnlyList<DriverEntry<T>>>(() =>
            [.. ids.Where(_entries.ContainsKey).Select(id => new DriverEntry<T>(id, _entries[id]))]
        );

    /// <inheritdoc />
    public override Task<IReadOnlyList<DriverEntry<T>>> SearchAsync(DriverQuery query, DriverCall context) =>
        Locked(() =>
        {
            var entries = _entries.Select(pair => new DriverEntry<T>(pair.Key, pair.Value));
            return query.Run(query.Order is [{ Descending: false }, ..] ? entries : entries.Reverse());
        });

    /// <inheritdoc />
    public override async Task<int> CountAsync(DriverQuery query, DriverCall context) =>
        (await SearchAsync(query, context)).Count;

    /// <inheritdoc />
    public override Task<string> CreateAsync(T value, DriverCall context) => Locked(() => Add(value));

    /// <inheritdoc />
    public override Task UpdateAsync(DriverEntry<T> entry, IReadOnlyList<PropertyInfo> changed, DriverCall context) =>
        Locked(() =>
        {
            var stored = _entries.GetValueOrDefault(entry.Id)
                ?? throw new ContentException(ErrorCode.NotFound, "The entry was deleted meanwhile.");

            // A copy, since a reader may still hold the old one.
            var copy = (T)Clone.Invoke(stored, null)!;
            foreach (var property in changed)
            {
                property.SetValue(copy, property.GetValue(entry.Value));
            }

            return _entries[entry.Id] = copy;
        });

    /// <inheritdoc />
    public override Task DeleteAsync(string id, DriverCall context) => Locked(() => _entries.Remove(id));

    private string Add(T value)
    {
        var given = Key?.GetValue(value) is { } key ? References.IdOf(key) : "";
        var isUnset = given is "" or "0" || given == Guid.Empty.ToString();
        var id = isUnset ? NewId() : given;
        if (long.TryParse(id, CultureInfo.InvariantCulture, out var number))
        {
            _lastNumber = Math.Max(_lastNumber, number);
        }

        Key?.SetValue(value, References.KeyFrom(Key.PropertyType, id));
        return _entries.TryAdd(id, value)
            ? id
            : throw new ContentException(ErrorCode.Conflict, "Another entry has this key.");
    }

    private string NewId() =>
        Key?.PropertyType == typeof(Guid) ? Guid.CreateVersion7().ToString() : References.IdOf(_lastNumber + 1);

    private Task<TResult> Locked<TResult>(Func<TResult> work)
    {
        lock (_lock)
        {
            return Task.FromResult(work());
        }
    }
}
