using System.Security.Cryptography;
using System.Text.Json;

namespace Platform.Content;

internal static class Fingerprints
{
    /// <summary>Tells a repeated request. The data counts too, so that a key which is used again for other data loses none of it.</summary>
    public static string Of(string?[] sender, ReadOnlySpan<byte> data, bool holdsPassword)
    {
        // A quick hash of data that holds a password would be a quick way to guess it.
        var iterations = holdsPassword ? Password.Iterations : 1;
        var salt = JsonSerializer.SerializeToUtf8Bytes(sender);
        return Convert.ToHexString(
            Rfc2898DeriveBytes.Pbkdf2(data, salt, iterations, HashAlgorithmName.SHA512, outputLength: 32)
        );
    }
}
