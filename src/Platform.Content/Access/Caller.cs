namespace Platform.Content;

/// <summary>Who an operation acts for.</summary>
/// <param name="Id">What history records, such as <c>user:…</c> or <c>key:…</c>. Null when anonymous.</param>
/// <param name="Role">Null when anonymous.</param>
internal sealed record Caller(string? Id, Role? Role)
{
    public static readonly Caller Anonymous = new(null, null);
    public static readonly Caller System = new("system", Role.Administrator);

    public bool IsSignedIn => Role is not null;

    public bool Can(TypeModel type, Operation operation) =>
        (operation == Operation.Read && type.IsPublic) || Role?.Allows(type, operation) == true;

    public bool CanRead(TypeModel type, Stage stage) => Can(type, ToRead(stage));

    public void RequireRead(TypeModel type, Stage stage) => Require(type, ToRead(stage));

    public void Require(TypeModel type, Operation operation)
    {
        if (!Can(type, operation))
        {
            var action = operation == Operation.Preview ? "read drafts of" : operation.ToString().ToLowerInvariant();
            throw Refusal($"{action} {type.Name}");
        }
    }

    public void RequireAdministrator()
    {
        if (Role?.IsAdministrator != true)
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
}
