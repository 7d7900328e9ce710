using Microsoft.AspNetCore.Routing;
using Platform.Media;

namespace Platform.Hosting;

/// <summary>Uploads and downloads, under <c>/media</c>.</summary>
internal sealed class MediaEndpoints(
    ContentModel model,
    MediaSettings settings,
    RequestGuard guard,
    Scratch scratch,
    MediaLibrary library,
    Attachments attachments,
    Downloads downloads
)
{
    private static readonly string[] Posting = [HttpMethods.Post, HttpMethods.Options];
    private static readonly string[] Getting = [HttpMethods.Get, HttpMethods.Head, HttpMethods.Options];

    public void Map(RouteGroupBuilder media)
    {
        media.MapMethods("", Posting, context => guard.MediaAsync(context, UploadAsync));
        media.MapMethods("attachments", Posting, context => guard.MediaAsync(context, AttachAsync));
        media.MapMethods("attachments/{form}/{submission}/{id}", Getting, context =>
            guard.MediaAsync(context, SendAttachmentAsync, isLinkedTo: true)
        );
        media.MapMethods("originals/{key}", Getting, context =>
            guard.MediaAsync(context, SendOriginalAsync, isLinkedTo: true)
        );
        media.MapMethods("{key}/{name?}", Getting, context => guard.MediaAsync(context, SendFileAsync));
    }

    private async Task UploadAsync(HttpContext context, Caller caller)
    {
        library.RequireRight(caller);
        using var upload = new Multipart(scratch);
        await upload.ReadAsync(context, settings.UploadBytes);
        var folder = Parameter(context, "folder") ?? upload.Fields.GetValueOrDefault("folder");
        var options = new MediaOptions
        {
            Alt = upload.Fields.GetValueOrDefault("alt"),
            Folder = string.IsNullOrEmpty(folder) ? null : new(folder),
        };
        var entry = await library.AddAsync(caller, upload.File, upload.FileName, options, context.RequestAborted);

        var file = InstanceReader.ToEntry<MediaFile>(entry, model.Locales.Default).Value;
        var url = MediaFile.UrlOf(model.MediaUrl, file.Key, file.Name);
        await Results
            .Created(
                url,
                new
                {
                    entry.Id,
                    url,
                    file.Name,
                    file.ContentType,
                    file.Size,
                    file.Width,
                    file.Height,
                }
            )
            .ExecuteAsync(context);
    }

    private async Task AttachAsync(HttpContext context, Caller caller)
    {
        var (form, fields) = attachments.Find(caller, Parameter(context, "form"), Parameter(context, "field"));
        if (!caller.IsSignedIn)
        {
            guard.AdmitAnonymousUpload(context);
        }

        using var upload = new Multipart(scratch);
        await upload.ReadAsync(context, settings.AttachmentBytes);
        var attachment = await attachments.AddAsync(form, fields, upload.File, upload.FileName, context.RequestAborted);
        await Results.Json(attachment, statusCode: StatusCodes.Status201Created).ExecuteAsync(context);
    }

    private async Task SendFileAsync(HttpContext context, Caller caller)
    {
        var transform = Transform.Parse(name => Parameter(context, name));
        await FileAnswer.SendAsync(
            context,
            await downloads.OfFileAsync(Step(context, "key"), transform, context.RequestAborted),
            isPublic: true
        );
    }

    private async Task SendOriginalAsync(HttpContext context, Caller caller) =>
        await FileAnswer.SendAsync(
            context,
            await downloads.OfOriginalAsync(caller, Step(context, "key"), context.RequestAborted),
            isPublic: false
        );

    private async Task SendAttachmentAsync(HttpContext context, Caller caller)
    {
        var download = await downloads.OfAttachmentAsync(
            caller,
            Step(context, "form"),
            Step(context, "submission"),
            Step(context, "id"),
            context.RequestAborted
        );
        await FileAnswer.SendAsync(context, download, isPublic: false);
    }

    private static string? Parameter(HttpContext context, string name) => context.Request.Query[name];

    private static string Step(HttpContext context, string name) => (string)context.GetRouteValue(name)!;
}
