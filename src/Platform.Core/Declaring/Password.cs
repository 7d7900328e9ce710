using System.Security.Cryptography;
using System.Text;
using Platform.Model;

namespace Platform;

/// <summary>A secret that is stored only as a salted hash. The API tells whether there is one, and no more.</summary>
public sealed class Password
{
    internal const int Iterations = 210_000;

    private const string Scheme = "pbkdf2-sha512";

    private string? _hash;

    /// <summary>Makes a new password.</summary>
    public Password(string text)
    {
        Text = text;
    }

    private Password() { }

    /// <summary>What was typed, for the checks, hooks and handlers of the save that brings it. Null once it is stored.</summary>
    public string? Text { get; }

    internal string Hash => _hash ??= HashOf(Text!, RandomNumberGenerator.GetBytes(16), Iterations);

    /// <summary>Whether both were typed alike, as a confirmation must be. For a stored one, use <see cref="Matches"/>.</summary>
    public static bool operator ==(Password? left, Password? right) => left?.Equals(right) ?? right is null;

    /// <summary>The opposite of <c>==</c>.</summary>
    public static bool operator !=(Password? left, Password? right) => !(left == right);

    /// <summary>Whether an attempt is this password. Slow on purpose.</summary>
    public bool Matches(string attempt)
    {
        var parts = Hash.Split('$');
        var expected = HashOf(attempt, Convert.FromBase64String(parts[2]), int.Parse(parts[1], provider: null));
        return CryptographicOperations.FixedTimeEquals(
            Encoding.ASCII.GetBytes(expected),
            Encoding.ASCII.GetBytes(Hash)
        );
    }

    /// <inheritdoc />
    public override bool Equals(object? obj) =>
        obj is Password other && Text == other.Text && (Text is not null || _hash == other._hash);

    /// <inheritdoc />
    public override int GetHashCode() => Text?.GetHashCode(StringComparison.Ordinal) ?? 0;

    /// <summary>Gives nothing away, so that it is safe in a log.</summary>
    public override string ToString() => "********";

    internal static Password? FromHash(string hash) =>
        hash.Split('$') is [Scheme, _, _, _] ? new Password { _hash = hash } : null;

    private static string HashOf(string text, byte[] salt, int iterations)
    {
        var normal = text.NormalizeOrKeep(NormalizationForm.FormKC);
        var key = Rfc2898DeriveBytes.Pbkdf2(normal, salt, iterations, HashAlgorithmName.SHA512, outputLength: 32);
        return $"{Scheme}${iterations}${Convert.ToBase64String(salt)}${Convert.ToBase64String(key)}";
    }
}
