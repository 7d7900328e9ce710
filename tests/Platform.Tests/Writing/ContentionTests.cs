using Blog;
using Platform.Storage;

namespace Platform.Tests.Writing;

public class ContentionTests
{
    [Fact]
    public async Task Twenty_writers_on_two_hosts_beside_a_bulk_write_and_a_sweep_lose_nothing()
    {
        var clock = Hosts.NewClock();
        await using var host = await Hosts.StartAsync(options => options.Use(clock));
        await using var other = await Databases.StartOnAsync(host.DatabaseSettings(), options =>
            options.AddSamples().Use(clock)
        );
        var posts = host.Content.Of<Post>();
        for (var number = 0; number < 20; number++)
        {
            await posts.SchedulePublishAsync(
                (await posts.CreateAsync(new Post { Title = $"Planned {number}" })).Id,
                clock.GetUtcNow().AddHours(1)
            );
        }

        clock.Advance(TimeSpan.FromHours(1));
        var bulk = Task.Run(() =>
            host.Content.TransactionAsync(async () =>
            {
                for (var number = 0; number < 200; number++)
                {
                    await host.Content.Of<Category>().CreateAsync(new Category { Title = $"Bulk {number}" });
                }
            })
        );
        var writers = Enumerable
            .Range(0, 20)
            .Select(writer => WriteAsync(writer % 2 == 0 ? host : other, writer))
            .ToList();
        await Task.WhenAll([
            bulk,
            host.RunDueJobsAsync(),
            other.RunDueJobsAsync(),
            host.KeyForAsync("viewer"),
            .. writers,
        ]);
        await other.StopAsync();
        await host.RestartAsync();

        var stored = (await host.SendAsync("{ blogAuthors(first: 500) { nodes { id } } }").Value()).Each("id");
        Assert.Equal(writers.SelectMany(writer => writer.Result).Order(), stored.Order());
        (await host.SendAsync("{ blogPosts { totalCount } blogCategories(stage: DRAFT) { totalCount } }").Data()).Is(
            "{'blogPosts':{'totalCount':20},'blogCategories':{'totalCount':200}}"
        );

        static async Task<List<string>> WriteAsync(TestHost through, int writer)
        {
            var acknowledged = new List<string>();
            for (var count = 0; count < 10; count++)
            {
                acknowledged.Add(await through.CreateAsync("BlogAuthor", $$"""{ name: "Writer {{writer}}" }"""));
            }

            return acknowledged;
        }
    }

    [Fact]
    public async Task A_save_that_cannot_get_the_lock_says_so_while_reads_go_on_and_the_next_one_works()
    {
        const string Create = """mutation { createBlogAuthor(data: { name: "A" }, publish: true) { id } }""";
        await using var host = await Hosts.StartAsync(options =>
            options.Set("Platform:Limits:LockTimeoutSeconds", "1")
        );
        await using (
            var other = await host.Services.GetRequiredService<ConnectionPool>().OpenAsync(CancellationToken.None)
        )
        {
            await other.ExecuteAsync(host.Services.GetRequiredService<IDatabase>().BeginWrite);

            var error = await host.SendAsync(Create).Fails("UNAVAILABLE", "locked");

            Assert.DoesNotContain(host.DataDirectory, error.ToJsonString());
            await host.AnonymousAsync("{ blogAuthors { totalCount } }").Is("{'totalCount':0}");
        }

        await host.SendAsync(Create).Id();
        await host.AnonymousAsync("{ blogAuthors { totalCount } }").Is("{'totalCount':1}");
    }

    [Fact]
    [Trait(Databases.Once, "yes")]
    public async Task Connections_that_PostgreSQL_has_closed_are_replaced_unnoticed()
    {
        await using var host = await TestHost.StartAsync(options =>
            options.AddSamples().UsePostgres(Databases.RequirePostgres()).Use(Hosts.NewClock())
        );
        await host.CreateAsync("BlogAuthor", """{ name: "Before" }""");
        await host.AnonymousAsync("{ blogAuthors { totalCount } }").Data();

        await host.SqlAsync(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = current_database() AND pid <> pg_backend_pid()"
        );

        await host.CreateAsync("BlogAuthor", """{ name: "After" }""");
        await host.AnonymousAsync("{ blogAuthors { totalCount } }").Is("{'totalCount':2}");
    }

    [Fact]
    [Trait(Databases.Once, "yes")]
    public async Task A_refused_PostgreSQL_sign_in_is_explained_without_the_password()
    {
        var address = $"{Databases.RequirePostgres()};Password=not-the-password;Database=none";

        var failure = await Assert.ThrowsAsync<StartupException>(() =>
            TestHost.StartAsync(options =>
                options.Set("Platform:Database", "Postgres").Set("ConnectionStrings:Platform", address)
            )
        );

        Assert.Matches(
            "^The PostgreSQL database none at .* cannot be used: password authentication failed.*$",
            failure.Message
        );
        Assert.DoesNotContain("not-the-password", failure.Message);
    }
}
