using System.Net;
using System.Text;

namespace Platform.Tests.Media;

public class LibraryTests(LibraryTests.Small shared) : IClassFixture<LibraryTests.Small>
{
    private readonly TestHost _host = shared.Host;

    public static TheoryData<string, int, string> Unfit =>
        new()
        {
            { ".jpg", 400, "cut short" },
            { ".png", 400, "cut short" },
            { ".webp", 400, "cut short" },
            { ".gif", 400, "cut short" },
            { "animation.gif", 400, "cut short" },
            { "animation.webp", 400, "cut short" },
            { "pixels", 413, "at most 1 megapixels" },
            { "bytes", 413, "at most 1 MB" },
            { "empty", 400, "empty" },
            { "heic", 400, "Save it as JPEG" },
        };

    [Theory]
    [MemberData(nameof(Unfit))]
    public async Task An_unfit_file_is_refused_and_leaves_nothing(string kind, int status, string message)
    {
        var bytes = kind switch
        {
            "pixels" => Pictures.Halves(".png", 1001, 1000),
            "bytes" => new byte[(1024 * 1024) + 1],
            "empty" => [],
            "heic" => "\0\0\0\u0018ftypheic\0\0\0\0mif1heic"u8.ToArray(),
            [not '.', ..] => Pictures.Noise(Path.GetExtension(kind) + "[page_height=30]", 300)[..^2000],
            _ => Pictures.Noise(kind, 300)[..^2000],
        };
        var before = (_host.MediaFiles().Length, await _host.StoredStateAsync());

        await _host.UploadAsync(bytes, "photo.jpg").Refused(status, message);

        Assert.Equal(before, (_host.MediaFiles().Length, await _host.StoredStateAsync()));
    }

    [Fact]
    public async Task An_upload_needs_the_right_a_file_and_a_folder_that_exists()
    {
        var before = _host.MediaFiles().Length;
        using var json = new HttpRequestMessage(HttpMethod.Post, "/media") { Content = new StringContent("{}") };
        json.Headers.Authorization = new("Bearer", _host.AdministratorKey);
        using var two = new HttpRequestMessage(HttpMethod.Post, "/media")
        {
            Content = new MultipartFormDataContent
            {
                { new StringContent("a"), "file", "a.txt" },
                { new StringContent("b"), "file", "b.txt" },
            },
        };
        two.Headers.Authorization = json.Headers.Authorization;

        await _host.UploadAsAsync(null, "/media", Pictures.Svg, "a.svg").Refused(401);
        await _host.UploadAsAsync(await _host.KeyForAsync("viewer"), "/media", Pictures.Svg, "a.svg").Refused(403);
        await _host.UploadAsync(Pictures.Svg, "a.svg", "?folder=0000000000000").Refused(400, "no media.folder");
        await _host.Http.SendAsync(json).Refused(400, "multipart/form-data");
        await _host.Http.SendAsync(two).Refused(400, "exactly one file");
        await _host
            .SendAsync("""mutation { createMediaFile(data: { name: "a" }) { id } }""")
            .Fails("VALIDATION", "createMediaFile");

        Assert.Equal(before, _host.MediaFiles().Length);
    }

    [Theory]
    [InlineData("<html><script>alert(1)</script>", "page.png", "text/plain", "page.png", "attachment")]
    [InlineData(
        "\uFEFF<?xml version=\"1.0\" encoding=\"windows-1252\"?><!-- x --><svg onload=\"x()\"/>",
        "logo.txt",
        "image/svg+xml",
        "logo.svg",
        "inline"
    )]
    [InlineData("%PDF-1.7", "..\\..\\a/\"b\";\r\n<i>\u202E é.html", "application/pdf", "\"b\";<i> é.pdf", "inline")]
    [InlineData("MZ\0\0", "..", "application/octet-stream", "file", "attachment")]
    [InlineData("\n<?xml version=\"1.0\"?><svg/>", "Plan v1.2", "image/svg+xml", "Plan v1.2.svg", "inline")]
    public async Task A_files_type_comes_from_its_bytes_and_its_name_stays_text(
        string content,
        string given,
        string type,
        string name,
        string disposition
    )
    {
        var file = await _host.UploadAsync(Encoding.UTF8.GetBytes(content), given).Created();

        using var served = await _host.GetAsync($"{file.Text("url")}?w=10");

        Assert.Equal((type, name), (file.Text("contentType"), file.Text("name")));
        var headers = served.Content.Headers;
        Assert.Equal(
            (type, disposition, name),
            (
                headers.ContentType!.MediaType,
                headers.ContentDisposition!.DispositionType,
                headers.ContentDisposition.FileNameStar
            )
        );
        Assert.Equal("nosniff", served.Headers.GetValues("X-Content-Type-Options").Single());
        Assert.Equal(type != "application/pdf", served.Headers.ToString().Contains("sandbox"));
        Assert.Equal(Encoding.UTF8.GetBytes(content), await served.Content.ReadAsByteArrayAsync());
    }

    [Fact]
    public async Task A_file_is_served_in_ranges_until_it_is_deleted_and_is_gone_once_purged()
    {
        var before = _host.MediaFiles().Length;
        var bytes = Pictures.Halves(".png[keep=none]");
        var file = await _host.UploadAsync(bytes, "a.png").Created();
        var (id, url) = (file.Text("id"), file.Text("url")!);
        await _host.Http.GetByteArrayAsync($"{url}?w=10");

        using var part = await _host.GetAsync(url, ("Range", "bytes=1-3"));
        Assert.Equal((HttpStatusCode.PartialContent, "PNG"), (part.StatusCode, await part.Content.ReadAsStringAsync()));
        Assert.Equal(
            HttpStatusCode.NotModified,
            (await _host.GetAsync(url, ("If-None-Match", part.Headers.ETag!.Tag))).StatusCode
        );
        Assert.Equal(
            HttpStatusCode.RequestedRangeNotSatisfiable,
            (await _host.GetAsync(url, ("Range", "bytes=999999-"))).StatusCode
        );

        await RunAsync("delete");
        await _host.GetAsync($"{url}?w=10").Refused(404);
        await RunAsync("restore", "{ id }");
        Assert.Equal(before + 2, _host.MediaFiles().Length);
        await _host.Http.GetByteArrayAsync(url);

        await RunAsync("delete");
        await RunAsync("purge");
        Assert.Equal(before, _host.MediaFiles().Length);

        async Task RunAsync(string verb, string select = "")
        {
            await _host.SendAsync($$"""mutation { {{verb}}MediaFile(id: "{{id}}") {{select}} }""").Data();
            await _host.RunDueJobsAsync();
        }
    }

    [Fact]
    public async Task Anyone_reads_a_file_through_a_reference_but_cannot_list_the_library()
    {
        var folder = await _host.CreateAsync("MediaFolder", """{ name: "Unreleased" }""");
        var image = await _host.UploadAsync(Pictures.Svg, "cup.svg", $"?folder={folder}").Created();
        var text = await _host.UploadAsync("words"u8.ToArray(), "a.txt").Created();
        var id = image.Text("id")!;
        await _host.UpdateAsync("MediaFile", id, """{ alt: "Eine Tasse" }""", more: "locale: \"de\"").Data();
        var post = await _host.CreateAsync("BlogPost", $$"""{ title: "T", image: "{{id}}" }""");

        await _host
            .AnonymousAsync(
                $$"""{ blogPost(id: "{{post}}", locale: "de") { _image image { url alt width folder { name } } } }"""
            )
            .Is(
                $"{{'_image':'{image.Text("url")}?w=480&h=480&format=webp','image':{{'url':'{image.Text("url")}','alt':'Eine Tasse','width':40,'folder':null}}}}"
            );
        await _host.AnonymousAsync("{ mediaFiles { totalCount } }").Fails("UNAUTHENTICATED");
        await _host.AnonymousAsync($$"""{ mediaFile(id: "{{id}}") { url } }""").Is("null");
        await _host
            .SendAsync("""{ mediaFiles(search: "tasse", locale: "de") { totalCount } }""")
            .Is("{'totalCount':1}");
        await _host.UpdateAsync("BlogPost", post, $$"""{ image: "{{text.Text("id")}}" }""").FailsAt("image:accept");
        await _host
            .UpdateAsync("MediaFile", id, """{ contentType: "text/html", key: "abc" }""")
            .FailsAt("contentType:scope", "key:scope");
        await _host.SendAsync($$"""mutation { deleteMediaFolder(id: "{{folder}}") }""").Fails("CONFLICT");
    }

    [Fact]
    public async Task Another_store_takes_the_bytes_and_what_it_stored_without_an_entry_is_discarded()
    {
        var clock = Hosts.NewClock();
        var store = new MemoryFiles();
        await using var host = await Databases.StartAsync(options =>
            options
                .AddMedia()
                .Use(clock)
                .Set("Platform:Media:Url", "https://files.example.com/m")
                .ConfigureServices(services => services.AddSingleton<IFileStore>(store))
        );

        var kept = await host.Content.AddFileAsync(
            new MemoryStream(Pictures.Halves(".png[keep=none]")),
            "a.png",
            new MediaOptions { Alt = "Halves" }
        );
        store.FailsAfterStoring = true;
        await Assert.ThrowsAsync<IOException>(() => host.Content.AddFileAsync(new MemoryStream(Pictures.Svg), "b.svg"));
        Assert.Equal(2, store.Files.Count);
        clock.Advance(TimeSpan.FromHours(24));
        await host.RunDueJobsAsync();

        Assert.Equal([kept.Value.Key], store.Files.Keys);
        Assert.Equal(20, (await host.ImageAsync($"{kept.Value.Url}?w=20")).Width);
        Assert.Empty(host.MediaFiles("files").Concat(host.MediaFiles("incoming")));
        await host.SendAsync("{ mediaFiles { nodes { url alt } } }")
            .Is($"{{'nodes':[{{'url':'https://files.example.com/m/{kept.Value.Key}/a.png','alt':'Halves'}}]}}");
    }

    public sealed class Small : SharedHost
    {
        protected override void Configure(TestHostOptions options) =>
            options
                .AddSamples()
                .Set("Platform:Locales", "en,de")
                .Set("Platform:Limits:UploadMegabytes", "1")
                .Set("Platform:Limits:ImageMegapixels", "1");
    }

    private sealed class MemoryFiles : IFileStore
    {
        public System.Collections.Concurrent.ConcurrentDictionary<string, byte[]> Files { get; } = [];

        public bool FailsAfterStoring { get; set; }

        public async Task PutAsync(string key, string localPath, CancellationToken cancellationToken)
        {
            Files[key] = await File.ReadAllBytesAsync(localPath, cancellationToken);
            if (FailsAfterStoring)
            {
                throw new IOException("The connection was lost.");
            }
        }

        public Task<Stream?> OpenAsync(string key, CancellationToken cancellationToken) =>
            Task.FromResult<Stream?>(Files.TryGetValue(key, out var bytes) ? new MemoryStream(bytes) : null);

        public Task DeleteAsync(string key, CancellationToken cancellationToken) =>
            Task.FromResult(Files.TryRemove(key, out _));
    }
}
