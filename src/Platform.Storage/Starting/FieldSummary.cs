using System.Text.Json;

namespace Platform.Storage;

/// <summary>A type's fields in a few words each. It is stored with the query tables, so that the next model can be compared with it.</summary>
internal static class FieldSummary
{
    private const string DraftsKey = "_drafts";

    public static string Of(TypeModel type)
    {
        var summary = FieldsOf(type).ToDictionary(field => NameOf(field, field.Name), Describe);
        summary[DraftsKey] = $"{type.HasDrafts}";
        return JsonSerializer.Serialize(summary);
    }

    public static IEnumerable<string> Changes(string storedSummary, TypeModel type)
    {
        var before = JsonSerializer.Deserialize<Dictionary<string, string>>(storedSummary)!;
        if (before.Remove(DraftsKey, out var hadDrafts) && hadDrafts != $"{type.HasDrafts}")
        {
            yield return type.HasDrafts
                ? "drafts are turned on."
                : "drafts are turned off. Each existing draft goes live when it is next saved or restored.";
        }

        foreach (var field in FieldsOf(type))
        {
            var name = NameOf(field, field.Name);
            var formerName = NamesOf(field).FirstOrDefault(before.ContainsKey);
            if (formerName is null || !before.Remove(formerName, out var was))
            {
                yield return $"'{name}' is added, as {Describe(field)}.";
                continue;
            }

            if (formerName != name)
            {
                yield return $"'{formerName}' is renamed to '{name}'.";
            }

            if (was != Describe(field))
            {
                yield return $"'{name}' changes from {was} to {Describe(field)}.";
            }
        }

        foreach (var name in before.Keys)
        {
            yield return $"'{name}' is removed.";
        }
    }

    private static IEnumerable<FieldModel> FieldsOf(TypeModel type) =>
        type.WithNestedTypes().SelectMany(nested => nested.StoredFields);

    private static string NameOf(FieldModel field, string name) =>
        field.DeclaringType.IsDocument ? name : $"{field.DeclaringType.Name}.{name}";

    private static IEnumerable<string> NamesOf(FieldModel field) =>
        from owner in field.DeclaringType.FormerNames.Prepend(field.DeclaringType.Name)
        from name in field.FormerNames.Prepend(field.Name)
        select field.DeclaringType.IsDocument ? name : $"{owner}.{name}";

    private static string Describe(FieldModel field)
    {
        string?[] words =
        [
            field.IsUnique ? "unique" : null,
            field.IsLocalized ? "localised" : null,
            field.IsList && field.Kind != FieldKind.Blocks ? "list of" : null,
            field.Kind switch
            {
                FieldKind.Value => field.ValueType.Key,
                FieldKind.Blocks => "blocks",
                FieldKind.Object => field.Target.Name,
                _ => $"reference to {field.Target.Name}",
            },
        ];
        return string.Join(' ', words.OfType<string>());
    }
}
