using Showcase;
using static Platform.Tests.Forms.FormHosts;

namespace Platform.Tests.Forms;

public class PasswordTests(FormHost shared) : IClassFixture<FormHost>
{
    private const string Type = "ShowcaseCustomer";

    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task It_is_stored_as_a_hash_and_read_only_as_being_there()
    {
        var id = await _host.CreateAsync(Type, """{ name: "A", pin: "secret-4711" }""");

        var read = await _host.SendAsync($$"""{ showcaseCustomer(id: "{{id}}") { pin _json } }""").Value();
        var stored = (await _host.Content.Of<Customer>().FindAsync(id))!.Value.Pin!;

        Assert.Equal(("true", "true"), (read.Text("pin"), read!["_json"].Text("pin")));
        Assert.Null(stored.Text);
        Assert.True(stored.Matches("secret-4711"));
        Assert.False(stored.Matches("secret-4712"));
        Assert.DoesNotContain(await _host.SqlAsync("SELECT content FROM revisions"), json => json.Contains("secret"));
        await _host.SendAsync("""{ showcaseCustomers(search: "secret") { totalCount } }""").Is("{'totalCount':0}");
    }

    [Fact]
    public async Task It_outlasts_other_edits_until_it_is_replaced_or_cleared()
    {
        var customers = _host.Content.Of<Customer>();
        var entry = await customers.CreateAsync(new Customer { Name = "A", Pin = new Password("1111") });

        await _host.UpdateAsync(Type, entry.Id, """{ name: "B" }""", more: "publish: true").Id();
        var kept = await customers.UpdateAsync(entry.Id, new Patch<Customer>().Set(c => c.Pin, entry.Value.Pin));
        var replaced = await customers.UpdateAsync(
            entry.Id,
            new Patch<Customer>().Set(c => c.Pin, new Password("2222"))
        );

        Assert.True(kept.Value.Pin!.Matches("1111"));
        Assert.True(replaced.Value.Pin!.Matches("2222"));
        await _host.UpdateAsync(Type, entry.Id, "{ pin: null }", "pin").Is("{'pin':null}");
    }

    [Fact]
    public Task A_draft_cannot_keep_a_weak_one_for_later() =>
        _host
            .SendAsync("""mutation { createShowcaseCustomer(data: { pin: "abc" }) { id } }""")
            .FailsAt("pin:minLength", "pin:noDigit");

    [Theory]
    [InlineData("'password':'Äpfel-und-1','passwordAgain':'Äpfel-und-1'")]
    [InlineData("'password':'Äpfel-und-1','passwordAgain':'other'", "passwordAgain:mismatch")]
    [InlineData(
        "'password':'abc'",
        "password:minLength",
        "password:noDigit",
        "password:noSymbol",
        "password:noUppercase",
        "passwordAgain:required"
    )]
    [InlineData("'password':{'hash':'pbkdf2-sha512$1$AA==$AA=='}", "password:type")]
    public async Task Each_criterion_is_an_error_of_its_own(string values, params string[] expected) =>
        Assert.Equal(expected, await _host.ErrorsAsync("showcase.survey", Survey($"{{{values}}}")));

    [Fact]
    public async Task No_answer_repeats_it()
    {
        var state = await _host.EvaluateAsync(
            "showcase.survey",
            Survey("{'password':'zebra','passwordAgain':'zebras'}")
        );

        Assert.DoesNotContain("zebra", state.ToJsonString());
    }
}
