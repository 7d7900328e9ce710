namespace Platform.Media;

/// <summary>Something to send. It is opened only if the caller does not have it already.</summary>
/// <param name="Name">What to save it as.</param>
/// <param name="ContentType">Its media type.</param>
/// <param name="Version">Differs whenever the bytes do.</param>
/// <param name="OpenAsync">Gives the bytes.</param>
internal sealed record Download(string Name, string ContentType, string Version, Func<Task<Stream>> OpenAsync);

/// <summary>Finds what an address stands for, and who may have it.</summary>
internal sealed class Downloads(ContentModel model, IContentStore store, IFileStore files, Renditions renditions)
{
    public static ContentException NotFound() => new(ErrorCode.NotFound, "There is no such file.");

    /// <summary>Knowing the key is the right to have it.</summary>
    public async Task<Download> OfFileAsync(string key, Transform? transform, CancellationToken cancellationToken)
    {
        var file = await FindAsync(Caller.System, key, cancellationToken);
        if (transform is null || !MediaTypes.IsImage(file.ContentType) || file.ContentType == MediaTypes.Svg)
        {
            // An editor may have renamed it.
            var name = FileNames.Clean(file.Name, FileKinds.EndingsOf(file.ContentType));
            return new Download(name, file.ContentType, key, () => OpenAsync(key, cancellationToken));
        }

        var recipe = transform.For(file);
        var contentType = $"image/{recipe.Format}";
        return new Download(
            FileNames.Clean(file.Name, FileKinds.EndingsOf(contentType)),
            contentType,
            Renditions.NameOf(key, recipe),
            () => renditions.OpenAsync(key, recipe, cancellationToken)
        );
    }

    /// <summary>As it was uploaded, location and all, for a caller who may read the library.</summary>
    public async Task<Download> OfOriginalAsync(Caller caller, string key, CancellationToken cancellationToken)
    {
        var file = await FindAsync(caller, key, cancellationToken);
        var original = FileKeeper.OriginalOf(key);
        return new Download(file.Name, file.ContentType, original, async () =>
            await files.OpenAsync(original, cancellationToken) ?? await OpenAsync(key, cancellationToken)
        );
    }

    public async Task<Download> OfAttachmentAsync(
        Caller caller,
        string formName,
        string submission,
        string id,
        CancellationToken cancellationToken
    )
    {
        var form = model.Find(formName) is { IsForm: true } known ? known : throw NotFound();
        var entry = await FindAsync(caller, form, Filter.Equal(MetaFields.Id, submission), cancellationToken);
        var attachment = StoredFiles.AttachmentsIn(entry.Content).FirstOrDefault(one => one.Value.Id == id).Value
            ?? throw NotFound();
        return new Download(attachment.Name, attachment.ContentType, id, () => OpenAsync(id, cancellationToken));
    }

    private async Task<MediaFile> FindAsync(Caller caller, string key, CancellationToken cancellationToken)
    {
        var type = model.Find(typeof(MediaFile));
        if (type is null || !key.All(char.IsAsciiLetterOrDigit))
        {
            throw NotFound();
        }

        var entry = await FindAsync(caller, type, Filter.Equal(type.FindField("key")!, key), cancellationToken);
        return TypedBridge.InstanceOf(entry.Content, model.Locales.Default) as MediaFile ?? throw NotFound();
    }

    private async Task<StoredEntry> FindAsync(
        Caller caller,
        TypeModel type,
        Filter filter,
        CancellationToken cancellationToken
    )
    {
        caller.RequireRead(type, Stage.Published);
        await using var session = new ReadSession(store, caller, cancellationToken);
        return await session.FindAsync(new View(type, Stage.Published, model.Locales.Default), filter)
            ?? throw NotFound();
    }

    private async Task<Stream> OpenAsync(string key, CancellationToken cancellationToken) =>
        await files.OpenAsync(key, cancellationToken) ?? throw NotFound();
}
