namespace Facilities;

/// <summary>Something that people keep notes on.</summary>
public interface INoted
{
    string? Notes { get; }
}

/// <summary>Being generic, this is applied to every document type that has notes.</summary>
internal sealed class NotedConfiguration<T> : EntityConfiguration<T>
    where T : class, INoted
{
    public override void Configure(EntityBuilder<T> entity)
    {
        entity.Field(x => x.Notes).Multiline(rows: 2).NotIn(Scope.Index).Label("notes");
        entity.OnFocus(x => x.Notes, then => then.Adjust(x => x.Notes, new() { Rows = 6 }));
    }
}
