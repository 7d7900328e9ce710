namespace Platform.Tests.Pages;

[Trait(Databases.Once, "yes")]
public class PageMistakeTests
{
    private static readonly Lazy<Task<StartupException>> Failure = new(() =>
        Assert.ThrowsAsync<StartupException>(() =>
            Databases.StartAsync(options =>
                options
                    .AddFeature<Faulty>()
                    .Set("Platform:DisabledFeatures", "nothing")
                    .Set("Platform:Site:Url", "example.com")
            )
        )
    );

    [Theory]
    [InlineData("type faulty.note, field layout: The type has layouts, which need this name")]
    [InlineData("type faulty.stray: It is a layout, but of no content type")]
    [InlineData("Its path names 'slug'")]
    [InlineData("field file: An attachment belongs to a stand-alone form")]
    [InlineData("field layout: It accepts kinds of file, but holds no file")]
    [InlineData("'pdf' is no media type")]
    [InlineData("field layout: It is a link, but not a reference")]
    [InlineData("type faulty.secret: A block of rich text cannot hold a password")]
    [InlineData("Mark the interface with [BlockFamily]")]
    [InlineData("DisabledFeatures names 'nothing'")]
    [InlineData("Platform:Site:Url is 'example.com'")]
    public async Task Each_mistake_is_reported_at_the_start(string message) =>
        Assert.Contains(message, (await Failure.Value).Message);

    private sealed class Faulty : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Note>(note => note.ShownAt("/notes/{slug}").Field(n => n.Layout).AsLink());

        [Document("faulty.note")]
        public sealed class Note
        {
            [Accept("pdf")]
            public string? Layout { get; init; }

            public Attachment? File { get; init; }

            public IDisposable? Part { get; init; }
        }

        [ContentObject("faulty.wide")]
        public sealed class Wide : ILayout<Note>;

        [ContentObject("faulty.stray")]
        public sealed class Stray : ILayout<Uri>;

        [ContentObject("faulty.secret")]
        public sealed class Secret : IRichTextBlock
        {
            public Password? Word { get; init; }

            public Html ToHtml() => Html.Empty;
        }
    }
}
