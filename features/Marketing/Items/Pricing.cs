namespace Marketing;

/// <summary>Plans to compare.</summary>
[ContentObject("marketing.pricing", Icon = "currency-euro"), Description("Plans and their prices, side by side.")]
public sealed class Pricing : HeadedItem
{
    public IReadOnlyList<Plan> Plans { get; init; } = [];
}

/// <summary>One column of <see cref="Pricing"/>.</summary>
[ContentObject("marketing.plan")]
public sealed class Plan
{
    [Localized]
    public required string Title { get; init; }

    [Localized]
    public string? Description { get; init; }

    public required decimal Price { get; init; }

    [Localized, Description("What follows the price, as in a month.")]
    public string? Period { get; init; }

    [Localized]
    public IReadOnlyList<string> Benefits { get; init; } = [];

    [Localized, MaxLength(24), Description("A plan with a badge stands out.")]
    public string? Badge { get; init; }

    public IReadOnlyList<Button> Buttons { get; init; } = [];
}

internal sealed class PricingConfiguration : EntityConfiguration<Pricing>
{
    public override void Configure(EntityBuilder<Pricing> pricing) =>
        pricing.Example(() => SubscriptionsPage.Pricing(new Navigate { Path = "/subscriptions" }));
}

internal sealed class PlanConfiguration : EntityConfiguration<Plan>
{
    public override void Configure(EntityBuilder<Plan> plan) => plan.Field(p => p.Price).Currency("EUR").Min(0);
}
