using Microsoft.Extensions.Time.Testing;

namespace Platform.Tests.Writing;

public class SchedulingTests
{
    private const string Live = "{ blogPosts { nodes { title } } }";
    private const string Plans = "{ blogPosts(stage: DRAFT) { nodes { _schedule { action at error } } } }";

    private readonly FakeTimeProvider _clock = Hosts.NewClock();

    [Fact]
    public async Task The_newest_draft_goes_live_and_away_at_the_times_given()
    {
        await using var host = await Hosts.StartAsync(options => options.Use(_clock));
        var id = await host.CreateAsync("BlogPost", """{ title: "Tpyo" }""", publish: false);
        await PlanAsync(host, "publish", id, "05:00").Data();
        await PlanAsync(host, "publish", id, "01:00").Data();
        await PlanAsync(host, "unpublish", id, "02:00").Data();
        await host.UpdateAsync("BlogPost", id, """{ title: "Typo" }""").Data();
        await host.SendAsync(Plans)
            .Is(
                """
                {'nodes':[{'_schedule':[{'action':'PUBLISH','at':'2030-01-01T01:00:00Z','error':null},
                                        {'action':'UNPUBLISH','at':'2030-01-01T02:00:00Z','error':null}]}]}
                """
            );

        await AfterAsync(host, minutes: 59).Is("{'nodes':[]}");
        await AfterAsync(host, minutes: 1).Is("{'nodes':[{'title':'Typo'}]}");
        await host.AnonymousAsync("{ blogPosts { nodes { _schedule { at } } } }").Is("{'nodes':[{'_schedule':[]}]}");
        await AfterAsync(host, minutes: 60).Is("{'nodes':[]}");
        await AfterAsync(host, minutes: 600).Is("{'nodes':[]}");
    }

    [Fact]
    public async Task A_time_in_the_past_or_a_draft_that_could_not_go_live_is_refused()
    {
        await using var host = await Hosts.StartAsync(options => options.Use(_clock));
        var complete = await host.CreateAsync("BlogPost", """{ title: "T" }""", publish: false);
        var untitled = await host.CreateAsync("BlogPost", "{}", publish: false);
        _clock.Advance(TimeSpan.FromHours(2));
        var before = await host.StoredStateAsync();

        await PlanAsync(host, "publish", complete, "01:00").FailsAt("at:past");
        await PlanAsync(host, "unpublish", complete, "noon").FailsAt("at:type");
        await PlanAsync(host, "publish", untitled, "03:00").FailsAt("title:required");

        Assert.Equal(before, await host.StoredStateAsync());
        Assert.Empty(await host.SqlAsync("SELECT id FROM jobs"));
    }

    [Fact]
    public async Task A_draft_that_was_spoilt_meanwhile_stays_a_draft_and_says_why()
    {
        await using var host = await Hosts.StartAsync(options => options.Use(_clock));
        var id = await host.CreateAsync("BlogPost", """{ title: "T" }""", publish: false);
        await PlanAsync(host, "publish", id, "01:00").Data();
        await host.UpdateAsync("BlogPost", id, "{ title: null }").Data();

        await AfterAsync(host, minutes: 60).Is("{'nodes':[]}");

        await host.SendAsync(Plans)
            .Is(
                "{'nodes':[{'_schedule':[{'action':'PUBLISH','at':'2030-01-01T01:00:00Z','error':'title: Title is required.'}]}]}"
            );
    }

    [Theory]
    [InlineData("cancelBlogPostSchedule(id: $id, action: PUBLISH) { id }")]
    [InlineData("publishBlogPost(id: $id) { id } unpublishBlogPost(id: $id) { id }")]
    [InlineData("deleteBlogPost(id: $id) restoreBlogPost(id: $id) { id }")]
    public async Task A_plan_is_dropped_when_cancelled_done_by_hand_or_deleted(string mutations)
    {
        await using var host = await Hosts.StartAsync(options => options.Use(_clock));
        var id = await host.CreateAsync("BlogPost", """{ title: "T" }""", publish: false);
        await PlanAsync(host, "publish", id, "01:00").Data();

        await host.SendAsync($"mutation($id: ID!) {{ {mutations} }}", new { id }).Data();

        await AfterAsync(host, minutes: 60).Is("{'nodes':[]}");
    }

    [Fact]
    public async Task Plans_that_fell_due_while_no_host_ran_fire_once_and_in_order_on_two_hosts()
    {
        await using var host = await Hosts.StartAsync(options => options.Use(_clock));
        var id = await host.CreateAsync("BlogPost", """{ title: "T" }""", publish: false);
        await PlanAsync(host, "unpublish", id, "02:00").Data();
        await PlanAsync(host, "publish", id, "01:00").Data();
        var database = host.DatabaseSettings();
        await host.StopAsync();
        _clock.Advance(TimeSpan.FromHours(3));

        var both = await Task.WhenAll(
            Enumerable
                .Range(0, 2)
                .Select(_ =>
                    Task.Run(() => Databases.StartOnAsync(database, options => options.AddSamples().Use(_clock)))
                )
        );
        await Task.WhenAll(both.Select(other => other.RunDueJobsAsync()));
        await Task.WhenAll(both.Select(other => other.DisposeAsync().AsTask()));
        await host.RestartAsync();
        await host.RunDueJobsAsync();

        Assert.Equal(
            ["Saved", "Published", "Unpublished"],
            await host.SqlAsync("SELECT kind FROM changes ORDER BY sequence")
        );
    }

    private static Task<JsonObject> PlanAsync(TestHost host, string action, string id, string time) =>
        host.SendAsync($$"""mutation { {{action}}BlogPost(id: "{{id}}", at: "2030-01-01T{{time}}Z") { id } }""");

    private async Task<JsonObject> AfterAsync(TestHost host, int minutes)
    {
        _clock.Advance(TimeSpan.FromMinutes(minutes));
        await host.RunDueJobsAsync();
        return await host.AnonymousAsync(Live);
    }
}
