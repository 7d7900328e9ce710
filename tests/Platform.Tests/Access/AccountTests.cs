namespace Platform.Tests.Access;

public class AccountTests(SharedHost shared) : IClassFixture<SharedHost>
{
    private const string Drafts = "{ blogPosts(stage: DRAFT) { totalCount } }";

    private readonly TestHost _host = shared.Host;

    [Fact]
    public async Task A_key_is_stored_as_a_hash_and_stops_working_when_revoked()
    {
        var created = await _host
            .SendAsync("""mutation { createApiKey(name: "Site", role: "viewer") { secret key { id prefix } } }""")
            .Value();
        var secret = created.Text("secret")!;
        await _host.SendAsAsync(secret, Drafts).Data();
        Assert.StartsWith(created!["key"].Text("prefix"), secret);
        Assert.DoesNotContain(await _host.SqlAsync("SELECT id || name || prefix || hash FROM api_keys"), row =>
            row.Contains(secret)
        );

        await _host.SendAsync($$"""mutation { revokeApiKey(id: "{{created["key"].Text("id")}}") { id } }""").Data();

        await _host.SendAsAsync(secret, "{ blogPosts { totalCount } }").Fails("UNAUTHENTICATED", "revoked");
    }

    [Fact]
    public async Task A_changed_role_counts_at_once_and_cannot_be_deleted_while_in_use()
    {
        const string Save =
            """mutation($permissions: [PermissionInput!]!) { saveRole(name: "temp", title: "Temp", permissions: $permissions) { name } }""";
        await _host
            .SendAsync(Save, Answers.Json("{'permissions':[{'type':'blog.post','operations':['PREVIEW']}]}"))
            .Data();
        var key = await _host.KeyForAsync("temp");
        await _host.SendAsAsync(key, Drafts).Data();

        await _host.SendAsync(Save, Answers.Json("{'permissions':[]}")).Data();

        await _host.SendAsAsync(key, Drafts).Fails("FORBIDDEN", "'temp' may not read drafts of blog.post");
        await _host.SendAsync("""mutation { deleteRole(name: "temp") }""").Fails("CONFLICT", "still has");
    }

    [Fact]
    public async Task The_last_administrator_stays()
    {
        var first = await CreateUserAsync("one@example.com", "administrator").Id();
        await _host.SendAsync($$"""mutation { deleteUser(id: "{{first}}") }""").Fails("CONFLICT", "last administrator");
        await _host
            .SendAsync($$"""mutation { updateUser(id: "{{first}}", role: "editor") { id } }""")
            .Fails("CONFLICT", "last administrator");
        await CreateUserAsync("ONE@example.com", "nobody").FailsAt("email:unique", "role:unknown");

        await CreateUserAsync("two@example.com", "administrator").Id();
        await _host.SendAsync($$"""mutation { deleteUser(id: "{{first}}") }""").Data();

        await _host.SendAsync("{ users { email } }").Is("[{'email':'two@example.com'}]");
    }

    [Theory]
    [InlineData("""saveRole(name: "administrator", title: "A", permissions: []) { name }""", "CONFLICT")]
    [InlineData("""saveRole(name: "Bad Name", title: "A", permissions: []) { name }""", "VALIDATION")]
    [InlineData(
        """saveRole(name: "typo", title: "A", permissions: { type: "blog.posts", operations: READ }) { name }""",
        "VALIDATION"
    )]
    [InlineData("""deleteRole(name: "viewer")""", "CONFLICT")]
    [InlineData("""deleteRole(name: "absent")""", "NOT_FOUND")]
    [InlineData("""createApiKey(name: " ", role: "viewer") { secret }""", "VALIDATION")]
    [InlineData("""revokeApiKey(id: "absent") { id }""", "NOT_FOUND")]
    [InlineData("""updateUser(id: "absent", name: "N") { id }""", "NOT_FOUND")]
    public async Task A_bad_change_is_refused(string mutation, string code) =>
        await _host.SendAsync($"mutation {{ {mutation} }}").Fails(code);

    private Task<JsonObject> CreateUserAsync(string email, string role) =>
        _host.SendAsync(
            """mutation($email: String!, $role: String!) { createUser(email: $email, name: "N", role: $role, password: "twelve characters") { id } }""",
            new { email, role }
        );
}
