using Showcase;
using static Platform.Tests.Forms.FormHosts;

namespace Platform.Tests.Forms;

public class SubmissionTests(FormHost shared) : IClassFixture<FormHost>
{
    private const string Form = "showcase.survey";

    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task Anyone_may_submit_and_only_a_role_may_read()
    {
        var answer = await _host.SubmitAsync(Form, Survey("{'userName':'reader'}")).Value();

        Assert.Equal("Thank you for your answers.", answer.Text("message"));
        var query = $$"""{ showcaseSurvey(id: "{{answer.Text("id")}}") { userName } }""";
        await _host.SendAsync(query).Is("{'userName':'reader'}");
        await _host.AnonymousAsync(query).Is("null");
        await _host.AnonymousAsync("{ showcaseSurveys { totalCount } }").Fails("UNAUTHENTICATED");
    }

    [Fact]
    public async Task A_retry_is_stored_once_also_at_the_same_moment()
    {
        var data = Survey("{'userName':'retry','lines':[{'item':'a'}]}");

        var ids = await Task.WhenAll(
            Enumerable.Range(0, 6).Select(_ => _host.SubmitAsync(Form, data, """key: "k1" """).Id())
        );

        Assert.Single(ids.Distinct());
        Assert.Equal(1, await _host.Content.Of<Survey>().Query().Where(s => s.UserName == "retry").CountAsync());
    }

    [Fact]
    public async Task A_key_that_is_used_for_other_answers_loses_none()
    {
        var first = await _host.SubmitAsync(Form, Survey("{'comment':'one'}"), """key: "k2" """).Id();

        Assert.NotEqual(first, await _host.SubmitAsync(Form, Survey("{'comment':'two'}"), """key: "k2" """).Id());
        Assert.NotEqual(first, await _host.SubmitAsync(Form, Survey("{'comment':'one'}")).Id());
    }

    [Fact]
    public async Task A_retry_is_not_refused_for_meeting_its_own_first_try_even_after_a_restart()
    {
        await using var host = await Databases.StartAsync(options => options.AddForms());
        var id = await host.SubmitAsync("lending.application", Application(), """key: "k" """).Id();

        await host.RestartAsync();

        Assert.Equal(id, await host.SubmitAsync("lending.application", Application(), """key: "k" """).Id());
    }

    [Fact]
    public async Task A_refusal_lists_every_error_and_stores_nothing()
    {
        var before = await _host.StoredStateAsync();

        await _host
            .SubmitAsync(
                Form,
                Survey(
                    "{'userName':'A','plan':'legacy','admin':true,'lines':[{'colour':1}],'website':'http://a.example'}"
                )
            )
            .FailsAt(
                "userName:minLength",
                "userName:pattern",
                "plan:option",
                "admin:unknown",
                "lines.0.colour:unknown",
                "lines.0.item:required"
            );

        Assert.Equal(before, await _host.StoredStateAsync());
    }

    [Fact]
    public async Task A_warning_refuses_nothing_and_is_listed_on_request()
    {
        var data = Survey("{'userName':'sysadmin','website':'http://example.com'}");

        Assert.Empty(await _host.ErrorsAsync(Form, data));
        Assert.Equal(["userName:confusing", "website:insecure"], await _host.ErrorsAsync(Form, data, "warnings: true"));
        await _host.SubmitAsync(Form, data).Id();
    }

    [Theory]
    [InlineData("5")]
    [InlineData("[]")]
    [InlineData("'text'")]
    public Task Data_must_be_an_object(string data) => _host.SubmitAsync(Form, Answers.Json(data)).FailsAt(":type");

    [Fact]
    public async Task A_submission_can_be_deleted_and_restored_but_not_changed()
    {
        var id = await _host.SubmitAsync(Form, Survey()).Id();
        var surveys = _host.Content.Of<Survey>();

        var refusal = await Assert.ThrowsAsync<ContentException>(() => surveys.UpdateAsync(id, new Patch<Survey>()));
        await surveys.DeleteAsync(id);
        await _host.SendAsync($$"""mutation { restoreShowcaseSurvey(id: "{{id}}") { id } }""").Id();

        Assert.Contains("cannot be changed", refusal.Message);
        Assert.NotNull(await surveys.FindAsync(id));
        await _host
            .SendAsync($$"""mutation { updateShowcaseSurvey(id: "{{id}}", data: {}) { id } }""")
            .Fails("VALIDATION", "does not exist");
    }

    [Fact]
    public async Task Only_a_stand_alone_form_can_be_submitted()
    {
        await _host
            .SubmitAsync("showcase.customer", new JsonObject(), apiKey: _host.AdministratorKey)
            .Fails("NOT_FOUND", "not a stand-alone");
        await _host.SubmitAsync("no.such", new JsonObject(), apiKey: _host.AdministratorKey).Fails("NOT_FOUND");
        await _host.SubmitAsync("no.such", new JsonObject()).Fails("UNAUTHENTICATED");
    }

    [Fact]
    public async Task A_client_sets_only_the_context_that_is_its_own()
    {
        var twoLines = Survey("{'lines':[{'item':'a'},{'item':'b'}]}");

        Assert.Equal(["lines:tooManyLines"], await _host.ErrorsAsync(Form, twoLines, "context: { mostLines: 1 }"));
        await _host.SubmitAsync(Form, twoLines, """context: { mostLines: "x" }""").FailsAt("context.mostLines:type");
        await _host
            .SubmitAsync(Form, twoLines, """context: { role: "administrator" }""")
            .FailsAt("context.role:unknown");
        await _host
            .SubmitAsync(Form, twoLines, "context: { mostDiscount: 99 }")
            .FailsAt("context.mostDiscount:unknown");
        await _host.SubmitAsync(Form, Survey("{'discount':11}")).FailsAt("discount:maximum");
        await _host.SubmitAsync(Form, Survey("{'discount':11}"), apiKey: _host.AdministratorKey).Id();
    }

    [Fact]
    public Task An_anonymous_submission_has_a_size_limit() =>
        _host.SubmitAsync(Form, Survey($"{{'comment':'{new string('x', 300_000)}'}}")).Fails("LIMIT", "256 KB");

    [Fact]
    public async Task Anonymous_use_is_rate_limited_and_aliases_count()
    {
        await using var host = await Databases.StartAsync(options =>
            options
                .AddForms()
                .Set("Platform:Limits:SubmissionsPerMinute", "2")
                .Set("Platform:Limits:FormChecksPerMinute", "1")
        );
        const string Arguments = """(name: "showcase.survey", data: { userName: "ada", consent: true })""";

        var submits = host.AnonymousAsync(
            $"mutation {{ a: submitForm{Arguments} {{ id }} b: submitForm{Arguments} {{ id }} c: submitForm{Arguments} {{ id }} }}"
        );
        await submits.Fails("LIMIT", "Try again");
        await host.AnonymousAsync($"{{ a: validateForm{Arguments} {{ code }} b: validateForm{Arguments} {{ code }} }}")
            .Fails("LIMIT");
        await host.SubmitAsync(Form, Survey(), apiKey: host.AdministratorKey).Id();

        Assert.Equal(3, await host.Content.Of<Survey>().Query().CountAsync());
    }
}
