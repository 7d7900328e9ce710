using Lending;
using Showcase;

namespace Platform.Tests.Forms;

/// <summary>The sample forms, on the first day of 2030.</summary>
public sealed class FormHost : SharedHost
{
    protected override void Configure(TestHostOptions options) => options.AddForms();
}

internal static class FormHosts
{
    public static TestHostOptions AddForms(this TestHostOptions options) =>
        options
            .AddFeature<LendingFeature>()
            .AddFeature<ShowcaseFeature>()
            .Use(Hosts.NewClock())
            .Set("Platform:Locales", "en,de,es")
            .Set("Platform:Limits:SubmissionsPerMinute", "10000")
            .Set("Platform:Limits:FormChecksPerMinute", "10000");

    public static Task<JsonObject> ValidateAsync(this TestHost host, string form, JsonNode? data, string more = "") =>
        host.SendAsync(
            $$"""query($data: JSON!) { validateForm(name: "{{form}}", data: $data {{more}}) { path code message data warning check locale } }""",
            new { data }
        );

    /// <summary>Each as "path:code", in order.</summary>
    public static async Task<string[]> ErrorsAsync(this TestHost host, string form, JsonNode? data, string more = "") =>
        [
            .. (await host.ValidateAsync(form, data, more).Value())!
                .AsArray()
                .Select(error => $"{error.Text("path")}:{error.Text("code")}")
                .Order(),
        ];

    public static async Task<JsonNode> EvaluateAsync(this TestHost host, string form, JsonNode? data) =>
        (
            await host.SendAsync(
                    $$"""query($data: JSON!) { evaluateForm(name: "{{form}}", data: $data) }""",
                    new { data }
                )
                .Value()
        )!;

    public static Task<JsonObject> SubmitAsync(
        this TestHost host,
        string form,
        JsonNode? data,
        string more = "",
        string? apiKey = null
    ) =>
        host.SendAsAsync(
            apiKey,
            $$"""mutation($data: JSON!) { submitForm(name: "{{form}}", data: $data {{more}}) { id message } }""",
            new { data }
        );

    /// <summary>A copy with some members replaced. Single quotes stand for double ones.</summary>
    public static JsonObject With(this JsonNode data, string changes)
    {
        var changed = data.DeepClone().AsObject();
        foreach (var (name, value) in Answers.Json(changes)!.AsObject())
        {
            changed[name] = value?.DeepClone();
        }

        return changed;
    }

    public static JsonObject Survey(string changes = "{}") =>
        Answers.Json("{'userName':'ada','consent':true}")!.With(changes);

    public static JsonObject Application(string changes = "{}") =>
        Answers
            .Json(
                """
                {'loanType':'consumer','loanAmount':500000,'loanTerm':24,'loanPurpose':'A new kitchen',
                 'firstName':'Ada','lastName':'Example','birthDate':'1990-05-17','inn':'123456789047','snils':'123-456-789 64',
                 'passport':{'series':'1234','number':'567890','issuedOn':'2010-06-01'},
                 'email':'ada@example.com','phone':'9000000000',
                 'registrationAddress':{'street':'1 Main Street','postalCode':'101000','city':'Exampletown'},
                 'employmentStatus':'retired','monthlyIncome':900000,'agreeTerms':true}
                """
            )!
            .With(changes);

    /// <summary>The errors that some rules give alone, each as "path:code".</summary>
    public static async Task<string[]> ErrorsOf<T>(Action<EntityBuilder<T>> rules, string data)
        where T : class
    {
        var outcome = await new FormTester<T>(rules).JudgeAsync(Answers.Json(data)!);
        return [.. outcome.Errors.Select(error => $"{error.Path}:{error.Code}").Order()];
    }
}
