namespace Marketing;

/// <summary>Marketing's items on the sample home page, in one language. They are also the playground's examples.</summary>
internal sealed class HomeItems(bool isGerman)
{
    public const string SiteName = "Slow Drum";

    public static HomeItems English { get; } = new(isGerman: false);

    public static HomeItems German { get; } = new(isGerman: true);

    public string Say(string english, string german) => isGerman ? german : english;

    public Header Header(Ref<MediaFile>? logo = null) =>
        new()
        {
            Title = SiteName,
            Logo = logo,
            Links =
            [
                Buttons.To("Shop", "/shop"),
                Buttons.To("Journal", "/blog"),
                Buttons.To(Say("About", "Über uns"), "/about"),
            ],
            Buttons = [Buttons.To(Say("Subscribe", "Abonnieren"), "/subscriptions")],
        };

    public Hero Hero(Ref<MediaFile>? image = null) =>
        new()
        {
            Eyebrow = Say("Roasted every Tuesday", "Jeden Dienstag geröstet"),
            Title = Say("Good coffee takes its time", "Guter Kaffee braucht seine Zeit"),
            Description = Say(
                "We buy a few lots a year, roast them twelve kilos at a time and post them the next morning.",
                "Wir kaufen wenige Partien im Jahr, rösten je zwölf Kilo und verschicken sie am nächsten Morgen."
            ),
            Image = image,
            Buttons =
            [
                Buttons.To(Say("Shop coffee", "Kaffee kaufen"), "/shop"),
                Buttons.To(Say("How we roast", "So rösten wir"), "/about"),
            ],
        };

    public Logos Logos() =>
        new()
        {
            Title = Say(
                "Poured at the best cafés we could make up",
                "Ausgeschenkt in den besten Cafés, die wir erfinden konnten"
            ),
            Brands =
            [
                new() { Name = "Café Nowhere" },
                new() { Name = "Tall Tale" },
                new() { Name = "Figment & Fable" },
                new() { Name = "make-believe" },
                new() { Name = "The Pipe Dream" },
            ],
        };

    public FeatureGrid FeatureGrid() =>
        new()
        {
            Eyebrow = Say("How we work", "So arbeiten wir"),
            Title = Say("Three things we will not hurry", "Drei Dinge, die wir nie überstürzen"),
            Points =
            [
                new()
                {
                    Symbol = Symbol.Leaf,
                    Title = Say("Buying", "Einkaufen"),
                    Description = Say(
                        "We go back to the same farms each harvest and agree the price before it is picked.",
                        "Wir kaufen jedes Jahr bei denselben Farmen und vereinbaren den Preis vor der Ernte."
                    ),
                },
                new()
                {
                    Symbol = Symbol.Flame,
                    Title = Say("Roasting", "Rösten"),
                    Description = Say(
                        "Every coffee gets its own curve: light enough to taste the place, never sour.",
                        "Jeder Kaffee hat sein eigenes Profil: hell genug für seine Herkunft, nie sauer."
                    ),
                },
                new()
                {
                    Symbol = Symbol.Cup,
                    Title = Say("Tasting", "Verkosten"),
                    Description = Say(
                        "Each batch is tasted before it is bagged. If it is not right, it does not leave.",
                        "Wir probieren jede Charge vor dem Abfüllen. Was nicht stimmt, bleibt hier."
                    ),
                },
            ],
        };

    public Statistics Statistics() =>
        new()
        {
            Eyebrow = Say("The roastery", "Die Rösterei"),
            Title = Say("Small on purpose", "Mit Absicht klein"),
            Description = Say(
                "One drum, one roast day and a short list of farms. It is all that we can do properly.",
                "Eine Trommel, ein Rösttag und wenige Farmen. Mehr schaffen wir nicht mit Sorgfalt."
            ),
            Figures =
            [
                new() { Value = "12 kg", Label = Say("in each batch", "pro Charge") },
                new() { Value = "11 min", Label = Say("from green to brown", "von Grün zu Braun") },
                new() { Value = "7", Label = Say("farms that we buy from", "Farmen, bei denen wir kaufen") },
                new() { Value = "24 h", Label = Say("from the drum to the post", "von der Trommel zur Post") },
            ],
            Modifiers = [new ThemeModifier()],
        };

    public Testimonials Testimonials() =>
        new()
        {
            Eyebrow = Say("Wholesale", "Für Cafés"),
            Title = Say("Kind words from imaginary cafés", "Lob aus erfundenen Cafés"),
            Quotes =
            [
                new()
                {
                    Text = Say(
                        "We set the grinder on Monday and the espresso still tastes the same on Saturday.",
                        "Wir stellen die Mühle am Montag ein, und am Samstag schmeckt der Espresso noch genauso."
                    ),
                    Source = "Café Nowhere",
                    Detail = Say("An imaginary corner café", "Ein erfundenes Eckcafé"),
                },
                new()
                {
                    Text = Say(
                        "People ask what we have put in the Guji. It is only coffee and water.",
                        "Die Gäste fragen, was wir in den Guji tun. Es ist nur Kaffee und Wasser."
                    ),
                    Source = "Figment & Fable",
                    Detail = Say("An imaginary bookshop bar", "Ein erfundenes Buchcafé"),
                },
                new()
                {
                    Text = Say(
                        "The first decaf that our own staff drink when nobody is looking.",
                        "Der erste Koffeinfreie, den unser Team auch trinkt, wenn niemand zusieht."
                    ),
                    Source = "The Pipe Dream",
                    Detail = Say("An imaginary station kiosk", "Ein erfundener Bahnhofskiosk"),
                },
            ],
        };

    public CallToAction CallToAction(Ref<MediaFile>? image = null) =>
        new()
        {
            Eyebrow = Say("Subscriptions", "Abos"),
            Title = Say("Never run out again", "Nie wieder ohne Kaffee"),
            Description = Say(
                "A box through your door each month, with whatever is tasting best.",
                "Jeden Monat ein Päckchen mit dem, was gerade am besten schmeckt."
            ),
            Image = image,
            Buttons = [Buttons.To(Say("See the plans", "Abos ansehen"), "/subscriptions")],
        };

    public Newsletter Newsletter() =>
        new()
        {
            Eyebrow = "Newsletter",
            Title = Say("A letter from the drum", "Post von der Trommel"),
            Description = Say(
                "New harvests and one good recipe, once a month.",
                "Neue Ernten und ein gutes Rezept, einmal im Monat."
            ),
            SmallPrint = Say(
                "This is a sample: the address is stored, and no letter is sent.",
                "Dies ist ein Beispiel: Die Adresse wird gespeichert, Post kommt keine."
            ),
        };

    public Footer Footer(Ref<MediaFile>? logo = null) =>
        new()
        {
            Title = SiteName,
            Logo = logo,
            Description = Say(
                "Coffee roasted in small batches, and posted the next morning.",
                "Kaffee, in kleinen Chargen geröstet und am nächsten Morgen verschickt."
            ),
            Menus =
            [
                new()
                {
                    Title = Say("Buy", "Kaufen"),
                    Links =
                    [
                        Buttons.To(Say("Coffee and kit", "Kaffee und Zubehör"), "/shop"),
                        Buttons.To(Say("Subscriptions", "Abos"), "/subscriptions"),
                    ],
                },
                new()
                {
                    Title = Say("Read", "Lesen"),
                    Links = [Buttons.To("Journal", "/blog"), Buttons.To(Say("Brew card", "Brühkarte"), "/brew-card")],
                },
                new()
                {
                    Title = Say("Visit", "Besuchen"),
                    Links =
                    [
                        Buttons.To(Say("About", "Über uns"), "/about"),
                        Buttons.To(Say("Opening hours", "Öffnungszeiten"), "/visit"),
                    ],
                },
            ],
            SmallPrint = Say(
                "Slow Drum is an imaginary roastery. Its cafés, quotes and figures are sample content.",
                "Slow Drum ist eine erfundene Rösterei. Cafés, Zitate und Zahlen sind Beispielinhalte."
            ),
        };
}
