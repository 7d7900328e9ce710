namespace Platform;

/// <summary>Why an operation was refused. GraphQL gives it in capitals, as <c>extensions.code</c>.</summary>
public enum ErrorCode
{
    /// <summary>The input is malformed or breaks a rule.</summary>
    Validation,

    /// <summary>The stored state is not the one that the caller expected.</summary>
    Conflict,

    /// <summary>The thing to change does not exist.</summary>
    NotFound,

    /// <summary>The caller must sign in or send a valid key.</summary>
    Unauthenticated,

    /// <summary>The caller's role lacks a permission.</summary>
    Forbidden,

    /// <summary>A size, depth or rate is past its limit.</summary>
    Limit,

    /// <summary>Storage cannot be used just now. The same call may work later.</summary>
    Unavailable,

    /// <summary>A feature's code or the server failed. The log says why.</summary>
    Internal,
}
