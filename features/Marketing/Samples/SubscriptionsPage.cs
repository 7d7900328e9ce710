namespace Marketing;

/// <summary>The sample page that sells subscriptions.</summary>
internal static class SubscriptionsPage
{
    public static Route Make(SiteParts parts, Ref<Route> checkout) =>
        new()
        {
            Title = "Subscriptions",
            Path = "/subscriptions",
            Description = "Fresh coffee through your door each month.",
            Category = parts.ShopCategory,
            Regions = parts.Around(
                new Hero
                {
                    Eyebrow = "Subscriptions",
                    Title = "Fresh coffee, on repeat",
                    Description =
                        "Tell us how much you drink. We pick what is tasting best and post it the day after it is roasted.",
                    Image = parts.Picture("tasting-box"),
                    Layout = new SplitLayout { ImageSide = Side.Start },
                },
                Pricing(new OpenDialog { Route = checkout }),
                HowItWorks(),
                Faq()
            ),
        };

    public static Pricing Pricing(IAction choose) =>
        new()
        {
            Eyebrow = "Plans",
            Title = "How much do you drink?",
            Description = "Postage is included. Skip a month or stop whenever you like.",
            Plans =
            [
                new()
                {
                    Title = "Weekender",
                    Description = "For slow Saturdays and Sundays.",
                    Price = 12,
                    Period = "a month",
                    Benefits = ["One bag of 250 g", "About 16 cups", "A recipe card with each coffee"],
                    Buttons = [Buttons.Running("Choose Weekender", choose)],
                },
                new()
                {
                    Title = "Daily",
                    Description = "For a cup every morning.",
                    Price = 22,
                    Period = "a month",
                    Badge = "Our pick",
                    Benefits = ["Two bags of 250 g", "About 33 cups", "Two origins to compare", "New harvests first"],
                    Buttons = [Buttons.Running("Choose Daily", choose)],
                },
                new()
                {
                    Title = "Household",
                    Description = "For a kitchen that never closes.",
                    Price = 39,
                    Period = "a month",
                    Benefits =
                    [
                        "Four bags of 250 g",
                        "About 66 cups",
                        "Filter, espresso or both",
                        "Free filter papers",
                    ],
                    Buttons = [Buttons.Running("Choose Household", choose)],
                },
            ],
        };

    public static Faq Faq() =>
        new()
        {
            Eyebrow = "Questions",
            Title = "Before you ask",
            Description = "What people want to know before their first box.",
            Questions =
            [
                new()
                {
                    Title = "When does my coffee arrive?",
                    Answer = "We roast on Tuesday and post on Wednesday, so most boxes arrive by Friday.",
                },
                new()
                {
                    Title = "Can you grind it for me?",
                    Answer = "Yes, for filter, espresso or a press. Whole beans keep their aroma for much longer.",
                },
                new()
                {
                    Title = "How long does a bag keep?",
                    Answer = "It is at its best for six weeks. Keep it closed, somewhere cool, and out of the fridge.",
                },
                new()
                {
                    Title = "Can I skip a month?",
                    Answer = "As often as you like. Tell us by the Sunday before roast day and you pay nothing.",
                },
            ],
        };

    private static FeatureGrid HowItWorks() =>
        new()
        {
            Eyebrow = "How it works",
            Title = "A box that fits your month",
            Points =
            [
                new()
                {
                    Symbol = Symbol.Scales,
                    Title = "Pick a size",
                    Description = "One bag, two or four. Change it when your habits do.",
                },
                new()
                {
                    Symbol = Symbol.Flame,
                    Title = "We roast to order",
                    Description = "Nothing waits on a shelf. Your bags are filled on roast day.",
                },
                new()
                {
                    Symbol = Symbol.Parcel,
                    Title = "It fits the letterbox",
                    Description = "Flat paper boxes, so nobody has to stay at home for them.",
                },
                new()
                {
                    Symbol = Symbol.Calendar,
                    Title = "Pause at any time",
                    Description = "Going away, or behind on your drinking? Skip a month.",
                },
            ],
            Layout = new SideHeadingLayout(),
            Modifiers = [new ThemeModifier()],
        };
}
