using Platform;

namespace Showcase;

[ContentObject("showcase.address")]
public sealed record Address
{
    public required string Street { get; init; }
    public string? City { get; init; }
}

[ContentObject("showcase.contact")]
public sealed record Contact
{
    public required string Name { get; init; }
    public string? Email { get; init; }
}

[ContentObject("showcase.quote")]
public sealed record Quote
{
    public required string Text { get; init; }
    public string? Source { get; init; }
}

[ContentObject("showcase.figure")]
public sealed record Figure
{
    public required string Label { get; init; }
    public int? Value { get; init; }
}

[ContentObject("showcase.columns")]
public sealed record Columns
{
    public string? Heading { get; init; }
    public BlockList Items { get; init; } = [];
}
