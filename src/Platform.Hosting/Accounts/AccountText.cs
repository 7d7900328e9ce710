using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Platform.Hosting;

/// <summary>The rules for names and secrets that users, roles and keys share.</summary>
internal static class AccountText
{
    private const int LongestName = 200;

    public static string NewSecret() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static string Hash(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));

    public static void CheckName(string? text, string path, FieldErrors errors)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            errors.Add(path, "required", $"{Naming.Label(path)} is required.");
        }
        else if (text.Length > LongestName || text.Any(char.IsControl))
        {
            errors.Add(path, "maxLength", $"Use one line of at most {LongestName} characters.");
        }
    }
}
