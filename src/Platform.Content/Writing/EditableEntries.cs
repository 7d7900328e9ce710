namespace Platform.Content;

/// <summary>Finds the entries of a type that a caller may change.</summary>
internal sealed class EditableEntries(IContentReader reader, Caller caller, View drafts)
{
    public const string SaveOutOfReach = "save an entry that it could not change again";

    public static ContentException NotFound(View view, string id) =>
        new(
            ErrorCode.NotFound,
            $"There is no {view.Type.Name} with the id '{FieldErrors.Quote(id)}'{(view.IsTrash ? " in the trash" : "")}."
        );

    public static void RequireVersion(Revision revision, int? expectedVersion)
    {
        if (expectedVersion is { } expected && expected != revision.Version)
        {
            throw new ContentException(
                ErrorCode.Conflict,
                $"The entry was changed meanwhile: it is at version {revision.Version}, not {expected}. Nothing was saved."
            );
        }
    }

    /// <summary>An entry that the caller may not see is not found, just as one that does not exist.</summary>
    public async Task<EntryState> FindAsync(string id, int? expectedVersion = null, bool inTrash = false)
    {
        var view = caller.Secure(drafts with { IsTrash = inTrash });
        var state = await reader.FindAsync(drafts.Type, id);
        if (
            state?.On(view.Shelf) is null
            || (view.Rule is not null && await reader.CountAsync(view, Filter.Equal(MetaFields.Id, id)) == 0)
        )
        {
            throw NotFound(view, id);
        }

        await RequireAsync(view, id, "change this entry");
        RequireVersion(state.Draft, expectedVersion);
        return state;
    }

    public async Task RequireAsync(View view, string id, string action)
    {
        var secured = caller.Secure(view);
        var rule = caller.EditRule(view);
        if (
            (rule ?? secured.Rule) is not null
            && await reader.CountAsync(secured, Filter.Both(rule, Filter.Equal(MetaFields.Id, id))) == 0
        )
        {
            throw caller.Refusal(action);
        }
    }
}
