using System.Text.Json;

namespace Platform.GraphQL;

/// <summary>Users, roles and API keys. Every field is for administrators only.</summary>
internal static class AccountSchema
{
    private static readonly Input Id = new("id", "ID!", "Which one.");

    public static List<string> NamesOf(IEnumerable<Operation> operations) =>
        [.. operations.Select(operation => Naming.Constant(operation.ToString()))];

    public static void Add(SchemaParts parts)
    {
        AddUsers(parts);
        AddRoles(parts);
        AddKeys(parts);
    }

    private static void AddUsers(SchemaParts parts)
    {
        parts
            .Object<UserInfo>("User", "Someone who signs in to the admin.")
            .Field("id", "ID!", "Never changes.", user => user.Id)
            .Field("email", "String!", "What they sign in with.", user => user.Email)
            .Field("name", "String!", "What they are called.", user => user.Name)
            .Field("role", "String!", "The name of their role.", user => user.Role)
            .Field("lockedOut", "Boolean!", "Whether wrong passwords have locked the account for now.", user =>
                user.LockedOut
            )
            .Field("createdAt", "DateTime!", "When they were added.", user => SharedTypes.Instant(user.CreatedAt));

        Input[] details =
        [
            new("email", "String", "What they sign in with."),
            new("name", "String", "What they are called."),
            new("role", "String", "The name of a role."),
            new("password", "String", "At least 12 characters."),
        ];
        parts.Query.Operation(
            "users",
            "[User!]!",
            "All users.",
            [],
            Run<IUsers>(async (users, _) => await users.ListAsync())
        );
        parts
            .Mutation.Operation(
                "createUser",
                "User",
                "Adds a user.",
                [.. details.Select(detail => detail with { Type = "String!" })],
                Run<IUsers>(async (users, call) => await users.CreateAsync(ChangeOf(call)))
            )
            .Operation(
                "updateUser",
                "User",
                "Changes what is given. A new password signs the user out everywhere.",
                [Id, .. details, new("unlock", "Boolean", "Ends a lockout.")],
                Run<IUsers>(
                    async (users, call) =>
                        await users.UpdateAsync(call.Text("id")!, ChangeOf(call) with { Unlock = call.Flag("unlock") })
                )
            )
            .Operation(
                "deleteUser",
                "ID",
                "Removes a user, unless they are the last administrator.",
                [Id],
                Run<IUsers>(DeleteAsync)
            );

        static UserChange ChangeOf(FieldCall call) =>
            new(call.Text("email"), call.Text("name"), call.Text("role"), call.Text("password"));

        static async Task<object?> DeleteAsync(IUsers users, FieldCall call)
        {
            await users.DeleteAsync(call.Text("id")!);
            return call.Text("id");
        }
    }

    private static void AddRoles(SchemaParts parts)
    {
        const string HiddenHelp = "Fields that cannot be read, written, filtered by or sorted by.";
        const string ReadOnlyHelp = "Fields that cannot be written.";
        const string TypeHelp = "A document type's name, or * for every type that has no permission of its own.";
        parts.Enum(
            "Operation",
            "What can be done with entries. Any operation that writes includes READ and PREVIEW.",
            ("READ", "Read published entries."),
            ("PREVIEW", "Read drafts as well."),
            ("CREATE", "Create entries."),
            ("UPDATE", "Change entries."),
            ("PUBLISH", "Publish and unpublish."),
            ("DELETE", "Move entries to the trash, and restore them."),
            ("PURGE", "Remove entries from the trash for good.")
        );
        parts
            .Object<Permission>("Permission", "What a role may do with one type.")
            .Field("type", "String!", TypeHelp, permission => permission.Type)
            .Field("operations", "[Operation!]!", "What is granted.", permission => NamesOf(permission.Operations))
            .Field("hiddenFields", "[String!]!", HiddenHelp, permission => permission.HiddenFields)
            .Field("readOnlyFields", "[String!]!", ReadOnlyHelp, permission => permission.ReadOnlyFields);
        parts.Input(
            "PermissionInput",
            "What a role may do with one type.",
            new("type", "String!", TypeHelp),
            new("operations", "[Operation!]!", "What is granted."),
            new("hiddenFields", "[String!]", HiddenHelp),
            new("readOnlyFields", "[String!]", ReadOnlyHelp)
        );
        parts
            .Object<Role>("Role", "A set of permissions that users and keys are given.")
            .Field("name", "String!", "Its unique name.", role => role.Name)
            .Field("title", "String!", "Its name for people.", role => role.Title)
            .Field("description", "String", "Who it is for.", role => role.Description)
            .Field("builtIn", "Boolean!", "Whether it always exists.", role => role.IsBuiltIn)
            .Field("permissions", "[Permission!]!", "What it may do.", role => role.Permissions);

        var name = new Input("name", "String!", "Lower-case letters, digits and hyphens.");
        parts.Query.Operation(
            "roles",
            "[Role!]!",
            "All roles.",
            [],
            Run<IRoles>(async (roles, _) => await roles.ListAsync())
        );
        parts
            .Mutation.Operation(
                "saveRole",
                "Role",
                "Creates or replaces a role. The administrator role cannot be changed.",
                [
                    name,
                    new("title", "String!", "Its name for people."),
                    new("description", "String", "Who it is for."),
                    new("permissions", "[PermissionInput!]!", "What it may do."),
                ],
                Run<IRoles>(async (roles, call) => await roles.SaveAsync(RoleOf(call)))
            )
            .Operation(
                "deleteRole",
                "String",
                "Removes a role that no user or live key has.",
                [name],
                Run<IRoles>(DeleteAsync)
            );

        static async Task<object?> DeleteAsync(IRoles roles, FieldCall call)
        {
            await roles.DeleteAsync(call.Text("name")!);
            return call.Text("name");
        }
    }

    private static Role RoleOf(FieldCall call)
    {
        var permissions = Items(call.Json("permissions")!.Value)
            .Select(permission =>
            {
                var operations = Names(permission, "operations")
                    .Select(name => Enum.Parse<Operation>(name, ignoreCase: true));
                return new Permission(permission.GetProperty("type").GetString()!, [.. operations])
                {
                    HiddenFields = Names(permission, "hiddenFields"),
                    ReadOnlyFields = Names(permission, "readOnlyFields"),
                };
            });
        return new Role(call.Text("name")!, call.Text("title")!, call.Text("description"), [.. permissions]);

        static string[] Names(JsonElement permission, string member) =>
            permission.TryGetProperty(member, out var list)
                ? [.. Items(list).Select(name => name.GetString()).OfType<string>().Distinct()]
                : [];

        static JsonElement[] Items(JsonElement list) =>
            list.ValueKind == JsonValueKind.Array ? [.. list.EnumerateArray()] : [list];
    }

    private static void AddKeys(SchemaParts parts)
    {
        parts
            .Object<ApiKeyInfo>(
                "ApiKey",
                "Lets a program act in a role. Send its secret as `Authorization: Bearer SECRET`."
            )
            .Field("id", "ID!", "Never changes.", key => key.Id)
            .Field("name", "String!", "What it is for.", key => key.Name)
            .Field("role", "String!", "The name of its role.", key => key.Role)
            .Field("prefix", "String!", "The start of its secret.", key => key.Prefix)
            .Field("createdAt", "DateTime!", "When it was made.", key => SharedTypes.Instant(key.CreatedAt))
            .Field("revokedAt", "DateTime", "When it stopped working.", key => SharedTypes.Instant(key.RevokedAt));
        parts
            .Object<CreatedApiKey>("CreatedApiKey", "A new key.")
            .Field("key", "ApiKey!", "The key.", created => created.Key)
            .Field("secret", "String!", "Given only now: the server keeps just a hash.", created => created.Secret);

        parts.Query.Operation(
            "apiKeys",
            "[ApiKey!]!",
            "All API keys.",
            [],
            Run<IApiKeys>(async (keys, _) => await keys.ListAsync())
        );
        parts
            .Mutation.Operation(
                "createApiKey",
                "CreatedApiKey",
                "Makes an API key.",
                [new("name", "String!", "What it is for."), new("role", "String!", "The name of a role.")],
                Run<IApiKeys>(async (keys, call) => await keys.CreateAsync(call.Text("name")!, call.Text("role")!))
            )
            .Operation(
                "revokeApiKey",
                "ApiKey",
                "Stops a key from working, at once and for good.",
                [Id],
                Run<IApiKeys>(async (keys, call) => await keys.RevokeAsync(call.Text("id")!))
            );
    }

    private static Func<FieldCall, ValueTask<object?>> Run<TService>(Func<TService, FieldCall, Task<object?>> operation)
        where TService : notnull
    {
        return async call =>
        {
            call.Caller.RequireAdministrator();
            return await operation(call.Service<TService>(), call);
        };
    }
}
