using Platform.Fields;

namespace Platform.GraphQL;

/// <summary>The types that all content types use.</summary>
internal static class SharedTypes
{
    public static void Add(SchemaParts parts, ValueTypes values)
    {
        Scalar(parts, "Long", "A 64-bit whole number. It may be sent as a string.");
        Scalar(parts, "Decimal", "An exact number, given with all its digits. It may be sent as a string.");
        Scalar(parts, "Date", "A day, such as 2024-03-10.");
        Scalar(parts, "Time", "A time of day, such as 14:30:00.");
        Scalar(parts, "DateTime", "An instant, such as 2024-03-10T14:30:00Z. Sent with Z or an offset; given in UTC.");
        Scalar(parts, "JSON", "Any JSON value.");

        parts.Enum(
            "Stage",
            "Which version of each entry is read.",
            ("PUBLISHED", "The published version."),
            ("DRAFT", "The newest version of every entry.")
        );
        parts.Enum(
            "EntryStatus",
            "Where an entry stands in publishing.",
            ("DRAFT", "Not published."),
            ("PUBLISHED", "This version is the published one."),
            ("CHANGED", "Published, and this version is newer.")
        );
        parts.Enum(
            "SortDirection",
            "Entries without a value come last in both directions.",
            ("ASC", "Least first."),
            ("DESC", "Greatest first.")
        );

        AddMeta(parts, values);
        parts
            .Object<EntryPage>("PageInfo", "Where a page lies in its list.")
            .Field("hasNextPage", "Boolean!", "Whether more entries follow.", page => page.HasNextPage)
            .Field("hasPreviousPage", "Boolean!", "Whether the page was reached with `after` or `skip`.", page =>
                page.HasPreviousPage
            )
            .Field("startCursor", "String", "The cursor of the first entry.", page => page.StartCursor)
            .Field("endCursor", "String", "Pass this as `after` for the next page.", page => page.EndCursor);
        parts
            .Object<UnknownBlock>(
                nameof(UnknownBlock),
                "A block whose type is not installed. Send its `_key` alone to keep it."
            )
            .Field("_key", "String", "Identifies the block in its list.", block => block.Key)
            .Field("_type", "String!", "The name of its type.", block => block.Type);
    }

    public static string? Instant(DateTimeOffset? value) =>
        value is { } instant ? DateTimeFieldType.Format(instant) : null;

    private static void AddMeta(SchemaParts parts, ValueTypes values)
    {
        parts
            .Object<StoredEntry>("EntryMeta", "Facts about the version that was read.")
            .Field("version", "Int!", "Rises with each save that changes something.", entry => entry.Revision.Version)
            .Field("status", "EntryStatus!", "Always PUBLISHED on the published stage.", entry =>
                Naming.Constant(entry.Status.ToString())
            )
            .Field("createdAt", "DateTime!", "When the entry was created.", entry => Instant(entry.Revision.CreatedAt))
            .Field("updatedAt", "DateTime!", "When this version was saved.", entry => Instant(entry.Revision.SavedAt))
            .Field("publishedAt", "DateTime", "When the published version went live.", entry =>
                Instant(entry.PublishedAt)
            )
            .Field("deletedAt", "DateTime", "When it was moved to the trash.", entry => Instant(entry.DeletedAt));

        parts
            .Object<StoredEntry>("ExternalMeta", "Facts about an entry that a driver keeps.")
            .Field(
                "version",
                "Int!",
                "Differs whenever its values do. It is a number to compare, not a count.",
                entry => entry.Revision.Version
            );
        parts.Input(
            "IDChoice",
            "One id, or several.",
            new Input("eq", "ID", "This one."),
            new Input("in", "[ID!]", "One of these.")
        );

        var instants = MetaFields.UnderMeta.Where(field => field != MetaFields.Status).ToList();
        var status = new Input(
            "status",
            values.Filter("EntryStatus", "EntryStatus", hasOrder: false, isText: false),
            "Status."
        );
        parts.Input(
            "EntryMetaFilter",
            "Conditions on an entry's `_meta`.",
            [status, .. instants.Select(field => new Input(field.Name, values.Filter(field), ApiNames.Describe(field)))]
        );
        parts.Input(
            "EntryMetaOrder",
            "One sort key from an entry's `_meta`.",
            MetaFields.UnderMeta.Select(field => new Input(field.Name, "SortDirection", ApiNames.Describe(field)))
        );
    }

    private static void Scalar(SchemaParts parts, string name, string description) =>
        parts.Add(name, () => new PlainScalar(name, description));
}
