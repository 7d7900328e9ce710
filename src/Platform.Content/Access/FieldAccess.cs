namespace Platform.Content;

/// <summary>Which fields a caller may read and write. Both the role and the feature's code have a say.</summary>
internal static class FieldAccess
{
    public static bool CanRead(this Caller caller, FieldModel field)
    {
        // The fields under _meta belong to no type.
        if (caller.IsAdministrator || field.DeclaringType is null)
        {
            return true;
        }

        return caller.Role?.PermissionFor(field.DeclaringType)?.HiddenFields.Contains(field.Name) != true
            && field.ReadableWhen.TrueForAll(condition => condition(caller))
            && (field.Kind != FieldKind.Reverse || caller.CanRead(field.Via));
    }

    public static bool CanWrite(this Caller caller, FieldModel field)
    {
        return caller.IsAdministrator
            || (
                caller.CanRead(field)
                && caller.Role?.PermissionFor(field.DeclaringType)?.ReadOnlyFields.Contains(field.Name) != true
                && field.WritableWhen.TrueForAll(condition => condition(caller))
            );
    }

    /// <summary>Whether the caller may read every field that a rule of this type is about.</summary>
    public static bool CanFollow(this Caller caller, TypeModel type, FormRule rule) =>
        rule.Reads.Append(rule.Target).All(path => caller.CanRead(type, path));

    public static bool CanRead(this Caller caller, TypeModel type, string path) =>
        FieldPath.Resolve(type, path)!.TrueForAll(caller.CanRead);

    public static void RequireRead(this Caller caller, FieldModel field, string use)
    {
        if (!caller.CanRead(field))
        {
            throw caller.Refusal($"{use} '{field.Name}' of {field.DeclaringType.Name}");
        }
    }

    /// <summary>Every entry passes through here on its way to a caller, so nothing further out can leak a hidden field.</summary>
    public static StoredEntry Mask(this Caller caller, StoredEntry entry)
    {
        var type = entry.Content.Type;
        if (
            caller.IsAdministrator
            || !(type.HasGuardedFields || caller.Role?.PermissionFor(type)?.HiddenFields.Count > 0)
        )
        {
            return entry;
        }

        return entry with
        {
            Revision = entry.Revision with { Content = entry.Content.Hiding(field => !caller.CanRead(field)) },
        };
    }
}
