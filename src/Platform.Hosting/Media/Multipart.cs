using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using Platform.Media;

namespace Platform.Hosting;

/// <summary>Reads an upload as it arrives. ASP.NET Core's own form binding would first copy all of it.</summary>
internal static class Multipart
{
    private const string FieldName = "file";

    /// <summary>Room for the headers, and for small fields before the file.</summary>
    private const int WrappingBytes = 64 * 1024;

    public static async Task<(Stream Bytes, string Name)> OpenFileAsync(HttpContext context, long limit)
    {
        var request = context.Request;
        if (request.ContentLength > limit + WrappingBytes)
        {
            throw MediaSettings.TooLarge(limit);
        }

        // Beyond the limit, so that our own count is reached first and can name it.
        if (context.Features.Get<IHttpMaxRequestBodySizeFeature>() is { IsReadOnly: false } body)
        {
            body.MaxRequestBodySize = limit + (16 * MediaSettings.Megabyte);
        }

        var boundary = MediaTypeHeaderValue.TryParse(request.ContentType, out var type)
            ? HeaderUtilities.RemoveQuotes(type.Boundary)
            : null;
        try
        {
            var reader = boundary.Length is > 0 and <= 200
                ? new MultipartReader(boundary.Value!, request.Body, WrappingBytes)
                : null;
            while (reader is not null && await reader.ReadNextSectionAsync(context.RequestAborted) is { } section)
            {
                if (section.AsFileSection() is { Name: FieldName } file)
                {
                    return (section.Body, file.FileName);
                }
            }
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw FileKinds.Refusal("The request's multipart body is malformed or cut short.");
        }

        throw FileKinds.Refusal($"Send multipart/form-data with a file in the field '{FieldName}'.");
    }
}
