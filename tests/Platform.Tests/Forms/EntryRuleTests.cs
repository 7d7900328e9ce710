using Showcase;

namespace Platform.Tests.Forms;

/// <summary>The rules of a form hold for a document, by whichever way it is written.</summary>
public class EntryRuleTests(FormHost shared) : IClassFixture<FormHost>
{
    private const string Type = "ShowcaseCustomer";

    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task A_company_needs_a_VAT_number_and_a_person_does_not()
    {
        await _host
            .SendAsync(
                """mutation { createShowcaseCustomer(data: { name: "A", kind: COMPANY }, publish: true) { id } }"""
            )
            .FailsAt("vat:required");
        await _host.CreateAsync(Type, """{ name: "A", kind: PERSON }""");
        await _host.CreateAsync(Type, """{ name: "A", kind: COMPANY }""", publish: false);

        var company = new Customer { Name = "A", Kind = CustomerKind.Company };
        var refusal = await Assert.ThrowsAsync<ContentException>(() =>
            _host.Content.Of<Customer>().CreateAsync(company, new SaveOptions { Publish = true })
        );
        Assert.Equal(new FieldError("vat", "required", "VAT number is required."), Assert.Single(refusal.Fields));
    }

    [Fact]
    public async Task A_patch_is_judged_on_the_merged_entry()
    {
        var without = await _host.CreateAsync(Type, """{ name: "A" }""");
        var with = await _host.CreateAsync(Type, """{ name: "B", kind: COMPANY, vat: "de1" }""");
        await _host.UpdateAsync(Type, with, "{ kind: PERSON }", more: "publish: true").Id();

        await _host.UpdateAsync(Type, without, "{ kind: COMPANY }", more: "publish: true").FailsAt("vat:required");
        await _host.UpdateAsync(Type, with, "{ kind: COMPANY }", "vat", "publish: true").Is("{'vat':'DE1'}");
        Assert.Equal(
            ["vat:required"],
            await _host.ErrorsAsync("showcase.customer", Answers.Json("{'kind':'COMPANY'}"), $"id: \"{without}\"")
        );
    }

    [Fact]
    public async Task A_hidden_value_from_the_system_meets_no_check_but_the_limit()
    {
        var customers = _host.Content.Of<Customer>();

        var entry = await customers.CreateAsync(new Customer { Name = "A", Vat = new string('x', 100) });
        var refusal = await Assert.ThrowsAsync<ContentException>(() =>
            customers.CreateAsync(new Customer { Name = "A", Vat = new string('x', 2_001) })
        );

        Assert.Equal(100, entry.Value.Vat!.Length);
        Assert.Equal("maxLength", Assert.Single(refusal.Fields).Code);
    }

    [Fact]
    public async Task A_computed_value_follows_its_source_whatever_is_sent()
    {
        var id = await _host.CreateAsync(Type, """{ name: "A", credit: 10.10, reminder: 999 }""");

        await _host.UpdateAsync(Type, id, "{ reminder: 1 }", "reminder").Is("{'reminder':8.08}");
        await _host.UpdateAsync(Type, id, "{ credit: null }", "reminder").Is("{'reminder':null}");
    }

    [Fact]
    public async Task A_field_that_stays_disabled_cannot_be_changed()
    {
        var id = await _host.CreateAsync(Type, """{ name: "A", code: "one" }""");

        await _host.UpdateAsync(Type, id, """{ code: "two" }""").FailsAt("code:disabled");
        await _host.UpdateAsync(Type, id, """{ code: "one", credit: 5, active: false }""").Id();
        await _host.UpdateAsync(Type, id, "{ credit: 6 }").FailsAt("credit:disabled");
        await _host.UpdateAsync(Type, id, "{ credit: 5.00 }").Id();
        await _host.UpdateAsync(Type, id, "{ credit: 6, active: true }").Id();
        await _host.Content.Of<Customer>().UpdateAsync(id, new Patch<Customer>().Set(c => c.Code, "by the system"));
    }

    [Fact]
    public async Task An_error_in_a_translation_names_its_locale()
    {
        var id = await _host.CreateAsync(Type, """{ name: "A", greeting: "Hello" }""");

        var error = await _host
            .UpdateAsync(Type, id, $$"""{ greeting: "{{new string('x', 41)}}" }""", more: """locale: "de" """)
            .Fails("VALIDATION", "greeting (de)");

        error["extensions"]!
            ["fields"]
            .Is(
                "[{'path':'greeting','code':'maxLength','message':'Use at most 40 characters, not 41.','data':{'limit':40,'actual':41},'locale':'de'}]"
            );
    }

    [Fact]
    public async Task Asking_about_an_entry_takes_the_right_to_change_it()
    {
        var id = await _host.CreateAsync(Type, """{ name: "A" }""");
        var query = $$"""{ validateForm(name: "showcase.customer", data: {}, id: "{{id}}") { code } }""";

        await _host.SendAsAsync(await _host.KeyForAsync("viewer"), query).Fails("FORBIDDEN");
        await _host.ValidateAsync("showcase.customer", new JsonObject(), """id: "nope" """).Fails("NOT_FOUND");
    }

    [Fact]
    public async Task Validating_finds_what_only_the_store_knows()
    {
        await _host.CreateAsync("ShowcaseSpecimen", """{ title: "A", code: "ZZZ" }""");

        Assert.Equal(
            ["code:unique", "parent:reference"],
            await _host.ErrorsAsync(
                "showcase.specimen",
                Answers.Json("{'title':'B','code':'ZZZ','parent':'0000000000000'}")
            )
        );
    }
}
