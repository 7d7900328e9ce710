using System.Net;
using NetVips;

namespace Platform.Tests.Media;

[Trait(Databases.Once, "yes")]
public class ImageTests(ImageTests.Library shared) : IClassFixture<ImageTests.Library>
{
    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task Every_orientation_comes_out_upright()
    {
        using var upright = Image.Thumbnail(Repository.SharedFile("data/exif/Landscape_1.jpg"), 180).CopyMemory();
        for (var orientation = 1; orientation <= 8; orientation++)
        {
            var bytes = File.ReadAllBytes(Repository.SharedFile($"data/exif/Landscape_{orientation}.jpg"));
            var file = await _host.UploadAsync(bytes, "photo.jpg").Created();
            using var served = await _host.ImageAsync(file.Text("url")!);
            using var small = await _host.ImageAsync($"{file.Text("url")}?w=180&q=95");

            Assert.Equal(
                ("1800", "1200", 1800, 1200),
                (file.Text("width"), file.Text("height"), served.Width, served.Height)
            );
            Assert.False(served.Contains("orientation"));
            Assert.InRange((small - upright).Abs().Avg(), 0, 6);
            Assert.InRange((served.ThumbnailImage(180) - upright).Abs().Avg(), 0, 6);
            Assert.InRange((small.Rot180() - upright).Abs().Avg(), 30, 255);
        }
    }

    [Theory]
    [InlineData(".jpg")]
    [InlineData(".png")]
    [InlineData(".webp")]
    [InlineData(".avif")]
    [InlineData(".tif")]
    public async Task A_location_is_served_to_no_one_but_kept_in_the_original(string format)
    {
        var bytes = Pictures.Halves(format, 64, 32, image =>
        {
            image.Set(
                GValue.GStrType,
                "exif-ifd3-GPSMapDatum",
                "Somewhere (Somewhere, ASCII, 10 components, 10 bytes)"
            );
            image.Set(GValue.BlobType, "xmp-data", "<x:xmpmeta>Somewhere</x:xmpmeta>"u8.ToArray());
        });
        Assert.True(Tells(bytes));
        var url = (await _host.UploadAsync(bytes, "home").Created()).Text("url")!;

        Assert.False(Tells(await _host.Http.GetByteArrayAsync(url)));
        Assert.False(Tells(await _host.Http.GetByteArrayAsync($"{url}?w=20")));
        var original = $"/media/originals/{url.Split('/')[2]}";
        Assert.Equal(
            bytes,
            await (
                await _host.GetAsync(original, Uploads.Bearer(_host.AdministratorKey))
            ).Content.ReadAsByteArrayAsync()
        );
        await _host.GetAsync(original).Refused(401);
        await _host.GetAsync($"/media/{url.Split('/')[2]}-original/x").Refused(404);

        using var served = await _host.ImageAsync(url);
        Assert.InRange((served - Image.NewFromBuffer(bytes)).Abs().Max(), 0, format == ".avif" ? 20 : 0);

        static bool Tells(byte[] file) =>
            file.AsSpan().IndexOf("Somewhere"u8) >= 0
            || Image.NewFromBuffer(file).GetFields().Any(field => field.Contains("GPS") || field.Contains("xmp"));
    }

    [Theory]
    [InlineData("w=100", 100, 50, "png")]
    [InlineData("h=20&format=jpg", 40, 20, "jpeg")]
    [InlineData("w=100&h=100&format=webp&q=50&v=3", 100, 50, "webp")]
    [InlineData("w=4096", 400, 200, "png")]
    [InlineData("w=50&h=100&fit=cover", 50, 100, "png")]
    [InlineData("w=1000&h=1000&fit=cover", 200, 200, "png")]
    [InlineData("w=4096&h=1&fit=cover", 400, 1, "png")]
    [InlineData("w=30&h=300&fit=fill", 30, 300, "png")]
    [InlineData("w=64&format=avif", 64, 32, "avif")]
    public async Task A_transform_gives_its_size_and_format(string query, int width, int height, string format)
    {
        using var response = await _host.GetAsync($"{shared.Url}?{query}");

        using var image = Image.NewFromBuffer(await response.Content.ReadAsByteArrayAsync());
        Assert.Equal(
            (width, height, $"image/{format}"),
            (image.Width, image.Height, response.Content.Headers.ContentType!.MediaType)
        );
        Assert.StartsWith(format == "avif" ? "heif" : format, (string)image.Get("vips-loader"));
    }

    [Theory]
    [InlineData("w=100000", "1 to 4096")]
    [InlineData("h=-1", "1 to 4096")]
    [InlineData("w=1e3", "1 to 4096")]
    [InlineData("w=10&q=101", "1 to 100")]
    [InlineData("format=svg", "jpeg, png, webp")]
    [InlineData("w=10&fit=zoom", "inside, cover, fill")]
    public async Task An_absurd_transform_is_refused_and_leaves_nothing(string query, string message)
    {
        var before = _host.MediaFiles().Length;

        await _host.GetAsync($"{shared.Url}?{query}").Refused(400, message);

        Assert.Equal(before, _host.MediaFiles().Length);
    }

    [Fact]
    public async Task A_crop_follows_the_focal_point_and_so_does_its_tag()
    {
        var file = await _host.UploadAsync(Pictures.Halves(".png"), "halves.png").Created();
        var crop = $"{file.Text("url")}?w=50&h=50&fit=cover";
        var tag = (await _host.GetAsync(crop)).Headers.ETag!.ToString();
        Assert.Equal(HttpStatusCode.NotModified, (await _host.GetAsync(crop, ("If-None-Match", tag))).StatusCode);
        Assert.InRange((await _host.ImageAsync(crop)).Avg(), 120, 135);

        var updated = await _host.UpdateAsync("MediaFile", file.Text("id")!, "{ focalX: 0.95 }", "blur").Value();

        Assert.InRange((await _host.ImageAsync(crop)).Avg(), 250, 255);
        Assert.Equal(HttpStatusCode.OK, (await _host.GetAsync(crop, ("If-None-Match", tag))).StatusCode);
        using var blur = Image.NewFromBuffer(
            Convert.FromBase64String(updated.Text("blur")!["data:image/webp;base64,".Length..])
        );
        Assert.Equal((16, 8), (blur.Width, blur.Height));
    }

    [Fact]
    public async Task Simultaneous_requests_make_an_image_once_and_the_cache_keeps_to_its_size()
    {
        var log = new LogRecorder("Platform.Media");
        await using var host = await Databases.StartAsync(options =>
            log.AddTo(options.AddMedia().Set("Platform:Media:CacheMegabytes", "1"))
        );
        var url = (await host.UploadAsync(Pictures.Noise(".png", 600), "noise.png").Created()).Text("url");

        var answers = await Task.WhenAll(
            Enumerable.Range(0, 16).Select(_ => host.Http.GetByteArrayAsync($"{url}?w=599"))
        );
        await host.RestartAsync();
        Assert.All(answers.Append(await host.Http.GetByteArrayAsync($"{url}?w=599")), answer =>
            Assert.Equal(answers[0], answer)
        );
        Assert.Single(log.Lines);

        for (var width = 590; width < 596; width++)
        {
            await host.Http.GetByteArrayAsync($"{url}?w={width}");
            await host.Http.GetByteArrayAsync($"{url}?w=599");
        }

        Assert.Equal(7, log.Lines.Count);
        Assert.InRange(host.MediaFiles("cache").Sum(file => file.Length), 500_000, 1024 * 1024);
    }

    public sealed class Library : SharedHost
    {
        public string Url { get; private set; } = "";

        protected override void Configure(TestHostOptions options) => options.AddMedia();

        protected override async Task FillAsync() =>
            Url = (await Host.UploadAsync(Pictures.Halves(".png"), "halves.png").Created()).Text("url")!;
    }
}
