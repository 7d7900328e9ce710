using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;

namespace Platform.Tests.Pages.Guide;

[Trait(Databases.Once, "yes")]
public class GuideTests
{
    private const string Folder = "tests/Platform.Tests/Pages/Guide";

    [Theory]
    [InlineData("docs/pages.md", "csharp", "*.cs")]
    [InlineData("docs/pages.md", "cshtml", "*.cshtml")]
    [InlineData("docs/rich-text.md", "csharp", "*.cs")]
    [InlineData("docs/media.md", "csharp", "*.cs")]
    public void The_examples_are_compiled(string page, string language, string files) =>
        Guides.AssertCompiled(page, language, Folder, files);

    [Fact]
    public async Task The_razor_page_shows_a_published_page_to_anyone()
    {
        await using var host = await Hosts.StartAsync(options =>
            options.ConfigureServices(services =>
            {
                services.AddSingleton<IStartupFilter, WithRazorPages>();
                services
                    .AddRazorPages(razor => razor.RootDirectory = "/Pages/Guide")
                    .AddApplicationPart(typeof(GuideTests).Assembly);
            })
        );
        var image = await host.UploadAsync(Pictures.Svg, "cup.svg").Created();
        await host.PageAsync(
            "/about/us",
            $$"""
            { systemText: { body: { markdown: "We **roast**." } } }
            { systemCard: { title: "<Cups>", image: "{{image.Text("id")}}", layout: { systemLayoutSideBySide: {} } } }
            { systemDivider: {} }
            """
        );
        await host.PageAsync("/draft", "", publish: false);

        var page = await host.Http.GetStringAsync("/pages/about/us");

        Assert.Contains("<p>We <strong>roast</strong>.</p>", page);
        Assert.Contains("<article class=\"wide\">", page);
        Assert.Contains("<h2>&lt;Cups&gt;</h2>", page);
        Assert.Contains($"<img src=\"{image.Text("url")}?w=640\"", page);
        Assert.Equal(HttpStatusCode.NotFound, (await host.Http.GetAsync("/pages/draft")).StatusCode);
    }

    private sealed class WithRazorPages : IStartupFilter
    {
        public Action<IApplicationBuilder> Configure(Action<IApplicationBuilder> next) =>
            app =>
            {
                app.MapWhen(
                    context => context.Request.Path.StartsWithSegments("/pages"),
                    pages => pages.UseRouting().UseEndpoints(routes => routes.MapRazorPages())
                );
                next(app);
            };
    }
}
