namespace Marketing;

/// <summary>What customers say.</summary>
[ContentObject("marketing.testimonials", Icon = "quote"), Description("What customers say.")]
public sealed class Testimonials : HeadedItem
{
    public IReadOnlyList<Quote> Quotes { get; init; } = [];

    public ILayout<Testimonials>? Layout { get; init; }
}

/// <summary>One of the <see cref="Testimonials"/>.</summary>
[ContentObject("marketing.quote")]
public sealed class Quote
{
    [Display(Name = "Said by")]
    public required string Source { get; init; }

    [Localized, Description("Who or where they are.")]
    public string? Detail { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public required string Text { get; init; }
}

internal sealed class TestimonialsConfiguration : EntityConfiguration<Testimonials>
{
    public override void Configure(EntityBuilder<Testimonials> testimonials) =>
        testimonials
            .Label("Testimonials", "Testimonials")
            .DefaultLayout<ColumnsLayout>()
            .Example(() => HomeItems.English.Testimonials());
}
