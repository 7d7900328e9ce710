using System.Collections;

namespace Platform.Drivers;

/// <summary>Copies values onto a tracked row. Owned objects are changed in place, so that their columns which are no fields stay.</summary>
internal static class RowCopier
{
    public static void Copy(FieldModel field, object source, object target)
    {
        var property = field.Property!;
        var (given, held) = (property.GetValue(source), property.GetValue(target));
        if (field.Kind != FieldKind.Object || given is null || held is null)
        {
            property.SetValue(target, given);
        }
        else if (!field.IsList)
        {
            CopyFields(field.Target, given, held);
        }
        else
        {
            var rows = (IList)given;
            var stored = ((IEnumerable)held)
                .Cast<object>()
                .Index()
                .ToDictionary(row => ItemKeys.At(row.Index), row => row.Item);
            for (var index = 0; index < rows.Count; index++)
            {
                if (stored.GetValueOrDefault(ItemKeys.Of(rows[index]!) ?? "") is { } row)
                {
                    CopyFields(field.Target, rows[index]!, row);
                    rows[index] = row;
                }
            }

            property.SetValue(target, rows);
        }
    }

    private static void CopyFields(TypeModel type, object source, object target)
    {
        foreach (var field in type.StoredFields.Where(field => field.Property is not null))
        {
            Copy(field, source, target);
        }
    }
}
