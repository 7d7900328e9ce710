using Blog;

namespace Platform.Tests.Reading;

public class NestedQueryTests
{
    private static readonly SaveOptions Publish = new() { Publish = true };

    [Fact]
    public async Task The_number_of_statements_does_not_grow_with_the_page_size()
    {
        const string Nested = """
            query($first: Int) { blogPosts(first: $first, orderBy: { publishedOn: DESC }) { totalCount nodes {
              author { name posts(first: 2) { totalCount nodes { title categories { title } } } }
              categories { title posts(first: 1) { totalCount } }
            } } }
            """;
        var sql = new LogRecorder(LogRecorder.Sql);
        await using var host = await Hosts.StartAsync(options => sql.AddTo(options.Use(Hosts.NewClock())));
        await FillAsync(host, posts: 500, authors: 250);

        var counts = new List<(int Cold, int Warm)>();
        foreach (var first in new[] { 1, 20, 500 })
        {
            await host.RestartAsync();
            counts.Add((await CountStatementsAsync(first), await CountStatementsAsync(first)));
        }

        Assert.All(counts, count => Assert.InRange(count.Warm, 1, counts[0].Warm));
        Assert.All(counts, count => Assert.InRange(count.Cold, 1, counts[0].Cold));

        async Task<int> CountStatementsAsync(int first)
        {
            sql.Lines.Clear();
            Assert.Equal(first, (await host.AnonymousAsync(Nested, new { first }).Value())!["nodes"]!.AsArray().Count);
            // The job runner's own reads may fall in between.
            return sql.Lines.Count(line =>
                line is not "ROLLBACK"
                && !line.StartsWith("BEGIN", StringComparison.Ordinal)
                && !line.Contains("FROM jobs")
            );
        }
    }

    [Fact]
    public async Task A_reverse_reference_is_a_list_of_its_own_for_each_entry()
    {
        const string Document = """
            query($after: String) { blogAuthors(orderBy: { name: ASC }) { nodes {
              posts(first: 2, after: $after, orderBy: { title: DESC }, where: { title: { neq: "Post 6" } }) {
                totalCount nodes { title } pageInfo { hasNextPage endCursor } }
              skipped: posts(skip: 3) { nodes { title } }
            } } }
            """;
        await using var host = await Hosts.StartAsync();
        await FillAsync(host, posts: 8, authors: 2);

        var authors = (await host.AnonymousAsync(Document).Value())!["nodes"]!;
        var (even, odd) = (authors[0]!["posts"]!, authors[1]!["posts"]!);
        var next = await host.AnonymousAsync(Document, new { after = odd["pageInfo"].Text("endCursor") }).Value();

        Assert.Equal("Post 4,Post 2 of 3", $"{string.Join(',', even.Each("title"))} of {even["totalCount"]}");
        Assert.Equal("Post 7,Post 5 of 4", $"{string.Join(',', odd.Each("title"))} of {odd["totalCount"]}");
        authors[1]!["skipped"].Is("{'nodes':[{'title':'Post 1'}]}");
        next!["nodes"]![1]!["posts"]!["nodes"].Is("[{'title':'Post 3'},{'title':'Post 1'}]");
        await host.AnonymousAsync(
                """{ blogCategories(where: { posts: { some: { title: { eq: "Post 1" } } } }) { nodes { title posts { totalCount } } } }"""
            )
            .Is("{'nodes':[{'title':'Category 1','posts':{'totalCount':4}}]}");
    }

    [Fact]
    public async Task A_short_query_for_a_huge_answer_is_refused()
    {
        await using var host = await Hosts.StartAsync();
        await FillAsync(host, posts: 100, authors: 1);

        await host.AnonymousAsync(
                "{ blogPosts(first: 100) { nodes { author { posts(first: 100) { nodes { author { posts(first: 100) { nodes { id } } } } } } } } }"
            )
            .Fails("LIMIT", "500000 values");
        await host.AnonymousAsync(
                $"{{ {string.Concat(Enumerable.Range(0, 201).Select(n => $"a{n}: blogPosts {{ totalCount }} "))} }}"
            )
            .Fails("LIMIT", "200 reads");
        await host.AnonymousAsync(
                $"{{ blogPosts {{ nodes {{ {string.Concat(Enumerable.Repeat("author { posts { nodes { ", 7))} id {new string('}', 24)}"
            )
            .Fails("LIMIT", "depth");
    }

    [Fact]
    public async Task All_fields_of_a_query_see_one_state_while_others_write()
    {
        await using var host = await Hosts.StartAsync();
        var writing = Task.Run(async () =>
        {
            for (var count = 0; count < 150; count++)
            {
                await FillAsync(host, posts: 1, authors: 1);
            }
        });

        var document =
            $"{{ {string.Concat(Enumerable.Range(0, 20).Select(n => $"p{n}: blogPosts {{ totalCount }} a{n}: blogAuthors {{ totalCount }} "))} }}";
        do
        {
            var data = await host.AnonymousAsync(document).Data();
            Assert.Single(data.Select(field => field.Value.Text("totalCount")).Distinct());
        } while (!writing.IsCompleted);

        await writing;
    }

    private static Task FillAsync(TestHost host, int posts, int authors) =>
        host.Content.TransactionAsync(async () =>
        {
            var owners = new List<(Ref<Author> Author, Ref<Category> Category)>();
            for (var number = 0; number < authors; number++)
            {
                var author = await host
                    .Content.Of<Author>()
                    .CreateAsync(new Author { Name = $"Author {number}" }, Publish);
                var category = await host
                    .Content.Of<Category>()
                    .CreateAsync(new Category { Title = $"Category {number}" }, Publish);
                owners.Add((author.Ref, category.Ref));
            }

            for (var number = 0; number < posts; number++)
            {
                var (author, category) = owners[number % authors];
                await host
                    .Content.Of<Post>()
                    .CreateAsync(
                        new Post
                        {
                            Title = $"Post {number}",
                            Author = author,
                            Categories = [category],
                        },
                        Publish
                    );
            }
        });
}
