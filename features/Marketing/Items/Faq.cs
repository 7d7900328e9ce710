namespace Marketing;

/// <summary>Questions that open to show their answers.</summary>
[ContentObject("marketing.faq", Icon = "help"), Description("Questions that open to show their answers.")]
public sealed class Faq : HeadedItem
{
    public IReadOnlyList<Question> Questions { get; init; } = [];

    public ILayout<Faq>? Layout { get; init; }
}

/// <summary>One question of a <see cref="Faq"/>.</summary>
[ContentObject("marketing.question")]
public sealed class Question
{
    [Localized, Display(Name = "Question")]
    public required string Title { get; init; }

    [Localized, DataType(DataType.MultilineText)]
    public required string Answer { get; init; }
}

internal sealed class FaqConfiguration : EntityConfiguration<Faq>
{
    public override void Configure(EntityBuilder<Faq> faq) =>
        faq.Label("FAQ").DefaultLayout<SideHeadingLayout>().Example(SubscriptionsPage.Faq);
}
