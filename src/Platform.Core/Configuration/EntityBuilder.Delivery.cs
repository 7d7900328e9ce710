using Platform.Model;

namespace Platform;

public sealed partial class EntityBuilder<T>
{
    /// <summary>Says where a site shows an entry, for links to it and for its preview. The API gives it as <c>_path</c>.</summary>
    /// <param name="pattern">Such as <c>/news/{slug}</c>, with the names of fields or <c>id</c>. <c>{path}</c> alone takes a field as the whole path.</param>
    public EntityBuilder<T> ShownAt(string pattern) =>
        _scope.RequireDocument($"{nameof(ShownAt)}()") ? Change(type => type.ShownAt = new SitePath(pattern)) : this;

    /// <summary>Chooses the layout of items that have none. Otherwise it is the first that the type's own feature declares.</summary>
    public EntityBuilder<T> DefaultLayout<TLayout>()
        where TLayout : ILayout<T> => Change(type => type.DefaultLayoutClass = typeof(TLayout));

    /// <summary>Gives what the admin's playground shows. References that it leaves empty get entries that exist.</summary>
    public EntityBuilder<T> Example(Func<T> make) => Change(type => type.MakeExample = make);
}
