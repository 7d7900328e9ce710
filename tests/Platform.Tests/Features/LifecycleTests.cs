using Microsoft.Extensions.Configuration;

namespace Platform.Tests.Features;

public class LifecycleTests
{
    private readonly List<string> _calls = [];

    [Fact]
    public async Task Features_start_after_their_dependencies_and_stop_before_them()
    {
        await using var host = await Databases.StartAsync(options =>
            Record(options).AddFeature<Attic>().AddFeature<Walls>()
        );
        Assert.Equal("attic", host.Services.GetRequiredService<Sign>().Text);

        await host.StopAsync();

        Assert.Equal(["start Walls", "start Attic", "stop Attic", "stop Walls"], _calls);
    }

    [Fact]
    public async Task A_failed_start_names_the_feature_and_stops_the_ones_before_it()
    {
        var failure = await Assert.ThrowsAsync<StartupException>(() =>
            Databases.StartAsync(options => Record(options).AddFeature<Chimney>().AddFeature<Walls>())
        );

        Assert.StartsWith("The feature chimney failed to start", failure.Message);
        Assert.Contains("blocked", failure.Message);
        Assert.Equal(["start Walls", "stop Walls"], _calls);
    }

    [Fact]
    public async Task Features_describe_themselves_and_two_hosts_can_differ_in_one_process()
    {
        await using var host = await Databases.StartAsync(options =>
            Record(options).AddFeature<Attic>().AddFeature<Walls>()
        );
        await using var other = await Hosts.StartAsync();

        await host.SendAsync("{ features { name title description icon dependencies } }")
            .Is(
                """
                [{'name':'walls','title':'Walls','description':null,'icon':null,'dependencies':[]},
                 {'name':'attic','title':'The attic','description':'On top.','icon':'home','dependencies':['walls']}]
                """
            );
        await host.SendAsync("{ blogPosts { totalCount } }").Fails("VALIDATION", "blogPosts");
        await other.SendAsync("{ blogPosts { totalCount } }").Is("{'totalCount':0}");
    }

    [Fact]
    public async Task Samples_go_into_an_empty_database_once()
    {
        const string Counts = "{ blogPosts { totalCount } catalogProducts { totalCount } }";
        await using var host = await Hosts.StartAsync(options => options.Set("Platform:Samples", "true"));
        var first = await host.AnonymousAsync(Counts).Data();
        first.Is("{'blogPosts':{'totalCount':8},'catalogProducts':{'totalCount':8}}");

        await host.RestartAsync();

        (await host.AnonymousAsync(Counts).Data()).Is(first.ToJsonString());
    }

    [Fact]
    public async Task Samples_stay_out_of_a_database_that_was_used()
    {
        await using var host = await Hosts.StartAsync();
        var id = await host.CreateAsync("BlogCategory", """{ title: "Mine" }""");
        await host.SendAsync($$"""mutation { deleteBlogCategory(id: "{{id}}") }""").Data();

        await host.ChangeAsync(options => options.AddSamples().Set("Platform:Samples", "true"));

        await host.SendAsync("{ blogCategories { totalCount } }").Is("{'totalCount':0}");
    }

    private TestHostOptions Record(TestHostOptions options) =>
        options.ConfigureServices(services => services.AddSingleton(_calls));

    private sealed record Sign(string Text);

    private abstract class Recorded : Feature
    {
        public override Task StartAsync(IServiceProvider services, CancellationToken cancellationToken) =>
            Note(services, "start");

        public override Task StopAsync(IServiceProvider services, CancellationToken cancellationToken) =>
            Note(services, "stop");

        private Task Note(IServiceProvider services, string call)
        {
            services.GetRequiredService<List<string>>().Add($"{call} {GetType().Name}");
            return Task.CompletedTask;
        }
    }

    private sealed class Attic : Recorded
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Title("The attic").Description("On top.").Icon("home").DependsOn<Walls>();

        public override void ConfigureServices(IServiceCollection services, IConfiguration configuration) =>
            services.AddSingleton(new Sign("attic"));
    }

    private sealed class Walls : Recorded
    {
        public override void ConfigureServices(IServiceCollection services, IConfiguration configuration) =>
            services.AddSingleton(new Sign("walls"));
    }

    private sealed class Chimney : Recorded
    {
        public override void Describe(FeatureBuilder feature) => feature.DependsOn<Walls>();

        public override Task StartAsync(IServiceProvider services, CancellationToken cancellationToken) =>
            throw new InvalidOperationException("blocked");
    }
}
