using System.Collections.Concurrent;
using Microsoft.Extensions.Time.Testing;

namespace Platform.Tests.Forms;

public sealed class ServerCheckTests : IAsyncLifetime
{
    private const string Form = "post.parcel";

    private readonly FakeTimeProvider _clock = Hosts.NewClock();
    private readonly Registry _registry = new();
    private TestHost _host = null!;

    public async ValueTask InitializeAsync() =>
        _host = await Databases.StartAsync(options =>
            options.AddFeature<Post>().Use(_clock).ConfigureServices(services => services.AddSingleton(_registry))
        );

    public ValueTask DisposeAsync() => _host.DisposeAsync();

    [Fact]
    public async Task A_check_reads_its_dependencies_and_gives_several_errors_with_data()
    {
        var errors = await _host.ValidateAsync(Form, Answers.Json("{'country':'de','strict':'bad'}")).Value();

        Assert.Equal(
            ["No bad in de.", "This value is not valid."],
            errors!.AsArray().Select(error => error.Text("message"))
        );
        errors[0]!["data"].Is("{'code':'bad','country':'de'}");
        Assert.Equal(("unknownCode", "lookup"), (errors[0].Text("code"), errors[0].Text("check")));
    }

    [Fact]
    public async Task Each_says_what_no_answer_counts_as() =>
        Assert.Equal(
            ["strict:unreachable"],
            await _host.ErrorsAsync(Form, Answers.Json("{'strict':'throw','lenient':'throw'}"))
        );

    [Fact]
    public async Task It_runs_once_for_a_save_and_not_for_a_draft_or_a_value_that_is_wrong_anyway()
    {
        await _host.CreateAsync("PostParcel", """{ strict: "bad" }""", publish: false);
        await _host.ErrorsAsync(Form, Answers.Json("{'strict':'far too long'}"));
        await _host.ErrorsAsync(Form, Answers.Json("{'strict':'other'}"), """paths: ["lenient"]""");
        await _host.CreateAsync("PostParcel", """{ strict: "fine" }""");

        Assert.Equal(["fine"], _registry.Asked);
    }

    [Fact]
    public async Task Publishing_runs_it()
    {
        var id = await _host.CreateAsync("PostParcel", """{ strict: "bad" }""", publish: false);

        await _host
            .SendAsync($$"""mutation { publishPostParcel(id: "{{id}}") { id } }""")
            .FailsAt("strict:unknownCode", "strict:second");
    }

    [Fact]
    public async Task One_that_hangs_holds_up_no_other_writer_and_ends_at_the_limit()
    {
        var hanging = _host.SendAsync(
            """mutation { createPostParcel(data: { strict: "hang" }, publish: true) { id } }"""
        );
        await _registry.IsHanging.Task.WaitAsync(Hosts.Patience);

        await _host.CreateAsync("PostParcel", """{ strict: "fine" }""").WaitAsync(Hosts.Patience);
        _clock.Advance(TimeSpan.FromSeconds(5));

        await hanging.WaitAsync(Hosts.Patience).FailsAt("strict:unreachable");
        _registry.MayEnd.SetResult();
    }

    [Fact]
    public async Task A_lambda_that_clients_cannot_compute_runs_on_the_server_for_each_row()
    {
        var data = Answers.Json("{'country':'de','codes':['ed','xy']}");

        Assert.Equal(["codes.1:notReversed"], await _host.ErrorsAsync(Form, data));
        var rules = (await _host.SendAsync("""{ form(name: "post.parcel") }""").Value())!["rules"]!.AsArray();
        rules
            .Single(rule => rule.Text("name") == "notReversed")
            .Is(
                "{'effect':'server','target':'codes.*','name':'notReversed','dependsOn':['country'],'debounce':500,'unreachable':'fail'}"
            );
    }

    [Fact]
    public Task There_is_a_limit_to_how_many_run() =>
        _host
            .ValidateAsync(
                Form,
                new JsonObject
                {
                    ["codes"] = new JsonArray([.. Enumerable.Range(0, 201).Select(number => (JsonNode)$"{number}")]),
                }
            )
            .Fails("LIMIT", "200 server checks");

    private sealed class Registry
    {
        public ConcurrentQueue<string> Asked { get; } = [];

        public TaskCompletionSource MayEnd { get; } = new();

        public TaskCompletionSource IsHanging { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    private sealed class Lookup(WhenUnreachable whenUnreachable) : ServerCheck<string>("lookup", whenUnreachable)
    {
        public override Task CheckAsync(string code, CheckContext context, CancellationToken cancellationToken)
        {
            var registry = context.Services.GetRequiredService<Registry>();
            registry.Asked.Enqueue(code);
            switch (code)
            {
                case "bad":
                    context.Fail(
                        "unknownCode",
                        "No {code} in {country}.",
                        new { code, Country = context.Get((Post.Parcel p) => p.Country) }
                    );
                    context.Fail("second");
                    break;
                case "throw":
                    throw new HttpRequestException("The registry is down.");
                case "hang":
                    registry.IsHanging.SetResult();
                    // It blocks, and ignores the token.
                    registry.MayEnd.Task.Wait(Hosts.Patience, CancellationToken.None);
                    break;
            }

            return Task.CompletedTask;
        }
    }

    private sealed class Post : Feature
    {
        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Parcel>(parcel =>
            {
                parcel.Field(p => p.Strict).MaxLength(5).Check(new Lookup(WhenUnreachable.Fail), p => p.Country);
                parcel.Field(p => p.Lenient).Check(new Lookup(WhenUnreachable.Pass));
                parcel
                    .Field(p => p.Codes)
                    .Each(each =>
                        each.Must("notReversed", (code, p) => string.Concat(code.Reverse()) == p.Country).OnServer()
                    );
            });

        [Document(Form, Drafts = true)]
        public sealed record Parcel(string? Country, string? Strict, string? Lenient, string[] Codes);
    }
}
