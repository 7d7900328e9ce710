namespace Platform;

/// <summary>Who an operation acts for, as access rules and hooks see them.</summary>
public interface ICaller
{
    /// <summary>A stable id such as <c>user:…</c>, <c>key:…</c> or <c>system</c>. Null when anonymous.</summary>
    string? Id { get; }

    /// <summary>The name of their role. Null when anonymous.</summary>
    string? Role { get; }

    /// <summary>A user's email address. Null for anyone else.</summary>
    string? Email { get; }

    /// <summary>Whether they are a user, a key or the system.</summary>
    bool IsSignedIn { get; }
}
