namespace Platform.Media;

internal sealed class MediaLibrary(
    ContentModel model,
    MediaSettings settings,
    Scratch scratch,
    ImageWork images,
    FileKeeper keeper,
    IFileStore files,
    IContentStore store,
    WriteOperations writes
) : IMediaLibrary
{
    public async Task<StoredEntry> AddAsync(
        Caller caller,
        Stream bytes,
        string name,
        MediaOptions options,
        CancellationToken cancellationToken
    )
    {
        var type = model.Find(typeof(MediaFile))
            ?? throw new ContentException(ErrorCode.NotFound, "This host has no media library.");
        caller.Require(type, Operation.Create);

        using var received = await scratch.ReceiveAsync(bytes, settings.UploadBytes, cancellationToken);
        using var rewritten = scratch.New();
        var kind = FileKinds.Of(received.Path);
        var image = await InspectAsync(kind.ContentType, received, rewritten);
        var served = image.IsRewritten ? rewritten : received;
        var file = new MediaFile
        {
            Name = FileNames.Clean(name, kind.Endings),
            Alt = options.Alt,
            Folder = options.Folder,
            ContentType = kind.ContentType,
            Size = served.Size,
            Width = image.Width,
            Height = image.Height,
            Blur = image.Blur,
            Key = FileKeeper.NewKey(),
        };
        return await keeper.KeepAsync(file.Key, waiting: null, StoreAsync, cancellationToken);

        async Task<StoredEntry> StoreAsync()
        {
            await files.PutAsync(file.Key, served.Path, cancellationToken);
            if (image.IsRewritten)
            {
                await files.PutAsync(FileKeeper.OriginalOf(file.Key), received.Path, cancellationToken);
            }

            var values = InstanceWriter.PropertiesOf(type, file).Where(property => property.Value is not null);
            var request = new SaveRequest(type, null, InstanceWriter.ToPatch(model, type, values), new SaveOptions());
            return await store.WriteAsync(
                async writer =>
                {
                    await writer.Jobs.CancelAsync(StoredFiles.DiscardJob, file.Key);
                    return await writes.SaveAsync(caller, request, cancellationToken);
                },
                cancellationToken
            );
        }
    }

    private async Task<ImageFacts> InspectAsync(string contentType, ScratchFile received, ScratchFile rewritten) =>
        contentType switch
        {
            FileKinds.Heic => throw FileKinds.Refusal(
                "A HEIC photo cannot be read here, nor by most browsers. Save it as JPEG first."
            ),
            MediaTypes.Svg when Svg.Read(received.Path) is { } svg => new ImageFacts(
                svg.Width,
                svg.Height,
                null,
                IsRewritten: false
            ),
            _ when MediaTypes.IsImage(contentType) => await images.RunAsync(() =>
                ImageIntake.Take(received.Path, contentType["image/".Length..], rewritten.Path, settings.ImagePixels)
            ),
            _ => new ImageFacts(null, null, null, IsRewritten: false),
        };
}
