using Platform.Model;

namespace Platform;

public sealed partial class EntityBuilder<T>
{
    /// <summary>
    /// Adds an action, or refines the one that has this name. The built-in ones are <c>add</c>, <c>view</c>, <c>edit</c>,
    /// <c>duplicate</c>, <c>publish</c>, <c>unpublish</c> and <c>delete</c>.
    /// </summary>
    /// <param name="name">In camelCase. With the type's, it names the mutation.</param>
    public ActionBuilder<T> Action(string name)
    {
        _scope.EnsureOpen();
        var action = _scope.Type.FindAction(name);
        if (action is null)
        {
            action = new ActionModel(name, _scope.Type, _scope.Feature);
            if (_scope.RequireDocument("Action()"))
            {
                _scope.Type.Actions.Add(action);
            }
        }

        return new ActionBuilder<T>(_scope, action);
    }

    /// <summary>Takes actions away, from the admin and from the GraphQL schema. C# can still do what they did.</summary>
    public EntityBuilder<T> RemoveActions(params string[] names) =>
        Change(type =>
        {
            foreach (var name in names.Where(name => type.Actions.RemoveAll(action => action.Name == name) == 0))
            {
                if (!StockActions.Names.Contains(name))
                {
                    _scope.Report(
                        null,
                        $"It has no action '{name}' to remove.",
                        "Name one, and depend on the feature that adds it."
                    );
                }
            }
        });

    /// <summary>
    /// Has people add and edit entries through the form of another class, a <c>[ContentObject]</c>. The type's own checks
    /// still hold, and its own mutations stay.
    /// </summary>
    /// <param name="toModel">Fills the form in from an entry.</param>
    /// <param name="toPatch">Says what to store for a form that has passed its checks.</param>
    public EntityBuilder<T> EditWith<TModel>(Func<Entry<T>, TModel> toModel, Func<TModel, Patch<T>> toPatch)
        where TModel : class
    {
        var mapping = new FormMapping<T, TModel>(toModel, toPatch);
        Action(StockActions.Add).Run(mapping.AddAsync).AsPage().KeepingStockMutation();
        Action(StockActions.Edit).Run(mapping.EditAsync).Prefill(toModel).AsPage().KeepingStockMutation();
        return this;
    }
}
