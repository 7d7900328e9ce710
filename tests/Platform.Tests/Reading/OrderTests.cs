using System.Globalization;
using CsCheck;
using Platform.Fields;
using Showcase;

namespace Platform.Tests.Reading;

public class OrderTests
{
    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public async Task Decimals_compare_as_numbers_in_any_culture(string culture)
    {
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        await using var host = await Hosts.StartAsync();
        var specimens = host.Content.Of<Specimen>();
        foreach (var amount in new[] { 7m, 84.3m, 13.4m, 1.05m, 1.5m, -2m })
        {
            await specimens.CreateAsync(
                new Specimen
                {
                    Title = "I",
                    Amount = amount,
                    Price = 12345678901234.5678m,
                }
            );
        }

        await host.RestartAsync();
        var all = host.Content.Of<Specimen>().Query(Stage.Draft);
        var sorted = (await all.OrderBy(s => s.Amount).PageAsync()).Entries;

        Assert.Equal([-2m, 1.05m, 1.5m, 7m, 13.4m, 84.3m], sorted.Select(entry => entry.Value.Amount));
        Assert.Equal(2, await all.Where(s => s.Amount > 10).CountAsync());
        Assert.Equal(1, await all.Where(s => s.Amount == 1.50m && s.Title.Contains('i')).CountAsync());
        Assert.Equal(12345678901234.5678m, sorted[0].Value.Price);
    }

    [Theory]
    [InlineData("ASC", "acebd")]
    [InlineData("DESC", "ecadb")]
    public async Task Paging_over_ties_and_nulls_gives_each_row_once(string direction, string expected)
    {
        await using var host = await Hosts.StartAsync();
        foreach (var (title, rank) in "abcde".Zip(["1", "null", "2", "null", "2"]))
        {
            await host.CreateAsync("ShowcaseSpecimen", $$"""{ title: "{{title}}", count: {{rank}} }""");
        }

        var nodes = await host.PageThroughAsync(
            "showcaseSpecimens",
            $"first: 1, orderBy: {{ count: {direction} }}",
            "title"
        );

        Assert.Equal(expected, string.Concat(nodes.Select(node => node.Text("title"))));
    }

    [Fact]
    public async Task A_limit_counts_entries_rather_than_their_items()
    {
        await using var host = await Hosts.StartAsync();
        const string Data = """{ title: "T", contacts: [{ name: "x1" }, { name: "x2" }, { name: "x3" }] }""";
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => host.CreateAsync("ShowcaseSpecimen", Data)));
        const string Arguments = """first: 10, where: { contacts: { some: { name: { startsWith: "x" } } } }""";

        Assert.Equal(
            10,
            (await host.SendAsync($"{{ showcaseSpecimens({Arguments}) {{ nodes {{ id }} }} }}").Value())
                .Each("id")
                .Distinct()
                .Count()
        );
        Assert.Equal(
            20,
            (await host.PageThroughAsync("showcaseSpecimens", Arguments, "id"))
                .DistinctBy(node => node.Text("id"))
                .Count()
        );
        await host.SendAsync("{ showcaseSpecimens(orderBy: { contacts: { name: ASC } }) { totalCount } }")
            .Fails("VALIDATION", "contacts");
        await host.SendAsync("{ showcaseSpecimens(orderBy: { parent: { parent: { title: ASC } } }) { totalCount } }")
            .Fails("VALIDATION", "only one reference");
    }

    [Fact]
    [Trait(Databases.Once, "yes")]
    public void Keys_keep_the_order_and_the_value_of_any_number()
    {
        var (decimals, doubles) = (new DecimalFieldType(), new FloatFieldType());
        var random = new PCG(1, 2030);
        var anyDecimal = Gen.Select(
            Gen.Int,
            Gen.OneOf(Gen.Const(0), Gen.Int),
            Gen.OneOf(Gen.Const(0), Gen.Int),
            Gen.Bool,
            Gen.Byte[0, 28],
            (a, b, c, sign, scale) => new decimal(a, b, c, sign, scale)
        );
        var anyDouble = Gen.Double.Where(double.IsFinite);

        for (var count = 0; count < 5_000; count++)
        {
            var (a, b) = (anyDecimal.Generate(random, null, out _), anyDecimal.Generate(random, null, out _));
            Assert.Equal(
                a.CompareTo(b),
                Math.Sign(string.CompareOrdinal(decimals.ToKey(a).Text, decimals.ToKey(b).Text))
            );
            Assert.Equal(a, decimals.FromKey(decimals.ToKey(a)));

            var (x, y) = (anyDouble.Generate(random, null, out _), anyDouble.Generate(random, null, out _));
            Assert.Equal(x.CompareTo(y), doubles.ToKey(x).Number.CompareTo(doubles.ToKey(y).Number));
            Assert.Equal(x, (double)doubles.FromKey(doubles.ToKey(x)));
        }
    }
}
