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
        RequireRight(caller);
        using var received = await scratch.ReceiveAsync(bytes, settings.UploadBytes, cancellationToken);
        return await AddAsync(caller, received, name, options, cancellationToken);
    }

    /// <summary>Called before the bytes are read, so that a refusal does not wait for them.</summary>
    public TypeModel RequireRight(Caller caller)
    {
        var type = model.Find(typeof(MediaFile))
            ?? throw new ContentException(ErrorCode.NotFound, "This host has no media library.");
        caller.Require(type, Operation.Create);
        return type;
    }

    public async Task<StoredEntry> AddAsync(
        Caller caller,
        ScratchFile received,
        string name,
        MediaOptions options,
        CancellationToken cancellationToken
    )
    {
        var type = RequireRight(caller);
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

                    // The values are the server's own, so what the role hides or locks of them does not count.
                    return await writes.SaveAsync(
                        caller with
                        {
                            Role = Role.Administrator,
                        },
                        request,
                        cancellationToken
                    );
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
                new ImageIntake(received.Path, contentType["image/".Length..], rewritten.Path).Take(
                    settings.ImagePixels
                )
            ),
            _ => new ImageFacts(null, null, null, IsRewritten: false),
        };
}
