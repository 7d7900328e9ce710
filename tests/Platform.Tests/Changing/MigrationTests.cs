using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Platform.Storage;

namespace Platform.Tests.Changing;

public class MigrationTests
{
    private const string Both =
        "{ live: libBooks { nodes { author { name } } } draft: libBooks(stage: DRAFT) { nodes { author { name } } } }";

    [Fact]
    public async Task A_migration_reshapes_each_stage_and_the_trash_and_keeps_history()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        var id = await host.CreateAsync("LibBook", """{ writer: "Live" }""");
        await host.UpdateAsync("LibBook", id, """{ writer: "Draft" }""").Data();
        var deleted = await host.CreateAsync("LibBook", """{ writer: "Binned" }""");
        await host.SendAsync($$"""mutation { deleteLibBook(id: "{{deleted}}") }""").Data();

        await host.ChangeAsync(options => options.AddFeature<After>());

        (await host.SendAsync(Both).Data()).Is(
            "{'live':{'nodes':[{'author':{'name':'Live'}}]},'draft':{'nodes':[{'author':{'name':'Draft'}}]}}"
        );
        await host.SendAsync("{ libBooksTrash { nodes { author { name } } } }")
            .Is("{'nodes':[{'author':{'name':'Binned'}}]}");
        await host.SendAsync($$"""{ libBookVersions(id: "{{id}}", first: 3) { version isPublished savedBy } }""")
            .Is(
                """
                [{'version':4,'isPublished':false,'savedBy':'System'},{'version':3,'isPublished':true,'savedBy':'System'},
                 {'version':2,'isPublished':false,'savedBy':'Bootstrap API key'}]
                """
            );
    }

    [Fact]
    public async Task Two_hosts_that_start_at_once_run_a_pending_migration_once()
    {
        await using var old = await Databases.StartAsync(options => options.AddFeature<Before>());
        await Task.WhenAll(
            Enumerable.Range(0, 30).Select(n => old.CreateAsync("LibBook", $$"""{ writer: "W{{n}}" }"""))
        );
        var database = old.DatabaseSettings();
        await old.StopAsync();

        var hosts = await Task.WhenAll(
            Enumerable
                .Range(0, 2)
                .Select(_ => Task.Run(() => Databases.StartOnAsync(database, options => options.AddFeature<After>())))
        );

        foreach (var host in hosts)
        {
            await using var stopping = host;
            (
                await host.SendAsync(
                        "{ libAuthors { totalCount } libBooks(where: { author: { isNull: false } }) { totalCount } }"
                    )
                    .Data()
            ).Is("{'libAuthors':{'totalCount':30},'libBooks':{'totalCount':30}}");
            Assert.Equal(["after/2030-01-authors"], await host.SqlAsync("SELECT name FROM content_migrations"));
        }
    }

    [Theory]
    [InlineData("throw", "no such writer")]
    [InlineData("garble", "It gave 'author' a value that this field cannot hold")]
    public async Task A_migration_that_fails_stops_the_start_and_changes_nothing(string writer, string cause)
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        await host.CreateAsync("LibBook", """{ writer: "Fine" }""");
        var bad = await host.CreateAsync("LibBook", $$"""{ writer: "{{writer}}" }""");
        var before = await host.StoredStateAsync();

        var failure = await Assert.ThrowsAsync<StartupException>(() =>
            host.ChangeAsync(options => options.AddFeature<After>())
        );

        Assert.StartsWith(
            $"The migration after/2030-01-authors failed on lib.book {bad}, so no content was changed",
            failure.Message
        );
        Assert.Contains(cause, failure.Message);
        await host.ChangeAsync(options => options.AddFeature<Before>());
        Assert.Equal(before, await host.StoredStateAsync());
        Assert.Empty(await host.SqlAsync("SELECT name FROM content_migrations"));
        await host.SendAsync("{ libBooks { nodes { writer } } }")
            .Is($"{{'nodes':[{{'writer':'{writer}'}},{{'writer':'Fine'}}]}}");
    }

    [Fact]
    public async Task A_rename_is_undone_with_a_migration_that_fails()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        await host.CreateAsync("LibBook", """{ writer: "W" }""");

        await Assert.ThrowsAsync<StartupException>(() => host.ChangeAsync(options => options.AddFeature<Renamed>()));

        await host.ChangeAsync(options => options.AddFeature<Before>());
        await host.SendAsync("{ libBooks { totalCount } }").Is("{'totalCount':1}");
    }

    [Fact]
    public async Task A_schema_migration_that_rebuilds_a_parent_keeps_its_children()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        await host.SqlAsync("CREATE TABLE parents (id integer PRIMARY KEY, name text)");
        await host.SqlAsync(
            "CREATE TABLE children (id integer PRIMARY KEY, parent integer REFERENCES parents (id) ON DELETE CASCADE)"
        );
        await host.SqlAsync("INSERT INTO parents VALUES (1, 'p'); INSERT INTO children VALUES (1, 1), (2, 1), (3, 1)");
        var database = host.Services.GetRequiredService<IDatabase>();
        await using var connection = await database.OpenAsync(CancellationToken.None);
        var options = new DbContextOptionsBuilder().ConfigureWarnings(warnings =>
            warnings.Ignore(Microsoft.EntityFrameworkCore.Diagnostics.RelationalEventId.PendingModelChangesWarning)
        );
        await using var context = new FamilyContext(
            (Databases.IsPostgres ? options.UseNpgsql(connection) : options.UseSqlite(connection)).Options
        );

        await database.MigrateAsync(context, CancellationToken.None);

        Assert.Equal(
            ["3"],
            await host.SqlAsync("SELECT COUNT(*) FROM children JOIN parents ON parents.id = children.parent")
        );
        await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(() =>
            host.SqlAsync("INSERT INTO parents VALUES (2, NULL)")
        );
        await Assert.ThrowsAnyAsync<System.Data.Common.DbException>(() =>
            host.SqlAsync("INSERT INTO children VALUES (4, 9)")
        );
    }

    [Fact]
    public async Task The_migrations_match_the_model_and_a_newer_database_is_refused()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Before>());
        Assert.False(host.Services.GetRequiredService<PlatformDbContext>().Database.HasPendingModelChanges());
        await host.SqlAsync("""INSERT INTO "__EFMigrationsHistory" VALUES ('29990101000000_Future', '99')""");

        var failure = await Assert.ThrowsAsync<StartupException>(() => host.RestartAsync());

        Assert.Contains("newer version", failure.Message);
    }

    private sealed class FamilyContext(DbContextOptions options) : DbContext(options);

    /// <summary>SQLite cannot alter a column, so EF Core copies the table and drops the old one.</summary>
    [DbContext(typeof(FamilyContext))]
    [Migration("20300101000000_RequireName")]
    private sealed class RequireName : Migration
    {
        protected override void Up(MigrationBuilder migrationBuilder) =>
            migrationBuilder.AlterColumn<string>(
                "name",
                "parents",
                type: "text",
                nullable: false,
                oldType: "text",
                oldNullable: true
            );

        protected override void BuildTargetModel(ModelBuilder modelBuilder) => modelBuilder.Entity("Parent", parent =>
            {
                parent.Property<int>("id").HasColumnType("integer");
                parent.Property<string>("name").HasColumnType("text").IsRequired();
                parent.ToTable("parents").HasKey("id");
            });
    }

    private sealed class Before : Feature
    {
        [Document("lib.book", Drafts = true)]
        public sealed record Book(string? Writer);
    }

    private sealed class Renamed : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Title>(title => title.RenamedFrom("lib.book"));

        [Document("lib.title", Drafts = true)]
        public sealed record Title(string? Writer);

        public sealed class Failing : ContentMigration<Title>
        {
            public override string Name => "failing";

            public override Task MigrateAsync(
                JsonObject values,
                IContent content,
                CancellationToken cancellationToken
            ) => throw new TimeoutException();
        }
    }

    private sealed class After : Feature
    {
        [Document("lib.book", Drafts = true)]
        public sealed record Book(Ref<Author>? Author);

        [Document("lib.author")]
        public sealed record Author(string Name);

        public sealed class WritersBecomeAuthors : ContentMigration<Book>
        {
            public override string Name => "2030-01-authors";

            public override async Task MigrateAsync(
                JsonObject values,
                IContent content,
                CancellationToken cancellationToken
            )
            {
                var writer = values["writer"]!.ToString();
                var author = await content
                    .Of<Author>()
                    .CreateAsync(new Author(writer), cancellationToken: cancellationToken);
                values.Remove("writer");
                values["author"] = writer switch
                {
                    "throw" => throw new InvalidOperationException("no such writer"),
                    "garble" => new JsonObject(),
                    _ => author.Id,
                };
            }
        }
    }
}
