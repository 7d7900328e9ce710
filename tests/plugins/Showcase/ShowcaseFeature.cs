using Platform;

namespace Showcase;

public sealed class ShowcaseFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature
            .Description("Every kind of field, for tests.")
            .Icon("flask")
            .Extend<Contact>(contact => contact.Field(c => c.Email).Email())
            .Extend<Quote>(quote => quote.Field(q => q.Text).Localized())
            .Extend<Columns>(columns => columns.Blocks(c => c.Items).Allow<Quote>().Allow<Figure>().Allow<Columns>());
}

[Document("showcase.settings", Singleton = true)]
public sealed class Settings
{
    public required string SiteName { get; init; }
    public string? Tagline { get; init; }
}
