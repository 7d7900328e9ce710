namespace Platform.Model;

/// <summary>Old revisions keep old names for good, so a former name must never mean anything else.</summary>
internal static class RenameChecks
{
    private const string Fix =
        "Choose a name that was never used, or remove RenamedFrom() and write a ContentMigration.";

    public static void Check(ContentModel model, ModelProblems problems)
    {
        foreach (var type in model.Types)
        {
            foreach (
                var former in type.FormerNames.Where(former => model.Types.Count(other => other.IsOrWas(former)) > 1)
            )
            {
                problems.Add(type, $"It was renamed from {former}, and another type has or had that name too.", Fix);
            }

            foreach (var field in type.Fields)
            {
                foreach (
                    var former in field.FormerNames.Where(former =>
                        type.Fields.Count(other => other.IsOrWas(former)) > 1
                    )
                )
                {
                    problems.Add(
                        field,
                        $"It was renamed from '{former}', and another field has or had that name too.",
                        Fix
                    );
                }
            }
        }
    }
}
