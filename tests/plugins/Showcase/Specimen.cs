using System.Text.Json;
using Platform;

namespace Showcase;

public enum Tone
{
    Calm,
    Loud,
    VeryLoud,
}

/// <summary>Has a field of every built-in type.</summary>
[Document("showcase.specimen", Public = true, Drafts = true)]
public sealed record Specimen
{
    public required string Title { get; init; }
    public Slug? Slug { get; init; }
    public string? Notes { get; init; }
    public string? Email { get; init; }
    public string? Website { get; init; }
    public string? Phone { get; init; }
    public string? Code { get; init; }
    public int? Count { get; init; }
    public long? Big { get; init; }
    public decimal? Amount { get; init; }
    public decimal? Price { get; init; }
    public double? Ratio { get; init; }
    public bool Active { get; init; } = true;
    public DateOnly? Day { get; init; }
    public TimeOnly? OpensAt { get; init; }
    public DateTimeOffset? HappenedAt { get; init; }
    public Tone? Tone { get; init; }
    public JsonElement? Extra { get; init; }
    public IReadOnlyList<string> Tags { get; init; } = [];
    public int[] Scores { get; init; } = [];
    public Address? Address { get; init; }
    public List<Contact> Contacts { get; init; } = [];
    public BlockList Sections { get; init; } = [];
    public Ref<Specimen>? Parent { get; init; }
    public IReadOnlyList<Ref<Specimen>> Related { get; init; } = [];
}

internal sealed class SpecimenConfiguration : EntityConfiguration<Specimen>
{
    public override void Configure(EntityBuilder<Specimen> specimen)
    {
        specimen.Field(s => s.Notes).Multiline();
        specimen.Field(s => s.Email).Email();
        specimen.Field(s => s.Website).Url();
        specimen.Field(s => s.Phone).Phone();
        specimen.Field(s => s.Code).Pattern("^[A-Z]{3}$").Unique();
        specimen.Field(s => s.Count).Min(0).Max(100);
        specimen.Field(s => s.Price).Currency("EUR");
        specimen.Blocks(s => s.Sections).Allow<Quote>().Allow<Figure>().Allow<Columns>();
        specimen.Field(s => s.Parent).RestrictDelete();
        specimen.Reverse<Specimen>("children", child => child.Parent);
    }
}
