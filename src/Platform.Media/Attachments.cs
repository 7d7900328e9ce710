namespace Platform.Media;

/// <summary>Takes the files of a form that is being filled in. They are kept as they are, and never decoded.</summary>
internal sealed class Attachments(ContentModel model, FileKeeper keeper, IFileStore files)
{
    /// <summary>The fields of this name in a form that the caller may fill in.</summary>
    public (TypeModel Form, List<FieldModel> Fields) Find(Caller caller, string? formName, string? fieldName)
    {
        if (model.Find(formName ?? "") is not { IsForm: true } form)
        {
            throw new ContentException(new FieldError("form", "unknown", "There is no stand-alone form of this name."));
        }

        caller.Require(form, Operation.Create);
        caller.Require(form.FindStock(StockActions.Add) ?? throw caller.Refusal($"submit {form.Name}"));
        var fields = form.WithNestedTypes()
            .SelectMany(type => type.Fields)
            .Where(field => field.IsAttachment && field.Name == fieldName && caller.CanWrite(field))
            .ToList();
        return fields.Count > 0
            ? (form, fields)
            : throw new ContentException(
                new FieldError("field", "unknown", "The form takes no file in a field of this name.")
            );
    }

    public async Task<Attachment> AddAsync(
        TypeModel form,
        List<FieldModel> fields,
        ScratchFile received,
        string name,
        CancellationToken cancellationToken
    )
    {
        var kind = FileKinds.Of(received.Path);
        var refusals = fields.ConvertAll(field => MediaTypes.Refusal(field.Accepted, kind.ContentType));
        if (!refusals.Contains(null))
        {
            throw FileKinds.Refusal(refusals[0]!);
        }

        var attachment = new Attachment(
            FileKeeper.NewKey(),
            FileNames.Clean(name, kind.Endings),
            kind.ContentType,
            received.Size
        );
        return await keeper.KeepAsync(
            attachment.Id,
            new WaitingAttachment(form.Name, attachment),
            StoreAsync,
            cancellationToken
        );

        async Task<Attachment> StoreAsync()
        {
            await files.PutAsync(attachment.Id, received.Path, cancellationToken);
            return attachment;
        }
    }
}
