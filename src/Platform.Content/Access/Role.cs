namespace Platform.Content;

/// <param name="Type">A type's name, or <see cref="Role.EveryType"/> for each type that has no permission of its own.</param>
/// <param name="Operations">What is granted.</param>
internal sealed record Permission(string Type, IReadOnlyList<Operation> Operations)
{
    /// <summary>Fields of the document itself that cannot be read.</summary>
    public IReadOnlyList<string> HiddenFields { get; init; } = [];

    public IReadOnlyList<string> ReadOnlyFields { get; init; } = [];
}

internal sealed record Role(string Name, string Title, string? Description, IReadOnlyList<Permission> Permissions)
{
    public const string EveryType = "*";

    public static readonly Role Administrator = new(
        "administrator",
        "Administrator",
        "Can do everything, and manages users, roles and keys.",
        [new Permission(EveryType, Enum.GetValues<Operation>())]
    );

    /// <summary>The roles that always exist. A stored role of the same name replaces any but the first.</summary>
    public static readonly IReadOnlyList<Role> BuiltIn =
    [
        Administrator,
        new(
            "editor",
            "Editor",
            "Writes and publishes content.",
            [new(EveryType, [.. Enum.GetValues<Operation>().Except([Operation.Purge])])]
        ),
        new(
            "viewer",
            "Viewer",
            "Reads content, drafts included.",
            [new(EveryType, [Operation.Read, Operation.Preview])]
        ),
    ];

    public bool IsAdministrator => Name == Administrator.Name;

    public bool IsBuiltIn => BuiltIn.Any(role => role.Name == Name);

    public Permission? PermissionFor(TypeModel type) =>
        Permissions.FirstOrDefault(candidate => candidate.Type == type.Name)
        ?? Permissions.FirstOrDefault(candidate => candidate.Type == EveryType);

    public bool Allows(TypeModel type, Operation operation)
    {
        var granted = PermissionFor(type)?.Operations ?? [];

        // A write answers with the draft, so granting one grants reading too. Submitting a form answers with an id alone.
        var reading = type.IsForm ? granted.Where(other => other != Operation.Create) : granted;
        return operation switch
        {
            Operation.Read => reading.Any(),
            Operation.Preview => reading.Any(other => other != Operation.Read),
            _ => granted.Contains(operation),
        };
    }
}
