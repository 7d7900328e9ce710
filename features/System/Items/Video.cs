namespace Pages;

/// <summary>A video from the library, or from somewhere else.</summary>
[ContentObject("system.video", Icon = "video"), Description("A video from the library, YouTube, Vimeo or an address.")]
public sealed class Video : PageItem
{
    [Localized]
    public string? Title { get; init; }

    [Accept("video/*")]
    public Ref<MediaFile>? File { get; init; }

    [Url, Display(Name = "Address", Description = "Of a video file, or of a page on YouTube or Vimeo.")]
    public string? Url { get; init; }

    [Accept("image/*"), Description("Shown until it plays.")]
    public Ref<MediaFile>? Poster { get; init; }

    [Description("It then starts without sound.")]
    public bool Autoplay { get; init; }

    public bool Loop { get; init; }
}

internal sealed class VideoConfiguration : EntityConfiguration<Video>
{
    public override void Configure(EntityBuilder<Video> video) =>
        video.When(v => v.File == null).Show(v => v.Url).Require(v => v.Url);
}
