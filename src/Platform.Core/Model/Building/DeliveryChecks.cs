namespace Platform.Model;

/// <summary>Finds the mistakes in paths, links, files and rich text's blocks.</summary>
internal static class DeliveryChecks
{
    public static void Check(ContentModel model, TypeModel type, ModelProblems problems)
    {
        CheckPath(type, problems);
        type.Fields.ForEach(field => CheckField(model, field, problems));

        // They are stored inside a value, where nothing could hide, hash or claim them.
        if (
            model.RichTextBlocks.Contains(type)
            && type.HasFieldWhere(field => field.IsPassword || field.IsAttachment || field.ReadableWhen.Count > 0)
        )
        {
            problems.Add(
                type,
                "A block of rich text cannot hold a password, an attachment or a field that is hidden from some.",
                "Keep that in a document, and refer to it."
            );
        }

        if (type.IsDocument && FamilyModel.AllOf(type.ClrType) is [var family, ..])
        {
            problems.Add(
                type,
                $"It is a document, so it cannot be a block of the family {family.Name}.",
                "Declare a [ContentObject] that refers to it."
            );
        }
    }

    private static void CheckPath(TypeModel type, ModelProblems problems)
    {
        if (type.ShownAt is not { } path)
        {
            return;
        }

        if (!path.IsOneField && !path.Pattern.StartsWith('/'))
        {
            problems.Add(type, $"'{path.Pattern}' is no path.", "Start ShownAt() with a slash, as in /news/{slug}.");
        }

        foreach (var name in path.Names.Where(name => name != "id" && type.FindField(name) is not { HasOrder: true }))
        {
            problems.Add(
                type,
                $"Its path names '{name}', which is no short single value.",
                "Name such a field, or id."
            );
        }
    }

    private static void CheckField(ContentModel model, FieldModel field, ModelProblems problems)
    {
        if (field.IsLink && field.Kind != FieldKind.Reference && field.ItemType != typeof(EntryRef))
        {
            problems.Add(field, "It is a link, but not a reference.", "Remove AsLink().");
        }

        if (field.Accepted.Count > 0 && !field.IsFile && !field.IsAttachment)
        {
            problems.Add(
                field,
                "It accepts kinds of file, but holds no file.",
                "Make it a Ref<MediaFile> or an Attachment."
            );
        }

        foreach (var pattern in field.Accepted.Where(pattern => !MediaTypes.IsPattern(pattern)))
        {
            problems.Add(field, $"'{pattern}' is no media type.", "Write it as image/* or application/pdf.");
        }

        var holders = model
            .Documents.Where(type => field.IsAttachment && type.WithNestedTypes().Contains(field.DeclaringType))
            .ToList();
        if (field.IsAttachment && (holders.Count == 0 || !holders.TrueForAll(holder => holder.IsForm)))
        {
            problems.Add(field, "An attachment belongs to a stand-alone form alone.", "Use Ref<MediaFile> elsewhere.");
        }
    }
}
