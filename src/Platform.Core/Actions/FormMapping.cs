namespace Platform;

/// <summary>The handlers by which a form model stands in for a type's own form.</summary>
internal sealed class FormMapping<T, TModel>(Func<Entry<T>, TModel> toModel, Func<TModel, Patch<T>> toPatch)
    where T : class
{
    public async Task<ActionAnswer> AddAsync(TModel model, CallContext call)
    {
        var patch = toPatch(model);

        patch.Baseline = [];
        return Saved(await call.Content.Of<T>().CreateAsync(patch, cancellationToken: call.CancellationToken));
    }

    /// <summary>Only what changed is written, so that a field which is hidden or that the mapping simplifies keeps its value.</summary>
    public async Task<ActionAnswer> EditAsync(Entry<T> entry, TModel model, CallContext call)
    {
        var patch = toPatch(model);
        patch.Baseline = toPatch(toModel(entry)).Values;
        var options = new SaveOptions { ExpectedVersion = entry.Meta.Version };
        return Saved(await call.Content.Of<T>().UpdateAsync(entry.Id, patch, options, call.CancellationToken));
    }

    private static ActionAnswer Saved(Entry<T> entry) => ActionAnswer.Navigate(entry.Ref).WithMessage("actions.saved");
}
