using QRCoder;

namespace Facilities;

/// <summary>The codes on equipment's labels.</summary>
internal sealed class QrCodes
{
    private const string Prefix = "urn:equipment:";

    private readonly int _pixelsPerModule = 8;

    /// <summary>The tag in what a scanner has read, or null.</summary>
    public static string? TagIn(string? scanned) =>
        scanned?.StartsWith(Prefix, StringComparison.Ordinal) == true ? scanned[Prefix.Length..].Trim() : null;

    public string DataUrlOf(string tag)
    {
        var png = PngByteQRCodeHelper.GetQRCode(Prefix + tag, QRCodeGenerator.ECCLevel.M, _pixelsPerModule);
        return $"data:image/png;base64,{Convert.ToBase64String(png)}";
    }
}
