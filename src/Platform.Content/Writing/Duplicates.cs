namespace Platform.Content;

internal static class Duplicates
{
    /// <summary>What a copy starts with. Copying must not be a way to write what the caller could not have entered.</summary>
    public static ContentItem StartOf(ContentItem source, ContentModel model, Caller caller) =>
        source
            .WithKey(null)
            .Taking(PatchMerger.Defaults(model, source.Type), field =>
                field.IsUnique
                || !field
                    .WithNestedFields()
                    .All(inner => caller.CanWrite(inner) && inner.IsIn(Scope.Add) && !inner.IsPassword)
            );
}
