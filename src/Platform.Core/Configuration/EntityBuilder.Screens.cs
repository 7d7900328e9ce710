using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

// Declaring a layout or widget again under its name, from any feature, refines it.
public sealed partial class EntityBuilder<T>
{
    /// <summary>Shapes the table that every type has.</summary>
    public EntityBuilder<T> Table(Action<ListBuilder<T>> configure) => Table(ScreensModel.DefaultTable, configure);

    /// <summary>Adds a further table. Of a type's list layouts, the first that is declared is the default.</summary>
    public EntityBuilder<T> Table(string name, Action<ListBuilder<T>> configure) =>
        List(name, ListKind.Table, null, configure);

    /// <summary>Adds a grid of summary cards.</summary>
    public EntityBuilder<T> Cards(Action<ListBuilder<T>>? configure = null, string name = "cards") =>
        List(name, ListKind.Cards, null, configure);

    /// <summary>Adds a board with a lane for each member of an enum. Moving a card changes that field.</summary>
    public EntityBuilder<T> Board(
        Expression<Func<T, object?>> by,
        Action<ListBuilder<T>>? configure = null,
        string name = "board"
    ) => List(name, ListKind.Board, by, configure);

    /// <summary>Adds a tree. From then on, no entry can be saved below itself.</summary>
    public EntityBuilder<T> Tree(
        Expression<Func<T, object?>> parent,
        Action<ListBuilder<T>>? configure = null,
        string name = "tree"
    ) => List(name, ListKind.Tree, parent, configure);

    /// <summary>Adds a list layout that an admin module draws.</summary>
    public EntityBuilder<T> CustomList(string name, string renderer, Action<ListBuilder<T>>? configure = null) =>
        List(name, ListKind.Custom, null, list =>
        {
            list.Renderer(renderer);
            configure?.Invoke(list);
        });

    /// <summary>Shapes the page that shows an entry. Once a type has one, its lists lead there rather than to the form.</summary>
    public EntityBuilder<T> Detail(Action<DetailBuilder<T>> configure) => Detail("overview", configure);

    /// <summary>Adds a further page that shows an entry.</summary>
    public EntityBuilder<T> Detail(string name, Action<DetailBuilder<T>> configure) =>
        ChangeScreens(screens =>
            configure(new DetailBuilder<T>(_scope, FindOrAdd(screens.Details, new DetailModel(name, _scope.Feature))))
        );

    /// <summary>Shapes the card that stands for an entry. Of several, a caller gets the first that is for them.</summary>
    public EntityBuilder<T> Summary(Action<SummaryBuilder<T>> configure, string name = "summary") =>
        ChangeScreens(screens =>
            configure(
                new SummaryBuilder<T>(_scope, FindOrAdd(screens.Summaries, new SummaryModel(name, _scope.Feature)))
            )
        );

    /// <summary>Adds a read-only GraphQL field that is worked out when it is read. Layouts can show it by its name.</summary>
    /// <param name="name">In camelCase.</param>
    /// <param name="handler">
    /// Takes the entry as the caller sees it, as <see cref="Entry{T}"/> or <typeparamref name="T"/>, and gives a plain value
    /// or a list of them. See <see cref="CallContext"/>.
    /// </param>
    /// <param name="description">For the GraphQL schema.</param>
    public EntityBuilder<T> Derive(string name, Delegate handler, string? description = null) =>
        ChangeScreens(screens =>
            screens.Derived.Add(new DerivedField(name, new Handler(handler), _scope.Feature, description))
        );

    /// <summary>Runs a handler, which takes a <see cref="ScreenLoad{T}"/>, whenever someone opens a screen of this scope.</summary>
    public EntityBuilder<T> OnLoad(Scope scope, Delegate handler) =>
        ChangeScreens(screens => screens.LoadHooks.Add(new ScreenHook(scope, new Handler(handler), _scope.Feature)));

    /// <summary>Runs a handler, which takes a <see cref="ListFetch{T}"/>, whenever a list layout is read.</summary>
    public EntityBuilder<T> OnFetch(Delegate handler) =>
        ChangeScreens(screens =>
            screens.FetchHooks.Add(new ScreenHook(Scope.Index, new Handler(handler), _scope.Feature))
        );

    private static TPart FindOrAdd<TPart>(List<TPart> parts, TPart part)
        where TPart : PartModel
    {
        if (parts.Find(other => other.Name == part.Name) is { } existing)
        {
            return existing;
        }

        parts.Add(part);
        return part;
    }

    private EntityBuilder<T> List(
        string name,
        ListKind kind,
        LambdaExpression? by,
        Action<ListBuilder<T>>? configure
    ) =>
        ChangeScreens(screens =>
        {
            var list = FindOrAdd(screens.Lists, new ListModel(name, _scope.Feature, kind));
            if (list.Kind != kind)
            {
                _scope.Report(null, $"Two different list layouts are called '{name}'.", "Give one another name.");
                return;
            }

            list.By = by is null ? null : _scope.FieldOf(by);
            configure?.Invoke(new ListBuilder<T>(_scope, list));
        });

    private EntityBuilder<T> ChangeScreens(Action<ScreensModel> change) =>
        _scope.RequireDocument("A layout, widget or screen hook") ? Change(type => change(type.Screens)) : this;
}
