using Platform.Fields;

namespace Platform.Model;

/// <summary>What every entry has besides its content, shaped as fields so that filters and orders treat them alike.</summary>
internal static class MetaFields
{
    public static readonly FieldModel Id = Make("id", new LineFieldType());
    public static readonly FieldModel Status = Make("status", new EnumFieldType<EntryStatus>());
    public static readonly FieldModel CreatedAt = Make("createdAt", new DateTimeFieldType());
    public static readonly FieldModel UpdatedAt = Make("updatedAt", new DateTimeFieldType());
    public static readonly FieldModel PublishedAt = Make("publishedAt", new DateTimeFieldType());

    public static readonly FieldModel DeletedAt = Make("deletedAt", new DateTimeFieldType());

    /// <summary>How well an entry matches a search.</summary>
    public static readonly FieldModel Rank = Make("rank", new LongFieldType());

    /// <summary>The ones that filters and orders name under <c>_meta</c>.</summary>
    public static readonly IReadOnlyList<FieldModel> UnderMeta = [Status, CreatedAt, UpdatedAt, PublishedAt, DeletedAt];

    private static FieldModel Make(string name, FieldType type) =>
        new()
        {
            Name = name,
            ClrType = type.ClrType,
            ValueType = type,
        };
}
