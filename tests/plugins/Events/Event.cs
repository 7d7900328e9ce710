using Platform;

namespace Events;

[Document("events.event", Public = true, Drafts = true)]
public sealed class Event
{
    public required string Title { get; init; }
    public Slug? Slug { get; init; }
    public DateTimeOffset? StartsAt { get; init; }
    public string? Venue { get; init; }
    public decimal? Price { get; init; }
}
