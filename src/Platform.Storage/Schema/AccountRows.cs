using Microsoft.AspNetCore.Identity;

namespace Platform.Storage;

internal sealed class UserRow : IdentityUser
{
    public required string Name { get; set; }

    public required string Role { get; set; }

    public long CreatedAt { get; set; }
}

internal sealed class RoleRow
{
    public required string Name { get; set; }

    public required string Title { get; set; }

    public string? Description { get; set; }

    /// <summary>A JSON list of permissions.</summary>
    public required string Permissions { get; set; }
}

internal sealed class ApiKeyRow
{
    public required string Id { get; set; }

    public required string Name { get; set; }

    public required string Role { get; set; }

    /// <summary>The start of the secret, by which people recognise the key.</summary>
    public required string Prefix { get; set; }

    /// <summary>SHA-256 of the secret. The secret is random and long, so a slow hash would add nothing.</summary>
    public required string Hash { get; set; }

    public long CreatedAt { get; set; }

    public long? RevokedAt { get; set; }
}

internal sealed class PreferenceRow
{
    /// <summary>A caller's id.</summary>
    public required string Owner { get; set; }

    public required string Name { get; set; }

    public required string Json { get; set; }
}
