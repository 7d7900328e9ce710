namespace Platform.Tests.Reading.Agreement;

[Trait(Databases.Once, "yes")]
public class AgreementTests
{
    private const int ThingCount = 40;
    private const int QueryCount = 100;

    private const string Page = """
        query($where: AnyThingFilter, $orderBy: [AnyThingOrder!], $first: Int, $after: String, $stage: Stage, $locale: String, $fallback: Boolean) {
          anyThings(where: $where, orderBy: $orderBy, first: $first, after: $after, stage: $stage, locale: $locale, fallback: $fallback) {
            totalCount nodes { id } pageInfo { hasNextPage endCursor } } }
        """;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Both_databases_and_plain_evaluation_give_the_same_rows_in_the_same_order(int seed)
    {
        var server = Databases.RequirePostgres();
        await using var sqlite = await TestHost.StartAsync(options =>
            options.AddFeature<Things>().Set("Platform:Locales", "en,de")
        );
        await using var postgres = await TestHost.StartAsync(options =>
            options.AddFeature<Things>().Set("Platform:Locales", "en,de").UsePostgres(server)
        );
        var (sqliteIds, drafts, published) = await FillAsync(sqlite, new Generator(seed));
        var (postgresIds, _, _) = await FillAsync(postgres, new Generator(seed));
        var random = new Generator(seed + 100);
        var partial = 0;

        for (var query = 0; query < QueryCount; query++)
        {
            var (isDraft, isGerman, fallback) = (random.Below(2) == 0, random.Below(2) == 0, random.Below(3) > 0);
            var (filter, order) = (random.Filter(depth: 3), random.Order());
            var world = new World(isDraft ? drafts : published, isGerman, fallback);
            var expected = world
                .All.Where(thing => filter.Holds(world, thing))
                .Order(ComparerOf(world, order))
                .ToList();
            var variables = new JsonObject
            {
                ["where"] = filter.Json,
                ["orderBy"] = new JsonArray([.. order.Select(JsonOf)]),
                ["first"] = 1 + random.Below(15),
                ["stage"] = isDraft ? "DRAFT" : "PUBLISHED",
                ["locale"] = isGerman ? "de" : "en",
                ["fallback"] = fallback,
            };

            var answers = await Task.WhenAll(
                ReadAsync(sqlite, sqliteIds, variables.DeepClone()),
                ReadAsync(postgres, postgresIds, variables.DeepClone())
            );

            var wanted = $"{string.Join(' ', expected)} of {expected.Count}";
            Assert.True(
                answers.All(answer => answer == wanted),
                $"{variables.ToJsonString()}\nExpected {wanted}\nSQLite   {answers[0]}\nPostgres {answers[1]}"
            );
            partial += expected.Count > 0 && expected.Count < world.All.Count() ? 1 : 0;
        }

        // Filters that keep everything or nothing would prove little.
        Assert.InRange(partial, QueryCount / 2, QueryCount);
    }

    private static async Task<string> ReadAsync(TestHost host, List<string> ids, JsonNode variables)
    {
        var things = new List<int>();
        while (true)
        {
            var page = (await host.SendAsync(Page, variables).Value())!;
            things.AddRange(page.Each("id").Select(id => ids.IndexOf(id!)));
            variables["after"] = page["pageInfo"].Text("endCursor");
            if (page["pageInfo"].Text("hasNextPage") != "true" || things.Count > ThingCount)
            {
                return $"{string.Join(' ', things)} of {page["totalCount"]}";
            }
        }
    }

    private static JsonObject JsonOf(Key key)
    {
        var json = new JsonObject { [key.Field] = key.Descending ? "DESC" : "ASC" };
        return key.ThroughOwner ? new JsonObject { ["owner"] = json } : json;
    }

    private static Comparer<int> ComparerOf(World world, Key[] order) =>
        Comparer<int>.Create(
            (left, right) =>
            {
                var byAge = order is [] or [{ Descending: true }, ..] ? right.CompareTo(left) : left.CompareTo(right);
                return order
                    .Select(key => Compare(key, ValueOf(left, key), ValueOf(right, key)))
                    .FirstOrDefault(result => result != 0, byAge);

                IComparable? ValueOf(int thing, Key key) =>
                    key.ThroughOwner
                        ? world
                            .Related(thing, "owner")
                            .Select(owner => world.ValueOf(owner, key.Field))
                            .FirstOrDefault()
                        : world.ValueOf(thing, key.Field);

                static int Compare(Key key, IComparable? first, IComparable? second) =>
                    first is null || second is null
                        ? (first is null).CompareTo(second is null)
                        : Generator.Compare(first, second) * (key.Descending ? -1 : 1);
            }
        );

    private static async Task<(
        List<string> Ids,
        Dictionary<int, Values> Drafts,
        Dictionary<int, Values> Published
    )> FillAsync(TestHost host, Generator random)
    {
        var ids = new List<string>();
        var (drafts, published) = (new Dictionary<int, Values>(), new Dictionary<int, Values>());
        for (var thing = 0; thing < ThingCount; thing++)
        {
            ids.Add(await host.CreateAsync("AnyThing", "{}", publish: false));
        }

        foreach (var thing in Enumerable.Range(0, ThingCount).Concat(Enumerable.Range(0, ThingCount / 2)))
        {
            var (values, publish) = (random.Content(ThingCount), random.Below(3) > 0);
            await SaveAsync(host, ids, thing, values, publish);
            drafts[thing] = values;
            if (publish)
            {
                published[thing] = values;
            }
        }

        foreach (var thing in Enumerable.Range(0, ThingCount).Where(thing => thing % 13 == 0))
        {
            await host.Content.Of<Things.Thing>().DeleteAsync(ids[thing]);
            drafts.Remove(thing);
            published.Remove(thing);
        }

        return (ids, drafts, published);
    }

    private static Task<JsonObject> SaveAsync(TestHost host, List<string> ids, int thing, Values values, bool publish)
    {
        var data = values.Plain.ToDictionary(field => field.Key, field => (object?)Generator.Json(field.Value));
        data["name"] = values.English;
        data["tags"] = values.Tags;
        data["parts"] = values.Parts.Select(part => new { anyPart = part });
        data["owner"] = values.Owner is { } owner ? ids[owner] : null;
        data["likes"] = values.Likes.Select(liked => ids[liked]);
        return host.SendAsync(
                """
                mutation($id: ID!, $data: AnyThingInput!, $german: String, $publish: Boolean) {
                  a: updateAnyThing(id: $id, data: $data) { id }
                  b: updateAnyThing(id: $id, data: { name: $german }, locale: "de", publish: $publish) { id } }
                """,
                new
                {
                    id = ids[thing],
                    data,
                    values.German,
                    publish,
                }
            )
            .Data();
    }
}
