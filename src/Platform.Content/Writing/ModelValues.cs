using System.Text.Json;
using Platform.Fields;

namespace Platform.Content;

/// <summary>Checks the new plain values that name a part of the model, which their field types know nothing of.</summary>
internal static class ModelValues
{
    /// <param name="model">The model.</param>
    /// <param name="value">A value that was given.</param>
    /// <param name="stored">What the field held. That stays valid, even when what it names has been taken out.</param>
    public static string? FaultIn(ContentModel model, object value, object[] stored) =>
        value switch
        {
            RichText text => FaultIn(
                model,
                text,
                stored.OfType<RichText>().SelectMany(before => before.Json.EnumerateArray())
            ),
            SavedQuery query when !stored.Any(before => IsSame(query, (SavedQuery)before)) => FaultIn(model, query),
            _ when stored.Contains(value) => null,
            EntryRef entry when model.Find(entry.Type) is not { IsDocument: true } => NoSuch(
                "document type",
                entry.Type
            ),
            FormName form when model.Find(form.Value) is not { IsForm: true } => NoSuch("form", form.Value),
            _ => null,
        };

    /// <summary>Why a file field cannot take an entry, or null.</summary>
    public static string? RefusalOf(this FieldModel field, StoredEntry target) =>
        field.Accepted.Count > 0
        && target.Content.GetOwn(field.Target.FindField("contentType")!, field.Target.Model.Locales.Default)
            is string type
            ? MediaTypes.Refusal(field.Accepted, type)
            : null;

    private static string? FaultIn(ContentModel model, SavedQuery query)
    {
        if (model.Find(query.Type) is not { IsDocument: true } type)
        {
            return NoSuch("document type", query.Type);
        }

        try
        {
            var view = new View(type, Stage.Published, model.Locales.Default);
            QueryPlanner.Plan(FilterParser.ParseQuery(view, query), Caller.System);
            return null;
        }
        catch (ContentException refusal)
        {
            return refusal.Message;
        }
    }

    private static string? FaultIn(ContentModel model, RichText text, IEnumerable<JsonElement> storedBlocks)
    {
        var unchanged = storedBlocks.ToLookup(block => block.TextAt(RevisionJson.KeyMember));
        foreach (var block in text.Json.EnumerateArray())
        {
            if (
                model.ItemOf(block) is { } item
                && !unchanged[item.Key].Any(before => JsonElement.DeepEquals(before, block))
                && KeptValues.In(item, model.Locales).FirstOrDefault(kept => kept.IsUnreadable) is { } wrong
            )
            {
                return $"In the block '{FieldErrors.Quote(item.Key!)}', {wrong.Owner.Name}.{wrong.Member} has a value of the wrong type.";
            }
        }

        return null;
    }

    private static bool IsSame(SavedQuery first, SavedQuery second)
    {
        var type = new SavedQueryFieldType();
        return System.Text.Json.Nodes.JsonNode.DeepEquals(type.Write(first), type.Write(second));
    }

    private static string NoSuch(string kind, string name) => $"There is no {kind} '{FieldErrors.Quote(name)}'.";
}
