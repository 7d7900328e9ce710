using Platform.Model;

namespace Platform;

/// <summary>What every layout and widget has. Each text is a resource's key, or stands for itself.</summary>
/// <typeparam name="TSelf">The builder that the methods give back.</typeparam>
public abstract class PartBuilder<TSelf>
    where TSelf : PartBuilder<TSelf>
{
    private readonly PartModel _part;

    private protected PartBuilder(ConfigurationScope scope, PartModel part)
    {
        Scope = scope;
        _part = part;
    }

    private protected ConfigurationScope Scope { get; }

    /// <summary>Sets what people call it. The default is inferred from its name.</summary>
    public TSelf Title(string title) => Change(() => _part.Title = title);

    /// <summary>Sets the icon by its Tabler name.</summary>
    public TSelf Icon(string icon) => Change(() => _part.Icon = icon);

    /// <summary>Offers it to these callers alone. An administrator is no exception.</summary>
    public TSelf For(Func<ICaller, bool> condition) => Change(() => _part.Audience.Add(condition));

    /// <summary>Offers it to these roles alone.</summary>
    public TSelf ForRoles(params string[] roles) => Change(() => _part.Audience.AddRoles(roles));

    /// <summary>Puts it before the others, so that it is the default for those whom it is offered to.</summary>
    public TSelf Preferred() => Change(() => _part.IsPreferred = true);

    /// <summary>Has it drawn by the component that an admin module has registered under this key.</summary>
    public TSelf Renderer(string key) => Change(() => _part.Renderer = key);

    /// <summary>Passes its renderer a value, as JSON.</summary>
    public TSelf Setting(string name, object? value) => Change(() => _part.Settings.SetValue(name, value));

    /// <summary>Passes its renderer a translated text.</summary>
    public TSelf TextSetting(string name, string text) => Change(() => _part.Settings[name] = text);

    private protected TSelf Change(Action change)
    {
        Scope.EnsureOpen();
        change();
        return (TSelf)this;
    }
}
