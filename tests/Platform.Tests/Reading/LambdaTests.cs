using System.Linq.Expressions;
using Showcase;

namespace Platform.Tests.Reading;

public class LambdaTests(Specimens specimens) : IClassFixture<Specimens>
{
    private static readonly int[] Odd = [1, 3];
    private static readonly List<string> Wanted = ["B", "D"];

    private static readonly (Expression<Func<Specimen, bool>> Where, string Titles)[] Cases =
    [
        (s => s.Count == 2, "BC"),
        (s => s.Count != 2, "AD"),
        (s => 2 > s.Count, "A"),
        (s => s.Count == null, "D"),
        (s => s.Count.HasValue && s.Count.Value >= Odd.Length, "BC"),
        (s => !s.Active || s.Amount < 0, "BC"),
        (s => Odd.Contains(s.Count!.Value), "A"),
        (s => Wanted.Contains(s.Title), "BD"),
        (s => s.Slug == "a", "A"),
        (s => s.Slug!.Value.StartsWith('b'), "B"),
        (s => s.Tone == Showcase.Tone.VeryLoud, "B"),
        (s => s.Day >= new DateOnly(2024, 3, 11), "B"),
        (s => s.Notes!.Contains("apples"), "A"),
        (s => s.Tags.Contains("round"), "A"),
        (s => s.Scores.Contains(5), "B"),
        (s => s.Scores.Any(score => score > 1 && score < 5), "A"),
        (s => s.Tags.All(tag => tag == "red"), "BCD"),
        (s => s.Address!.City == "Leeds", "A"),
        (s => s.Address == null, "CD"),
        (s => s.Contacts.Any(contact => contact.Name == "x" && contact.Email == "2@a.bc"), "B"),
        (s => s.Sections.OfType<Figure>().Any(figure => figure.Label == "y"), "A"),
        (s => s.Sections.OfType<Figure>().All(figure => figure.Value == 2), "BCD"),
        (s => s.Parent.Matches(parent => parent.Title == "A"), "B"),
        (s => s.Parent != null, "BC"),
        (s => s.Related.Any(related => related.Matches(other => other.Count == 2)), "C"),
    ];

    private readonly IEntryQuery<Specimen> _all = specimens.Host.Content.Of<Specimen>().Query().OrderBy(s => s.Title);

    public static TheoryData<string> Conditions => [.. Cases.Select(known => known.Where.ToString())];

    [Theory]
    [MemberData(nameof(Conditions))]
    public async Task A_lambda_filters(string condition)
    {
        var (where, titles) = Cases.Single(known => known.Where.ToString() == condition);

        Assert.Equal(titles, await TitlesAsync(_all.Where(where)));
        Assert.Equal(titles.Length, await _all.Where(where).CountAsync());
    }

    [Fact]
    public async Task A_reference_is_compared_by_id()
    {
        var b = (await _all.Where(s => s.Title == "B").FirstAsync())!;

        Assert.Equal("C", await TitlesAsync(_all.Where(s => s.Parent == b.Ref)));
        Assert.Equal("C", await TitlesAsync(_all.Where(s => s.Parent!.Id == b.Id)));
        Assert.Equal("C", await TitlesAsync(_all.Where(s => s.Related.Contains(b.Ref))));
    }

    [Fact]
    public async Task Pages_follow_their_cursor()
    {
        var first = await _all.PageAsync(first: 3);
        var second = await _all.PageAsync(first: 3, first.EndCursor);

        Assert.True(first.HasNextPage);
        Assert.False(second.HasNextPage);
        Assert.Equal("D", Assert.Single(second.Entries).Value.Title);
    }

    [Fact]
    public void What_cannot_run_in_the_database_is_refused_rather_than_ignored()
    {
        Assert.Contains(
            "Length",
            Assert.Throws<NotSupportedException>(() => _all.Where(s => s.Title.Length > 3)).Message
        );
        Assert.Throws<NotSupportedException>(() => _all.Where(s => s.Amount == s.Price));
        Assert.Throws<NotSupportedException>(() => _all.Where(s => s.Count > 1.5));
        Assert.Throws<NotSupportedException>(() => _all.Where(s => s.Tags.Any(tag => tag == s.Title)));
    }

    private static async Task<string> TitlesAsync(IEntryQuery<Specimen> query) =>
        string.Concat((await query.PageAsync()).Entries.Select(entry => entry.Value.Title));
}
