using System.Linq.Expressions;
using Platform.Drivers;
using Platform.Model;

namespace Platform;

/// <summary>Refines the content type <typeparamref name="T"/>.</summary>
public sealed partial class EntityBuilder<T> : FormBuilder<T>
    where T : class
{
    private readonly ConfigurationScope _scope;

    internal EntityBuilder(ConfigurationScope scope)
        : base(new RuleSite(scope))
    {
        _scope = scope;
    }

    /// <summary>Lets anyone read published entries. Only the owning feature may decide this.</summary>
    public EntityBuilder<T> Public() => ChangeAsOwner(nameof(Public), type => type.IsPublic = true);

    /// <summary>Makes each save a draft that is published separately. Only the owning feature may decide this.</summary>
    public EntityBuilder<T> WithDrafts() => ChangeAsOwner(nameof(WithDrafts), type => type.HasDrafts = true);

    /// <summary>
    /// Shows callers only the entries that meet a condition, wherever entries are read or counted. It runs in the database,
    /// so it may use what a query's filter may. Administrators and the system see every entry.
    /// </summary>
    public EntityBuilder<T> VisibleWhen(Expression<Func<T, ICaller, bool>> condition) =>
        _scope.RequireDocument($"{nameof(VisibleWhen)}()")
            ? Change(type => type.VisibleWhen.Add(new RowRule(condition, _scope.Feature)))
            : this;

    /// <summary>Lets callers change only the entries that meet a condition, both before and after the change.</summary>
    public EntityBuilder<T> EditableWhen(Expression<Func<T, ICaller, bool>> condition) =>
        _scope.RequireDocument($"{nameof(EditableWhen)}()")
            ? Change(type => type.EditableWhen.Add(new RowRule(condition, _scope.Feature)))
            : this;

    /// <summary>Takes over what was stored under a former name of the type. Keep the call for as long as you keep history.</summary>
    public EntityBuilder<T> RenamedFrom(string name) => Change(type => type.FormerNames.Add(name));

    /// <summary>Sets what editors call one entry and several. The API's names do not change.</summary>
    public EntityBuilder<T> Label(string singular, string? plural = null) =>
        Change(type =>
        {
            type.Label = singular;
            type.PluralLabel = plural ?? type.Naming.PluralLabel(singular);
        });

    /// <summary>Describes the type, in the admin and in the GraphQL schema.</summary>
    public EntityBuilder<T> Description(string description) => Change(type => type.Description = description);

    /// <summary>Sets the icon by its Tabler name, such as <c>article</c>.</summary>
    public EntityBuilder<T> Icon(string icon) => Change(type => type.Icon = icon);

    /// <summary>Sets the sidebar group. The default is the owning feature's title.</summary>
    public EntityBuilder<T> Category(string category) => Change(type => type.Category = category);

    /// <summary>Chooses the field that names an entry. The default is Title, Name or else the first line of text.</summary>
    public EntityBuilder<T> TitledBy(Expression<Func<T, object?>> property) =>
        Change(type => type.TitleField = _scope.FieldOf(property));

    /// <summary>Chooses what follows an entry's title in lists, pickers and search: a field, a reference or any expression.</summary>
    public EntityBuilder<T> SubtitledBy(Expression<Func<T, object?>> value) =>
        ChangeScreens(screens => screens.Subtitle = PreviewOf(value));

    /// <summary>Chooses an entry's picture: a file, or an address that is absolute or relative to the folder that holds <c>/graphql</c>.</summary>
    public EntityBuilder<T> PicturedBy(Expression<Func<T, object?>> address) =>
        ChangeScreens(screens => screens.Image = PreviewOf(address));

    /// <summary>Sets the colour that marks the type.</summary>
    public EntityBuilder<T> Hue(Hue hue) => ChangeScreens(screens => screens.Hue = hue);

    /// <summary>Sets where the admin shows it, such as <c>shop/items</c>.</summary>
    public EntityBuilder<T> Route(string path) => Change(type => type.Path = path);

    /// <summary>Explains the type to editors, in Markdown or by a resource's key.</summary>
    public EntityBuilder<T> Help(string markdown) =>
        ChangeScreens(screens => (screens.Help, screens.ComputedHelp) = (markdown, null));

    /// <summary>Explains the type with the Markdown that a handler returns. See <see cref="CallContext"/>.</summary>
    public EntityBuilder<T> Help(Delegate handler) =>
        ChangeScreens(screens => screens.ComputedHelp = new Handler(handler));

    /// <summary>Arranges the form. A further call, from any feature, adds to it.</summary>
    public EntityBuilder<T> Form(Action<FormLayout<T>> arrange) =>
        Change(type => arrange(new FormLayout<T>(_scope, type.Form.Layout)));

    /// <summary>Says when clients show errors. The default is on leaving a field and on submitting.</summary>
    public EntityBuilder<T> ValidateOn(FormEvents events) => Change(type => type.Form.ValidateOn = events);

    /// <summary>Sets the words on a stand-alone form's button.</summary>
    public EntityBuilder<T> SubmitLabel(string label) =>
        _scope.RequireForm(nameof(SubmitLabel)) ? Change(type => type.Form.SubmitLabel = label) : this;

    /// <summary>Sets what a stand-alone form says once it has been submitted.</summary>
    public EntityBuilder<T> SuccessMessage(string message) =>
        _scope.RequireForm(nameof(SuccessMessage)) ? Change(type => type.Form.SuccessMessage = message) : this;

    /// <summary>Says which objects a block list allows. Any feature may allow more.</summary>
    public BlockListBuilder Blocks(Expression<Func<T, BlockList?>> property) => new(_scope, _scope.FieldOf(property));

    /// <summary>Says which objects a block list that was added with <c>Add</c> allows.</summary>
    public BlockListBuilder Blocks(AddedField<T, BlockList> field) => new(_scope, _scope.FieldNamed(field.Name));

    /// <summary>Leaves a property out of the content type.</summary>
    public EntityBuilder<T> Ignore(Expression<Func<T, object?>> property)
    {
        _scope.Remove(property);
        return this;
    }

    /// <summary>Adds a field that has no property, usually to another feature's type.</summary>
    public FieldBuilder<T, TValue> Add<TValue>(AddedField<T, TValue> field) => new(SiteOf(field));

    /// <inheritdoc cref="Add{TValue}(AddedField{T, TValue})"/>
    public FieldBuilder<T, TValue> Add<TValue>(AddedField<T, TValue?> field)
        where TValue : struct => new(SiteOf(field));

    /// <inheritdoc cref="Add{TValue}(AddedField{T, TValue})"/>
    public FieldBuilder<T, IEnumerable<TItem>> Add<TItem>(AddedField<T, IReadOnlyList<TItem>> field) =>
        new(SiteOf(field));

    /// <summary>Adds a read-only field that lists the entries of <typeparamref name="TSource"/> that refer to this one.</summary>
    /// <param name="name">The field's name, in camelCase.</param>
    /// <param name="reference">The property of <typeparamref name="TSource"/> that holds the reference or references.</param>
    public EntityBuilder<T> Reverse<TSource>(string name, Expression<Func<TSource, object?>> reference)
        where TSource : class
    {
        var field = _scope.Add(name, typeof(TSource));
        field.Kind = FieldKind.Reverse;
        field.IsList = true;
        field.ViaName = PropertyName.Of(reference);
        return this;
    }

    /// <summary>
    /// Indexes fields together, for a frequent filter or order. Unique fields, references and each list layout's sort are
    /// indexed unasked.
    /// </summary>
    public EntityBuilder<T> Index(params Expression<Func<T, object?>>[] properties) =>
        Change(type => type.Indexes.Add([.. properties.Select(_scope.FieldOf)]));

    /// <summary>Keeps the entries somewhere else than in the platform's own store. Only the owning feature may decide this.</summary>
    public EntityBuilder<T> StoredIn(PersistenceDriver<T> driver) => ChangeAsOwner(nameof(StoredIn), type =>
        {
            type.Driver = driver;
            type.Abilities = driver.Abilities;
        });

    /// <summary>Applies a reusable part of a configuration.</summary>
    public EntityBuilder<T> Use(Action<EntityBuilder<T>> part)
    {
        part(this);
        return this;
    }

    private PreviewPart PreviewOf(Expression<Func<T, object?>> value)
    {
        if (_scope.Type.FindField(PropertyName.Of(value)) is { } field)
        {
            return new PreviewPart(field, null);
        }

        var compute = value.Compile();
        return new PreviewPart(null, instance => compute((T)instance));
    }

    private FieldSite SiteOf<TValue>(AddedField<T, TValue> field) =>
        new(new RuleSite(_scope), field.Name, _scope.Add(field.Name, typeof(TValue)));

    private EntityBuilder<T> Change(Action<TypeModel> change)
    {
        _scope.EnsureOpen();
        change(_scope.Type);
        return this;
    }

    private EntityBuilder<T> ChangeAsOwner(string method, Action<TypeModel> change) =>
        _scope.RequireOwnedDocument(method) ? Change(change) : this;
}
