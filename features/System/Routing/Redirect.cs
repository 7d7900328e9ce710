namespace Pages;

/// <summary>A path that leads to a page which is somewhere else.</summary>
[Document("system.redirect")]
public sealed class Redirect
{
    [Description("A path such as /old-name.")]
    public required string From { get; init; }

    public required Ref<Route> To { get; init; }
}

internal sealed class RedirectConfiguration : EntityConfiguration<Redirect>
{
    public override void Configure(EntityBuilder<Redirect> redirect)
    {
        redirect.Icon("arrow-right").Route("site/redirects");
        redirect.Description("Old paths and where they lead. One is added whenever a published page moves.");
        redirect.Field(r => r.From).Unique().MaxLength(RoutePath.MaxLength);
        redirect.Table(table => table.Column(r => r.From).Column(r => r.To).SortBy(r => r.From));
    }
}

internal sealed class RedirectPaths : IBeforeSave<Redirect>
{
    public Task BeforeSaveAsync(ISaveContext<Redirect> save, CancellationToken cancellationToken)
    {
        if (save.Entry.Get(redirect => redirect.From) is not { } typed)
        {
            return Task.CompletedTask;
        }

        if (RoutePath.FaultIn(typed) is { } fault)
        {
            save.Refuse(redirect => redirect.From, fault);
        }
        else
        {
            save.Change(new Patch<Redirect>().Set(redirect => redirect.From, RoutePath.Parse(typed).Text));
        }

        return Task.CompletedTask;
    }
}
