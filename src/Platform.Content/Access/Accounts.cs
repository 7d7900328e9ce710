namespace Platform.Content;

internal sealed record UserInfo(
    string Id,
    string Email,
    string Name,
    string Role,
    bool LockedOut,
    DateTimeOffset CreatedAt
);

/// <summary>What to set on a user. Null keeps what is there.</summary>
internal sealed record UserChange(string? Email, string? Name, string? Role, string? Password, bool Unlock = false);

internal sealed record ApiKeyInfo(
    string Id,
    string Name,
    string Role,
    string Prefix,
    DateTimeOffset CreatedAt,
    DateTimeOffset? RevokedAt
);

internal sealed record CreatedApiKey(ApiKeyInfo Key, string Secret);

/// <summary>Manages users. Callers check <see cref="Caller.RequireAdministrator"/> first.</summary>
internal interface IUsers
{
    Task<IReadOnlyList<UserInfo>> ListAsync();

    Task<UserInfo> CreateAsync(UserChange change);

    Task<UserInfo> UpdateAsync(string id, UserChange change);

    Task DeleteAsync(string id);
}

/// <summary>Manages roles. Callers check <see cref="Caller.RequireAdministrator"/> first.</summary>
internal interface IRoles
{
    Task<IReadOnlyList<Role>> ListAsync();

    Task<Role> SaveAsync(Role role);

    Task DeleteAsync(string name);
}

/// <summary>Manages API keys. Callers check <see cref="Caller.RequireAdministrator"/> first.</summary>
internal interface IApiKeys
{
    Task<IReadOnlyList<ApiKeyInfo>> ListAsync();

    Task<CreatedApiKey> CreateAsync(string name, string role);

    Task<ApiKeyInfo> RevokeAsync(string id);
}

/// <summary>Keeps what a signed-in caller has chosen for themselves, such as saved views, as JSON.</summary>
internal interface IPreferences
{
    Task<string?> FindAsync(string owner, string name);

    /// <summary>Null removes it.</summary>
    Task SetAsync(string owner, string name, string? json);
}
