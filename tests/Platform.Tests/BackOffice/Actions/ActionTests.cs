namespace Platform.Tests.BackOffice;

public class ActionTests(ActionTests.Shared shared) : IClassFixture<ActionTests.Shared>
{
    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData("message", "message tone reload", "{'message':'Careful','tone':'WARNING','reload':false}")]
    [InlineData(
        "navigation",
        "message navigation { type scope }",
        "{'message':'Off we go','navigation':{'type':'depot.crate','scope':'EDIT'}}"
    )]
    [InlineData(
        "dialog",
        "dialog { title content }",
        "{'dialog':{'title':'Title','content':[{'tag':'p','children':['*a* <b>']},{'tag':'p','children':[{'tag':'em','children':['b']}]}]}}"
    )]
    [InlineData("download", "download { name base64 }", "{'download':{'name':'a.bin','base64':'AQID'}}")]
    [InlineData("other", "status reload message", "{'status':'DONE','reload':true,'message':null}")]
    public async Task A_handler_answers_in_one_of_five_ways(string name, string selection, string expected) =>
        await OneAsync("answer", (await _host.CratesAsync(name))[0], selection).Is(expected);

    [Theory]
    [InlineData("answer", "script", "INTERNAL", "log says why")]
    [InlineData("answer", "huge", "LIMIT", "16 MB")]
    [InlineData("weigh", "refused", "CONFLICT", "Too heavy.")]
    [InlineData("weigh", "sealed", "FORBIDDEN", "“Weigh” is not available")]
    [InlineData("weigh", "broken", "INTERNAL", "Some of its changes were stored")]
    public async Task An_action_on_one_entry_fails_with_a_coded_error(
        string action,
        string name,
        string code,
        string message
    )
    {
        var error = await OneAsync(action, (await _host.CratesAsync(name))[0]).Fails(code, message);

        Assert.DoesNotContain("secret", error.ToJsonString());
    }

    [Fact]
    public async Task The_input_is_a_patch_over_what_prefills_it_and_is_judged_before_anything_runs()
    {
        var ids = await _host.CratesAsync("tea");

        await _host
            .SendAsync($"{{ actionInput(type: \"depot.crate\", action: \"weigh\", id: \"{ids[0]}\") }}")
            .Is("{'times':1,'note':'administrator'}");
        await OneAsync("weigh", ids[0], more: "input: { times: 11 }").FailsAt("times:maximum");
        await _host.BulkAsync("weigh", ids, more: "input: { times: 0 }").FailsAt("times:minimum");
        await OneAsync("weigh", ids[0], more: "expectedVersion: 7").Fails("CONFLICT");
        await OneAsync("weigh", "nothing").Fails("NOT_FOUND");
        await OneAsync("weigh", ids[0], "message reload", "input: { times: 3 }")
            .Is("{'message':'Weighed administrator','reload':true}");

        Assert.Equal("3", await _host.WeightsAsync(ids));
    }

    [Theory]
    [InlineData("weigh", "1001100", "stored before that.")]
    [InlineData("weighWhole", "1011000", "log says why.")]
    public async Task An_action_that_throws_halfway_says_which_entries_were_done(
        string action,
        string weights,
        string ending
    )
    {
        var ids = await _host.CratesAsync("a", "refused", "sealed", "b", "broken", "c", "d");

        var run = await _host.BulkAsync(action, ids).Value();

        var ofSealed = action == "weigh" ? "FAILED" : "DONE";
        Assert.Equal($"FAILED: DONE FAILED {ofSealed} DONE FAILED SKIPPED SKIPPED", run.Statuses());
        Assert.Equal($"{run.Text("done")} of 7 done.", run.Text("message"));
        run!["entries"]![1].Is("{'title':'refused','status':'FAILED','message':'Too heavy.'}");
        Assert.EndsWith(ending, run["entries"]![4].Text("message"));
        Assert.Equal(weights, await _host.WeightsAsync(ids));
    }

    [Fact]
    public async Task A_handler_for_a_whole_selection_gets_what_it_is_enabled_for_and_writes_only_in_a_transaction()
    {
        var ids = await _host.CratesAsync("a", "sealed", "broken");

        var listed = await _host.BulkAsync("list", [.. ids, "nothing"]).Value();
        var outside = await _host.BulkAsync("sealAll", ids[..1]).Value();
        var undone = await _host.BulkAsync("sealAtOnce", ids).Value();

        Assert.Equal(("FAILED: DONE FAILED DONE FAILED", "a,broken"), (listed.Statuses(), listed.Text("message")));
        Assert.Equal("FAILED: FAILED", outside.Statuses());
        Assert.Equal("FAILED: FAILED FAILED FAILED", undone.Statuses());
        Assert.False((await _host.Content.Of<Depot.Crate>().FindAsync(ids[0], Stage.Draft))!.Value.Sealed);
        Assert.Equal("DONE: DONE", (await _host.BulkAsync("sealAtOnce", ids[..1]).Value()).Statuses());
    }

    [Fact]
    public async Task A_double_click_runs_it_once()
    {
        var ids = await _host.CratesAsync("once", "twice");

        var clicks = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => OneAsync("weigh", ids[0], "id", "key: \"k\"").Id())
        );
        await OneAsync("weigh", ids[0], "status message", "key: \"k\"")
            .Is("{'status':'DONE','message':'Weighed administrator'}");
        await OneAsync("weigh", ids[1], more: "key: \"k\"").Data();
        await OneAsync("weigh", ids[1], more: "key: \"other\"").Data();

        Assert.Single(clicks.Distinct());
        Assert.Equal("12", await _host.WeightsAsync(ids));
    }

    [Fact]
    public async Task A_repeat_gets_the_first_answer_although_the_rule_no_longer_holds_or_it_failed()
    {
        var ids = await _host.CratesAsync("first", "broken");
        await OneAsync("weigh", ids[0], more: "key: \"k\"").Data();
        await _host.UpdateAsync("DepotCrate", ids[0], "{ sealed: true }").Data();

        await OneAsync("weigh", ids[0], "status", "key: \"k\"").Is("{'status':'DONE'}");
        await OneAsync("weigh", ids[1], more: "key: \"k\"").Fails("INTERNAL");
        await OneAsync("weigh", ids[1], more: "key: \"k\"").Fails("INTERNAL");

        Assert.Equal("11", await _host.WeightsAsync(ids));
    }

    [Fact]
    public async Task A_selection_is_ids_or_all_that_match_and_never_everything_by_accident()
    {
        var ids = await _host.CratesAsync("matched", "matched", "unmatched");

        await _host.SendAsync("mutation { weighDepotCrates { id } }").FailsAt("ids:required");
        await _host.BulkAsync("weigh", ids, more: "all: true").FailsAt("ids:required");
        await _host
            .BulkAsync("weigh", [.. Enumerable.Range(0, 10_001).Select(number => $"{number}")])
            .Fails("LIMIT", "10000");
        await _host.BulkAsync("weigh", [ids[2], ids[2]]).Data();
        await _host
            .SendAsync("mutation { weighDepotCrates(all: true, where: { name: { eq: \"matched\" } }) { done } }")
            .Is("{'done':2}");

        Assert.Equal("111", await _host.WeightsAsync(ids));
    }

    [Fact]
    public async Task Roles_and_row_rules_decide_what_is_offered_and_what_is_refused_alike()
    {
        var (viewer, editor) = (await _host.KeyForAsync("viewer"), await _host.KeyForAsync("editor"));
        var ids = await _host.CratesAsync("counted", "kept");
        await _host.UpdateAsync("DepotCrate", ids[1], "{ keeper: \"someone\" }").Data();
        const string Count = "mutation { countDepotCrates(where: { name: { eq: \"counted\" } }) { id message } }";

        await OfferedAsync(viewer, ids[0]).Is("{'_actions':['view','list','answer']}");
        await OfferedAsync(editor, ids[1]).Is("{'_actions':['view','list','answer','duplicate']}");
        await _host.BulkAsync("weigh", ids, viewer).Fails("FORBIDDEN");
        await _host.SendAsAsync(editor, Count).Fails("FORBIDDEN", "run 'count'");
        await _host.AnonymousAsync(Count).Fails("UNAUTHENTICATED");
        Assert.Equal("FAILED: DONE FAILED", (await _host.BulkAsync("weigh", ids, editor).Value()).Statuses());

        var counted = await _host.SendAsAsync(viewer, Count).Value();
        Assert.Equal("1 for viewer", counted.Text("message"));
        Assert.Null(await _host.RunAsync(counted, editor));
    }

    [Fact]
    public async Task What_refines_a_built_in_action_binds_the_types_own_mutations_but_not_code()
    {
        var ids = await _host.CratesAsync("light", "sealed");
        var editor = await _host.KeyForAsync("editor");

        await _host.SendAsync($"mutation {{ deleteDepotCrate(id: \"{ids[1]}\") }}").Fails("FORBIDDEN", "Delete");
        await _host
            .SendAsync($"mutation {{ publishDepotCrate(id: \"{ids[0]}\") {{ id }} }}")
            .Fails("FORBIDDEN", "Publish");
        await _host
            .UpdateAsync("DepotCrate", ids[0], "{ name: \"lost\" }", more: "publish: true")
            .Fails("FORBIDDEN", "Publish");
        await _host.UpdateAsync("DepotCrate", ids[0], "{ weighed: 1 }", "name", "publish: true").Is("{'name':'light'}");
        await _host
            .SendAsAsync(editor, $"mutation {{ unpublishDepotCrate(id: \"{ids[0]}\") {{ id }} }}")
            .Fails("FORBIDDEN");

        Assert.Equal("FAILED: DONE FAILED", (await _host.BulkAsync("delete", ids).Value()).Statuses());
        await _host.Content.Of<Depot.Crate>().DeleteAsync(ids[1]);
        Assert.Null(await _host.Content.Of<Depot.Crate>().FindAsync(ids[1], Stage.Draft));
    }

    [Fact]
    public async Task All_that_match_are_matched_in_the_locale_of_the_list()
    {
        var ids = await _host.CratesAsync("poison", "gift");
        await _host.UpdateAsync("DepotCrate", ids[0], "{ name: \"gift\" }", more: "locale: \"de\"").Data();
        await _host.UpdateAsync("DepotCrate", ids[1], "{ name: \"geschenk\" }", more: "locale: \"de\"").Data();

        await _host
            .SendAsync(
                "mutation { weighDepotCrates(all: true, where: { name: { eq: \"gift\" } }, locale: \"de\") { id } }"
            )
            .Data();

        Assert.Equal("10", await _host.WeightsAsync(ids));
    }

    [Fact]
    public async Task A_hidden_value_never_reaches_a_handler_as_its_default()
    {
        var ids = await _host.CratesAsync("a", "b");
        var key = await _host.KeyWithAsync(
            "[ { type: \"depot.crate\", operations: [UPDATE], hiddenFields: [\"sealed\"] }]"
        );

        var run = await _host.BulkAsync("weigh", ids, key).Value();

        Assert.Equal("FAILED: FAILED FAILED", run.Statuses());
        Assert.Contains("may not see it", run!["entries"]![1].Text("message"));
    }

    [Fact]
    public async Task The_trash_is_no_way_around_the_rule_for_editing()
    {
        var id = await _host.CreateAsync("DepotCrate", "{ name: \"heavy\", weighed: 100 }", publish: false);
        await _host.UpdateAsync("DepotCrate", id, "{ weighed: 0 }").Fails("FORBIDDEN", "Edit");
        await _host.SendAsync($"mutation {{ deleteDepotCrate(id: \"{id}\") }}").Data();

        await _host
            .SendAsync($"mutation {{ restoreDepotCrate(id: \"{id}\", data: {{ weighed: 0 }}) {{ id }} }}")
            .Fails("FORBIDDEN", "Edit");
        await _host.SendAsync($"mutation {{ restoreDepotCrate(id: \"{id}\") {{ weighed }} }}").Is("{'weighed':100}");
    }

    private Task<JsonObject> OneAsync(string action, string id, string selection = "id", string more = "") =>
        _host.SendAsync($"mutation {{ {action}DepotCrate(id: \"{id}\" {more}) {{ {selection} }} }}");

    private Task<JsonObject> OfferedAsync(string key, string id) =>
        _host.SendAsAsync(key, $"{{ depotCrate(id: \"{id}\", stage: DRAFT) {{ _actions }} }}");

    public sealed class Shared : SharedHost
    {
        protected override void Configure(TestHostOptions options) =>
            options.AddFeature<Depot>().Set("Platform:Locales", "en,de");
    }
}
