using System.Threading.Channels;
using Blog;
using Microsoft.Extensions.Time.Testing;

namespace Platform.Tests.Writing;

public class HookTests
{
    private readonly FakeTimeProvider _clock = Hosts.NewClock();
    private readonly Receiver _receiver = new();

    [Fact]
    public async Task A_hook_changes_another_features_entry_and_its_own_writes_share_the_save()
    {
        await using var host = await Databases.StartAsync(AddHooks);

        var id = await host.CreateAsync("BlogPost", """{ title: "  Padded " }""", publish: false);
        await host.UpdateAsync("BlogPost", id, "{}", "title slug categories { title }")
            .Is("{'title':'Padded','slug':'padded','categories':[{'title':'by administrator'}]}");
        var before = await host.StoredStateAsync();

        await host.SendAsync("""mutation { createBlogPost(data: { title: "T", slug: "a b" }, publish: true) { id } }""")
            .FailsAt("excerpt:refused", "slug:format");
        await host.SendAsync($$"""mutation { publishBlogPost(id: "{{id}}") { id } }""")
            .Fails("VALIDATION", "Write an excerpt first.");
        await host.SendAsync($$"""mutation { publishBlogPost(id: "{{id}}", at: "2031-01-01T00:00:00Z") { id } }""")
            .FailsAt("excerpt:refused");
        await host.SendAsync("""mutation { createBlogPost(data: { title: "loop" }) { id } }""")
            .Fails("LIMIT", "8 levels");

        await host.UpdateAsync("BlogPost", id, """{ title: "self" }""").Fails("CONFLICT", "must use Change");

        Assert.Equal(before, await host.StoredStateAsync());
        await host.RunDueJobsAsync();
        Assert.Equal(["2 Saved Padded"], _receiver.Drain());
    }

    [Fact]
    public async Task After_a_commit_a_hook_hears_of_that_version_through_failures_and_a_restart()
    {
        _receiver.Failures = 2;
        await using var host = await Databases.StartAsync(AddHooks);
        var id = await host.CreateAsync("BlogPost", """{ title: "First", excerpt: "E" }""");
        Assert.Equal("2 Published First", await _receiver.NextAsync());
        await host.RunDueJobsAsync();

        await host.RestartAsync();
        _clock.Advance(TimeSpan.FromSeconds(4));
        await host.RunDueJobsAsync();
        Assert.Empty(_receiver.Drain());
        _clock.Advance(TimeSpan.FromSeconds(1));
        await host.RunDueJobsAsync();
        await host.SendAsync($$"""mutation { deleteBlogPost(id: "{{id}}") purgeBlogPost(id: "{{id}}") }""").Data();
        await host.RunDueJobsAsync();
        _clock.Advance(TimeSpan.FromSeconds(10));
        await host.RunDueJobsAsync();

        Assert.Equal(
            ["2 Published First", "3 Deleted First", "4 Purged First", "2 Published First"],
            _receiver.Drain()
        );
        Assert.Empty(await host.SqlAsync("SELECT id FROM jobs"));
    }

    [Fact]
    public async Task A_hook_that_writes_back_what_it_read_does_not_turn_a_fallback_into_a_translation()
    {
        await using var host = await Databases.StartAsync(options =>
            AddHooks(options.Set("Platform:Locales", "en,de"))
        );
        var id = await host.CreateAsync("BlogPost", """{ title: "Lamp" }""", publish: false);

        await host.UpdateAsync("BlogPost", id, "{ featured: true }", "_translations { missing }", "locale: \"de\"")
            .Is("{'_translations':[{'missing':[]},{'missing':['title']}]}");
    }

    [Fact]
    public async Task A_hook_that_lacks_a_service_stops_the_start()
    {
        var failure = await Assert.ThrowsAsync<StartupException>(() =>
            Databases.StartAsync(options => options.AddBlog().AddFeature<Desk>())
        );

        Assert.Matches(
            "feature desk, type blog.post: The hook PostHooks cannot be created: .*Receiver",
            failure.Message
        );
    }

    [Fact]
    public async Task A_hook_that_keeps_failing_is_given_up()
    {
        _receiver.Failures = int.MaxValue;
        await using var host = await Databases.StartAsync(AddHooks);
        await host.CreateAsync("BlogPost", "{}", publish: false);

        for (var day = 0; day < 12; day++)
        {
            await host.RunDueJobsAsync();
            _clock.Advance(TimeSpan.FromDays(1));
        }

        Assert.Equal(10, _receiver.Drain().Count);
        Assert.Equal(["10"], await host.SqlAsync("SELECT attempts FROM jobs WHERE run_at IS NULL"));
    }

    [Fact]
    public async Task The_job_of_a_host_that_stalls_is_taken_over_when_its_lease_ends_and_not_before()
    {
        // The first host's clock stands still, so it never renews its lease.
        var stalled = new Receiver { Hold = new TaskCompletionSource() };
        await using var first = await Databases.StartAsync(options => AddHooks(options, Hosts.NewClock(), stalled));
        await first.CreateAsync("BlogPost", """{ title: "T" }""", publish: false);
        await stalled.NextAsync();
        await using var second = await Databases.StartOnAsync(first.DatabaseSettings(), AddHooks);

        _clock.Advance(TimeSpan.FromSeconds(1.9));
        await second.RunDueJobsAsync();
        Assert.Empty(_receiver.Drain());
        _clock.Advance(TimeSpan.FromSeconds(0.1));
        await second.RunDueJobsAsync();

        Assert.Equal(["2 Saved T"], _receiver.Drain());
        stalled.Hold.SetResult();
    }

    [Fact]
    public async Task A_job_that_is_still_running_renews_its_lease()
    {
        _receiver.Hold = new TaskCompletionSource();
        await using var host = await Databases.StartAsync(AddHooks);
        await host.CreateAsync("BlogPost", "{}", publish: false);
        await _receiver.NextAsync();
        var committed = host.Services.GetRequiredService<Storage.QueuedWriter>().Committed.Next;

        _clock.Advance(TimeSpan.FromSeconds(1));
        await committed.WaitAsync(Hosts.Patience);

        Assert.Equal([$"{_clock.GetUtcNow().AddSeconds(2).UtcTicks}"], await host.SqlAsync("SELECT run_at FROM jobs"));
        _receiver.Hold.SetResult();
    }

    private void AddHooks(TestHostOptions options) => AddHooks(options, _clock, _receiver);

    private static void AddHooks(TestHostOptions options, TimeProvider clock, Receiver receiver) =>
        options
            .AddBlog()
            .AddFeature<Desk>()
            .Use(clock)
            .Set("Platform:Jobs:LeaseSeconds", "2")
            .ConfigureServices(services => services.AddSingleton(receiver));

    private sealed class Receiver
    {
        private readonly Channel<string> _heard = Channel.CreateUnbounded<string>();

        public int Failures { get; set; }

        public TaskCompletionSource? Hold { get; set; }

        public Task HearAsync(string line, CancellationToken cancellationToken)
        {
            _heard.Writer.TryWrite(line);
            return Failures-- > 0
                ? throw new IOException("down")
                : Hold?.Task.WaitAsync(cancellationToken) ?? Task.CompletedTask;
        }

        public Task<string> NextAsync() => _heard.Reader.ReadAsync().AsTask().WaitAsync(Hosts.Patience);

        public List<string> Drain()
        {
            var lines = new List<string>();
            while (_heard.Reader.TryRead(out var line))
            {
                lines.Add(line);
            }

            return lines;
        }
    }

    private sealed class Desk : Feature
    {
        public sealed class PostHooks(Receiver receiver) : IBeforeSave<Post>, IAfterCommit<Post>
        {
            public async Task BeforeSaveAsync(ISaveContext<Post> save, CancellationToken cancellationToken)
            {
                var title = save.Entry.Get(p => p.Title)?.Trim();
                save.Change(new Patch<Post>().Set(p => p.Title, title));
                if (title == "loop")
                {
                    await save
                        .Content.Of<Post>()
                        .CreateAsync(new Post { Title = title }, cancellationToken: cancellationToken);
                }

                if (title == "self")
                {
                    await save.Content.Of<Post>().DeleteAsync(save.Entry.Id, cancellationToken);
                }

                if (save.Before is null)
                {
                    var category = await save
                        .Content.Of<Category>()
                        .CreateAsync(
                            new Category { Title = $"by {save.Caller.Role}" },
                            cancellationToken: cancellationToken
                        );
                    save.Change(new Patch<Post>().Set(p => p.Categories, [category.Ref]));
                }

                if (save.GoesLive && save.Entry.Get(p => p.Excerpt) is null)
                {
                    save.Refuse(p => p.Excerpt, "Write an excerpt first.");
                }
            }

            public Task AfterCommitAsync(Change<Post> change, CancellationToken cancellationToken) =>
                receiver.HearAsync(
                    $"{change.Sequence} {change.Kind} {change.Entry.Get(p => p.Title)}",
                    cancellationToken
                );
        }
    }
}
