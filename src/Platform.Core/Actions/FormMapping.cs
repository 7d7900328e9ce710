using System.Collections;
using System.Text.Json;

namespace Platform;

/// <summary>The handlers by which a form model stands in for a type's own form.</summary>
internal sealed class FormMapping<T, TModel>(Func<Entry<T>, TModel> toModel, Func<TModel, Patch<T>> toPatch)
    where T : class
{
    public async Task<ActionAnswer> AddAsync(TModel model, CallContext call)
    {
        var patch = Without(toPatch(model), (_, value) => value is null or ICollection { Count: 0 });
        return Saved(await call.Content.Of<T>().CreateAsync(patch, cancellationToken: call.CancellationToken));
    }

    /// <summary>Only what changed is written, so that a field which is hidden or that the mapping simplifies keeps its value.</summary>
    public async Task<ActionAnswer> EditAsync(Entry<T> entry, TModel model, CallContext call)
    {
        var untouched = toPatch(toModel(entry)).Values;
        var patch = Without(toPatch(model), (name, value) =>
            untouched.TryGetValue(name, out var before) && IsSame(before, value)
        );
        var options = new SaveOptions { ExpectedVersion = entry.Meta.Version };
        return Saved(await call.Content.Of<T>().UpdateAsync(entry.Id, patch, options, call.CancellationToken));
    }

    private static ActionAnswer Saved(Entry<T> entry) => ActionAnswer.Navigate(entry.Ref).WithMessage("actions.saved");

    private static bool IsSame(object? before, object? after) =>
        Equals(before, after)
        || (
            before is not Password
            && after is not Password
            && JsonSerializer.Serialize(before) == JsonSerializer.Serialize(after)
            && HasMembers(after)
        );

    // What serialises to nothing could differ in what the serialiser does not see.
    private static bool HasMembers(object? value) => JsonSerializer.Serialize(value) != "{}";

    private static Patch<T> Without(Patch<T> patch, Func<string, object?, bool> isLeftOut)
    {
        var rest = new Patch<T>();
        foreach (var (name, value) in patch.Values.Where(pair => !isLeftOut(pair.Key, pair.Value)))
        {
            rest.Values[name] = value;
        }

        return rest;
    }
}
