namespace Platform.Content;

/// <summary>Who an operation acts for.</summary>
/// <param name="Id">What history records, such as <c>user:…</c> or <c>key:…</c>. Null when anonymous.</param>
/// <param name="Role">Null when anonymous.</param>
/// <param name="Email">Null for anyone but a user.</param>
internal sealed record Caller(string? Id, Role? Role, string? Email = null) : ICaller
{
    public static readonly Caller Anonymous = new(null, null);
    public static readonly Caller System = new("system", Role.Administrator);

    /// <summary>Any culture's name. Labels and the errors of fields are worded in it.</summary>
    public string Language { get; init; } = FormEngine.ApiLanguage;

    public bool IsSignedIn => Role is not null;

    /// <summary>No rule on fields or rows holds for an administrator.</summary>
    public bool IsAdministrator => Role?.IsAdministrator == true;

    string? ICaller.Role => Role?.Name;

    public bool Can(TypeModel type, Operation operation) =>
        operation switch
        {
            _ when !type.Supports(operation) => false,
            Operation.Create when type.Form.AllowsAnonymous => true,
            Operation.Read when type.IsPublic => true,
            _ => Role?.Allows(type, operation) == true,
        };

    public bool CanRead(TypeModel type, Stage stage) => Can(type, ToRead(stage));

    public void RequireRead(TypeModel type, Stage stage) => Require(type, ToRead(stage));

    public void Require(TypeModel type, Operation operation)
    {
        if (type.IsForm && operation is Operation.Update or Operation.Publish)
        {
            throw new ContentException(ErrorCode.Forbidden, $"A submission of {type.Name} cannot be changed.");
        }

        if (!type.Supports(operation))
        {
            throw new ContentException(
                ErrorCode.Forbidden,
                $"The store of {type.Name} cannot {operation.ToString().ToLowerInvariant()} entries."
            );
        }

        if (!Can(type, operation))
        {
            var action = operation == Operation.Preview ? "read drafts of" : operation.ToString().ToLowerInvariant();
            throw Refusal($"{action} {type.Name}");
        }
    }

    public void RequireAdministrator()
    {
        if (!IsAdministrator)
        {
            throw Refusal("manage users, roles and keys");
        }
    }

    public ContentException Refusal(string action) =>
        Role is null
            ? new ContentException(ErrorCode.Unauthenticated, $"Sign in or send an API key to {action}.")
            : new ContentException(ErrorCode.Forbidden, $"The role '{Role.Name}' may not {action}.");

    private static Operation ToRead(Stage stage) => stage == Stage.Draft ? Operation.Preview : Operation.Read;
}

/// <summary>Finds out who is behind the current scope.</summary>
internal interface ICallerSource
{
    /// <exception cref="ContentException">Credentials were sent, and they are not valid.</exception>
    ValueTask<Caller> GetAsync();

    /// <summary>Looks the same credentials up again, for work that outlasts a change of role or a revoked key.</summary>
    ValueTask<Caller> GetAfreshAsync() => GetAsync();
}

internal sealed class FixedCaller(Caller caller) : ICallerSource
{
    public ValueTask<Caller> GetAsync() => ValueTask.FromResult(caller);
}

/// <summary>Finds out what a caller may do now, for work that outlives their request.</summary>
internal interface ICallerDirectory
{
    /// <summary>Null for a user who has been removed, or a key that has been revoked.</summary>
    Task<Caller?> FindAsync(string id);
}

/// <summary>Gives the names that people know callers by.</summary>
internal interface ICallerNames
{
    /// <summary>By <see cref="Caller.Id"/>. Users who have been removed are left out.</summary>
    Task<Dictionary<string, string>> FindAsync(IEnumerable<string> ids);
}
