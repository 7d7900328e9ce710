using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Net.Http.Headers;
using Platform.Media;

namespace Platform.Hosting;

/// <summary>Reads an upload as it arrives. ASP.NET Core's own form binding would first copy all of it.</summary>
internal sealed class Multipart(Scratch scratch) : IDisposable
{
    private const string FieldName = "file";

    /// <summary>Room for the headers, and for small fields beside the file.</summary>
    private const int WrappingBytes = 64 * 1024;

    private const int MostFields = 20;

    private ScratchFile? _file;

    public ScratchFile File => _file!;

    public string FileName { get; private set; } = "";

    public Dictionary<string, string> Fields { get; } = [];

    public async Task ReadAsync(HttpContext context, long limit)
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
                await TakeAsync(section, limit, context.RequestAborted);
            }
        }
        catch (Exception error) when (error is IOException or InvalidDataException)
        {
            throw FileKinds.Refusal("The request's multipart body is malformed or cut short.");
        }

        if (_file is null)
        {
            throw Misshapen();
        }
    }

    public void Dispose() => _file?.Dispose();

    private static ContentException Misshapen() =>
        FileKinds.Refusal($"Send multipart/form-data with exactly one file, in the field '{FieldName}'.");

    private async Task TakeAsync(MultipartSection section, long limit, CancellationToken cancellationToken)
    {
        var file = section.AsFileSection();
        var name = file?.Name ?? section.AsFormDataSection()?.Name ?? "";
        if (name == FieldName && _file is null)
        {
            FileName = file?.FileName ?? "";
            _file = await scratch.ReceiveAsync(section.Body, limit, cancellationToken);
            return;
        }

        if (name == FieldName || file is not null || Fields.Count == MostFields)
        {
            throw Misshapen();
        }

        var text = new byte[WrappingBytes];
        var length = await section.Body.ReadAtLeastAsync(
            text,
            text.Length,
            throwOnEndOfStream: false,
            cancellationToken
        );
        Fields[name] = System.Text.Encoding.UTF8.GetString(text, 0, length);
    }
}
