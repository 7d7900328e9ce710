using System.Text.Json;
using Blog;
using Showcase;

namespace Platform.Tests.Writing;

public class TypedContentTests(SharedHost shared) : IClassFixture<SharedHost>
{
    private readonly TestHost _host = shared.Host;
    private readonly IEntries<Specimen> _specimens = shared.Host.Content.Of<Specimen>();

    [Fact]
    public async Task An_instance_comes_back_equal()
    {
        var other = await _specimens.CreateAsync(new Specimen { Title = "Other" });
        var sent = new Specimen
        {
            Title = "All",
            Slug = "all",
            Count = 3,
            Big = long.MaxValue,
            Amount = decimal.MinValue,
            Ratio = 1e-300,
            Active = false,
            Day = new DateOnly(2024, 3, 10),
            OpensAt = new TimeOnly(1, 2, 3, 4),
            HappenedAt = DateTimeOffset.UnixEpoch.AddTicks(1),
            Tone = Showcase.Tone.Loud,
            Extra = JsonElement.Parse("""{"a":[1]}"""),
            Tags = ["x"],
            Scores = [1, 2],
            Address = new Address { Street = "S" },
            Contacts = [new Contact { Name = "N" }],
            Sections = [new Quote { Text = "Q" }, new Columns { Items = [new Figure { Label = "F", Value = 1 }] }],
            Parent = other.Ref,
            Related = [other.Ref],
        };

        var created = await _specimens.CreateAsync(sent, new SaveOptions { Publish = true });
        var read = await _specimens.FindAsync(created.Id);

        Assert.Equal(JsonSerializer.Serialize(sent), JsonSerializer.Serialize(read!.Value));
        Assert.Equal(EntryStatus.Published, read.Meta.Status);
    }

    [Fact]
    public async Task An_incomplete_draft_is_readable_but_is_no_instance()
    {
        var draft = await _specimens.CreateAsync(new Patch<Specimen>().Set(s => s.Count, 7));

        Assert.False(draft.IsComplete);
        Assert.Equal(7, draft.Get(s => s.Count));
        Assert.Null(draft.Get(s => s.Title));
        Assert.Contains("'title'", Assert.ThrowsAny<InvalidOperationException>(() => draft.Value).Message);

        var complete = await _specimens.UpdateAsync(
            draft.Id,
            new Patch<Specimen>().Set(s => s.Title, "Now").Set(s => s.Count, null)
        );
        Assert.Equal(("Now", null, 2), (complete.Value.Title, complete.Value.Count, complete.Meta.Version));
    }

    [Fact]
    public async Task The_same_rules_and_rights_hold_as_over_GraphQL()
    {
        var invalid = await Assert.ThrowsAsync<ContentException>(() =>
            _specimens.CreateAsync(
                new Specimen
                {
                    Title = "T",
                    Count = 101,
                    Ratio = double.NaN,
                    Tone = (Showcase.Tone)9,
                }
            )
        );
        Assert.Equal(["count", "ratio", "tone"], invalid.Fields.Select(field => field.Path).Order());

        var anonymous = _host.Services.GetRequiredService<IContent>().Of<Specimen>();
        var draft = await _specimens.CreateAsync(new Specimen { Title = "Secret" });
        Assert.Null(await anonymous.FindAsync(draft.Id, Stage.Draft));
        Assert.Equal(
            ErrorCode.Unauthenticated,
            (await Assert.ThrowsAsync<ContentException>(() => anonymous.DeleteAsync(draft.Id))).Code
        );
    }

    [Fact]
    public async Task A_transaction_sees_its_own_writes_and_is_stored_whole_or_not_at_all()
    {
        var authors = _host.Content.Of<Author>();
        var before = await _host.StoredStateAsync();

        await Assert.ThrowsAsync<TimeoutException>(() =>
            _host.Content.TransactionAsync(async () =>
            {
                var lost = await authors.CreateAsync(new Author { Name = "Rolled back" });
                Assert.NotNull(await authors.FindAsync(lost.Id, Stage.Draft));
                throw new TimeoutException();
            })
        );
        Assert.Equal(before, await _host.StoredStateAsync());

        // SQLite gives this revision the number of the one that was rolled back.
        var kept = await authors.CreateAsync(new Author { Name = "Kept" });
        Assert.Equal("Kept", (await authors.FindAsync(kept.Id, Stage.Draft))!.Value.Name);
    }

    [Fact]
    public async Task Inside_a_transaction_a_write_can_fail_alone_and_writes_may_run_side_by_side()
    {
        var categories = _host.Content.Of<Category>();

        await _host.Content.TransactionAsync(async () =>
        {
            await Task.WhenAll(
                Enumerable
                    .Range(0, 10)
                    .Select(n => Task.Run(() => categories.CreateAsync(new Category { Title = $"C{n}" })))
            );
            await Assert.ThrowsAsync<TimeoutException>(() =>
                _host.Content.TransactionAsync(async () =>
                {
                    await categories.CreateAsync(new Category { Title = "Inner" });
                    throw new TimeoutException();
                })
            );
        });

        Assert.Equal(10, await categories.Query(Stage.Draft).CountAsync());
    }
}
