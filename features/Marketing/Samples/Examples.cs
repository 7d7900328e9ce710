namespace Marketing;

/// <summary>One of each item, for the playground. The sample site uses those that need no picture.</summary>
internal static class Examples
{
    public const string SiteName = "Slow Drum";

    public static Header Header() =>
        new()
        {
            Title = SiteName,
            Links = [Buttons.To("Shop", "/shop"), Buttons.To("Journal", "/blog"), Buttons.To("About", "/about")],
            Buttons = [Buttons.To("Subscribe", "/subscriptions")],
        };

    public static Hero Hero() =>
        new()
        {
            Eyebrow = "Roasted every Tuesday",
            Title = "Good coffee takes its time",
            Description = "We buy a few lots a year, roast them twelve kilos at a time and post them the next morning.",
            Buttons = [Buttons.To("Shop coffee", "/shop"), Buttons.To("How we roast", "/about")],
        };

    public static FeatureGrid FeatureGrid() =>
        new()
        {
            Eyebrow = "How we work",
            Title = "Three things we will not hurry",
            Points =
            [
                new()
                {
                    Symbol = Symbol.Leaf,
                    Title = "Buying",
                    Description = "We go back to the same farms each harvest and agree the price before it is picked.",
                },
                new()
                {
                    Symbol = Symbol.Flame,
                    Title = "Roasting",
                    Description = "Every coffee gets its own curve: light enough to taste the place, never sour.",
                },
                new()
                {
                    Symbol = Symbol.Cup,
                    Title = "Tasting",
                    Description = "Each batch is tasted before it is bagged. If it is not right, it does not leave.",
                },
            ],
        };

    public static Logos Logos() =>
        new()
        {
            Title = "Poured at the best cafés we could make up",
            Brands =
            [
                new() { Name = "Café Nowhere" },
                new() { Name = "Tall Tale" },
                new() { Name = "Figment & Fable" },
                new() { Name = "make-believe" },
                new() { Name = "The Pipe Dream" },
            ],
        };

    public static Statistics Statistics() =>
        new()
        {
            Eyebrow = "The roastery",
            Title = "Small on purpose",
            Description = "One drum, one roast day and a short list of farms. It is all that we can do properly.",
            Figures =
            [
                new() { Value = "12 kg", Label = "in each batch" },
                new() { Value = "11 min", Label = "from green to brown" },
                new() { Value = "7", Label = "farms that we buy from" },
                new() { Value = "24 h", Label = "from the drum to the post" },
            ],
        };

    public static Pricing Pricing() => Pricing(new Navigate { Path = "/subscriptions" });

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

    public static Testimonials Testimonials() =>
        new()
        {
            Eyebrow = "Wholesale",
            Title = "Kind words from imaginary cafés",
            Quotes =
            [
                new()
                {
                    Text = "We set the grinder on Monday and the espresso still tastes the same on Saturday.",
                    Source = "Café Nowhere",
                    Detail = "An imaginary corner café",
                },
                new()
                {
                    Text = "People ask what we have put in the Guji. It is only coffee and water.",
                    Source = "Figment & Fable",
                    Detail = "An imaginary bookshop bar",
                },
                new()
                {
                    Text = "The first decaf that our own staff drink when nobody is looking.",
                    Source = "The Pipe Dream",
                    Detail = "An imaginary station kiosk",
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

    public static CallToAction CallToAction() =>
        new()
        {
            Eyebrow = "Subscriptions",
            Title = "Never run out again",
            Description = "A box through your door each month, with whatever is tasting best.",
            Buttons = [Buttons.To("See the plans", "/subscriptions")],
        };

    public static Newsletter Newsletter() =>
        new()
        {
            Eyebrow = "Newsletter",
            Title = "A letter from the drum",
            Description = "New harvests and one good recipe, once a month.",
            SmallPrint = "This is a sample: the address is stored, and no letter is sent.",
        };

    public static Footer Footer() =>
        new()
        {
            Title = SiteName,
            Description = "Coffee roasted in small batches, and posted the next morning.",
            Menus =
            [
                new() { Title = "Buy", Links = [Buttons.To("Shop", "/shop"), Buttons.To("Plans", "/subscriptions")] },
                new() { Title = "Read", Links = [Buttons.To("Journal", "/blog"), Buttons.To("About", "/about")] },
            ],
            SmallPrint = "Slow Drum is an imaginary roastery. Its cafés, quotes and figures are sample content.",
        };
}
