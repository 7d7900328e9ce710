using Showcase;

namespace Platform.Tests.Media;

public class AttachmentTests
{
    private const string Submit =
        "mutation($data: JSON!, $key: String) { submitForm(name: \"showcase.claim\", data: $data, key: $key) { id } }";

    [Fact]
    public async Task An_attachment_is_private_belongs_to_one_submission_and_goes_with_it()
    {
        var clock = Hosts.NewClock();
        await using var host = await StartAsync(options => options.Use(clock));
        var photo = await AttachAsync(host, "photo", Pictures.Svg).Created();
        var unsent = await AttachAsync(host, "documents", "late"u8.ToArray()).Created();
        var renamed = photo.DeepClone();
        renamed["name"] = "other.exe";

        await host.AnonymousAsync(Submit, new { data = new { subject = "S", photo = renamed } })
            .FailsAt("photo:upload");
        await host.AnonymousAsync(Submit, new { data = new { subject = "S", photo = unsent } }).FailsAt("photo:accept");
        await host.AnonymousAsync(Submit, new { data = new { photo } }).FailsAt("subject:required");
        var id = await host.AnonymousAsync(Submit, new { data = new { subject = "S", photo }, key = "once" }).Id();
        Assert.Equal(
            id,
            await host.AnonymousAsync(Submit, new { data = new { subject = "S", photo }, key = "once" }).Id()
        );
        await host.AnonymousAsync(Submit, new { data = new { subject = "Again", photo } }).FailsAt("photo:upload");

        clock.Advance(TimeSpan.FromHours(24));
        await host.RunDueJobsAsync();
        await host.AnonymousAsync(Submit, new { data = new { subject = "S", documents = new[] { unsent } } })
            .FailsAt("documents.0:upload");
        Assert.Equal(photo.Text("id"), Assert.Single(host.MediaFiles()).Name);

        var address = $"/media/attachments/showcase.claim/{id}/{photo.Text("id")}";
        using var download = await host.GetAsync(address, Uploads.Bearer(await host.KeyForAsync("viewer")));
        Assert.Equal(Pictures.Svg, await download.Content.ReadAsByteArrayAsync());
        Assert.Equal(
            ("attachment", true),
            (download.Content.Headers.ContentDisposition!.DispositionType, download.Headers.CacheControl!.NoStore)
        );
        await host.GetAsync(address).Refused(401);
        await host.GetAsync($"/media/{photo.Text("id")}/a.svg").Refused(404);
        await host.GetAsync(
                address,
                Uploads.Bearer(await host.KeyWithAsync("""[{ type: "media.file", operations: [READ] }]"""))
            )
            .Refused(403);
        await host.GetAsync(
                address,
                Uploads.Bearer(
                    await host.KeyWithAsync(
                        """[{ type: "showcase.claim", operations: [READ], hiddenFields: ["photo"] }]"""
                    )
                )
            )
            .Refused(404);
        await host.SendAsync("{ mediaFiles { totalCount } }").Is("{'totalCount':0}");

        await host.SendAsync($$"""mutation { deleteShowcaseClaim(id: "{{id}}") purgeShowcaseClaim(id: "{{id}}") }""")
            .Data();
        await host.RunDueJobsAsync();
        Assert.Empty(host.MediaFiles());
    }

    [Fact]
    public async Task An_upload_must_suit_its_field_and_the_limits()
    {
        await using var host = await StartAsync(options =>
            options.Set("Platform:Limits:AttachmentMegabytes", "1").Set("Platform:Limits:SubmissionsPerMinute", "2")
        );

        await AttachAsync(host, "subject", Pictures.Svg).Refused(400, "takes no file");
        await host.UploadAsAsync(null, "/media/attachments?form=media.file&field=name", Pictures.Svg, "a")
            .Refused(400, "no stand-alone form");
        await AttachAsync(host, "photo", "words"u8.ToArray())
            .Refused(400, "This takes image/*, and the file is text/plain");
        await AttachAsync(host, "documents", new byte[(1024 * 1024) + 1]).Refused(413, "at most 1 MB");
        await AttachAsync(host, "photo", Pictures.Svg).Refused(429);

        Assert.Empty(host.MediaFiles());
    }

    private static Task<TestHost> StartAsync(Action<TestHostOptions> configure) =>
        Databases.StartAsync(options => configure(options.AddFeature<ShowcaseFeature>().AddMedia()));

    private static Task<HttpResponseMessage> AttachAsync(TestHost host, string field, byte[] bytes) =>
        host.UploadAsAsync(null, $"/media/attachments?form=showcase.claim&field={field}", bytes, "scan");
}
