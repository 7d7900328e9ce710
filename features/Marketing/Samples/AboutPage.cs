using System.Text.Json;

namespace Marketing;

/// <summary>The sample page that is made of System's own items, actions and conditions.</summary>
internal static class AboutPage
{
    private const string Callout = """
        {
          "_type": "system.callout",
          "title": "Order by Sunday night",
          "text": "We roast only what has been ordered, so anything later waits for the next Tuesday.",
          "tone": "INFO"
        }
        """;

    public static Route Make(SiteParts parts, Ref<Route> hours, Ref<Route> brewCard) =>
        new()
        {
            Title = "About",
            Path = "/about",
            Description = "One drum, one roast day and a short list of farms.",
            Category = parts.RoasteryCategory,
            Regions = parts.Around(
                new Hero
                {
                    Eyebrow = "About",
                    Title = "One drum, turning slowly",
                    Description = "We are a roastery the size of a garage, because it used to be one.",
                    Image = parts.Picture("roaster"),
                    Buttons = [Buttons.Running("Opening hours", new OpenDialog { Route = hours })],
                },
                new TextItem { Body = Story() },
                new Divider(),
                Journey(parts),
                ThingsToTry(hours, brewCard),
                Classes(parts),
                Promises(parts),
                SmallPrint(),
                Suggestion()
            ),
        };

    private static RichText Story()
    {
        JsonElement[] blocks = [.. Resources.Markdown("story").Json.EnumerateArray(), JsonElement.Parse(Callout)];
        return RichText.FromJson(JsonSerializer.SerializeToElement(blocks));
    }

    private static Group Journey(SiteParts parts) =>
        new()
        {
            Title = "From cherry to cup",
            Description = "Nine months pass between the picking and your kitchen.",
            Items =
            [
                Illustrated("Picked", "By hand, and only when the cherry is deep red.", parts.Picture("harvest")),
                Illustrated("Dried", "With the fruit on or off, for two to four weeks.", parts.Picture("processing")),
                Illustrated("Bagged", "On roast day, in paper that can be recycled.", parts.Picture("bags")),
            ],
            Layout = new GridLayout(),
        };

    private static Group ThingsToTry(Ref<Route> hours, Ref<Route> brewCard) =>
        new()
        {
            Title = "Make yourself at home",
            Description = "Each of these buttons runs steps that an editor chose.",
            Items =
            [
                WithButton(
                    "Drop in",
                    "The bar is open four days a week.",
                    "See the hours",
                    new OpenDialog { Route = hours }
                ),
                WithButton(
                    "Take a card",
                    "Our ratios, small enough for the fridge.",
                    "Open the brew card",
                    new OpenDrawer { Route = brewCard }
                ),
                WithButton(
                    "Ring the bell",
                    "We cannot hear much over the drum.",
                    "Ring",
                    new Toast { Message = "Coming! The kettle is on.", Tone = NoticeTone.Success }
                ),
                WithButton("Mind the lights", "Some like it darker than others.", "Flip the switch", new ToggleTheme()),
            ],
            Layout = new GridLayout { Columns = 4 },
            Modifiers = [new ThemeModifier()],
        };

    private static Group Classes(SiteParts parts) =>
        new()
        {
            Title = "Saturday classes",
            Description = "An hour at the bar, with six places in each.",
            Items =
            [
                Illustrated("Filter from scratch", "One recipe, poured until it is yours.", parts.Picture("pour-over")),
                Illustrated("Espresso at home", "Dose, yield and time, one by one.", parts.Picture("espresso-rest")),
                Illustrated("Know your grinder", "Bring it along, and we will tune it.", parts.Picture("grinders")),
                Illustrated("Coffee on ice", "Three cold drinks for warm days.", parts.Picture("iced")),
                Illustrated("A water tasting", "More surprising than it sounds.", parts.Picture("water")),
            ],
            Layout = new CarouselLayout(),
        };

    private static Group Promises(SiteParts parts) =>
        new()
        {
            Title = "Two promises",
            Items =
            [
                new Card
                {
                    Title = "You will know where it grew",
                    Description =
                        "Every bag names its farm, its harvest and the day that we roasted it. If we cannot tell you those, we do not buy the coffee.",
                    Image = parts.Picture("harvest"),
                    Buttons = [Buttons.To("Read the journal", "/blog")],
                    Layout = new SideBySideLayout(),
                },
                new Card
                {
                    Title = "You will like it, or we swap it",
                    Description =
                        "Tell us how you brewed it and what you tasted. We will suggest one change, and send another bag if that does not help.",
                    Image = parts.Picture("pour-over"),
                    Buttons = [Buttons.To("Find your coffee", "/shop")],
                    Layout = new SideBySideLayout { ImageSide = Side.End },
                },
            ],
            Layout = new ListLayout(),
        };

    private static Accordion SmallPrint() =>
        new()
        {
            Title = "Good to know",
            Panels =
            [
                Panel(
                    "Postage",
                    "Free from **€30**, and with every [subscription](/subscriptions). Otherwise it is €3.90."
                ),
                Panel("Refills", "Bring a clean jar to the bar, and any coffee costs a tenth less."),
                Panel("Chaff and sacks", "Both are free to gardeners. Come early on a Wednesday."),
            ],
        };

    private static ConditionalItem Suggestion() =>
        new()
        {
            Cases =
            [
                new ItemCase
                {
                    When = new ThemeCondition { Theme = Theme.Dark },
                    Items =
                    [
                        Recommending(
                            "Reading with the lights off?",
                            "Then it may be an hour for the decaf.",
                            "COF-DEC-250"
                        ),
                    ],
                },
            ],
            Otherwise =
            [
                Recommending("Reading by daylight?", "Then there is time for a pot of the Guji.", "COF-GUJ-250"),
            ],
        };

    private static CallToAction Recommending(string title, string description, string skuId) =>
        new()
        {
            Title = title,
            Description = description,
            Buttons = [Buttons.To("Have a look", $"/shop/{skuId}")],
            Layout = new CenteredLayout(),
        };

    private static Card Illustrated(string title, string description, Ref<MediaFile> image) =>
        new()
        {
            Title = title,
            Description = description,
            Image = image,
        };

    private static Card WithButton(string title, string description, string label, IAction action) =>
        new()
        {
            Title = title,
            Description = description,
            Buttons = [Buttons.Running(label, action)],
        };

    private static AccordionPanel Panel(string title, string markdown) =>
        new() { Title = title, Items = [new TextItem { Body = RichText.FromMarkdown(markdown) }] };
}
