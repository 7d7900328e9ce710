using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Platform.Fields;

namespace Platform.Drivers;

/// <summary>Compares a type with the table behind it, so that the schema offers nothing that the database would refuse.</summary>
internal static class TableChecks
{
    public static void Check<TContext, T>(TypeModel type, TContext? database, PropertyInfo? key)
        where TContext : DbContext
        where T : class
    {
        var problems = new ModelProblems();
        var context = typeof(TContext).Name;
        if (database is null)
        {
            problems.Add(
                type,
                $"{context} is not among the services.",
                $"Call AddDbContext<{context}>() in the feature's ConfigureServices."
            );
        }
        else if (database.Model.FindEntityType(typeof(T)) is not { } table)
        {
            problems.Add(type, $"{context} has no table for {typeof(T).Name}.", "Add a DbSet for it.");
        }
        else if (
            table.FindPrimaryKey()?.Properties is not [var column]
            || column.Name != key?.Name
            || !References.IsKeyType(key.PropertyType)
        )
        {
            const string Fix =
                "Give it one key that is a text, a whole number or a Guid. Name it Id or mark it with [Key], or override the driver's Key.";
            problems.Add(type, $"The key of {typeof(T).Name} cannot serve as an id.", Fix);
        }
        else
        {
            var canMakeKey =
                column.ValueGenerated != ValueGenerated.Never
                || key.PropertyType == typeof(string)
                || key.PropertyType == typeof(Guid);
            if (type.StoreCan(DriverAbilities.Create) && (column.IsForeignKey() || !canMakeKey))
            {
                problems.Add(
                    type,
                    $"Nothing would give a new {typeof(T).Name} its key.",
                    "Leave Create out of the driver's abilities, or have the database generate the key."
                );
            }

            foreach (var field in type.StoredFields)
            {
                if (table.FindMember(field.Property!.Name) is null)
                {
                    problems.Add(field, $"{context} does not store it.", "Map it, or leave it out with Ignore().");
                }
                else if (
                    IsOffered(field)
                    && table.FindProperty(field.Property.Name)?.GetBeforeSaveBehavior() == PropertySaveBehavior.Ignore
                )
                {
                    problems.Add(
                        field,
                        "The database computes it, so what people enter would be ignored.",
                        "Call In(Scope.Index, Scope.View) on the field."
                    );
                }
                else if (FaultOf(database.Set<T>(), new TableQueries<T>(key, table), field) is { } fault)
                {
                    problems.Add(
                        field,
                        $"Its database cannot filter or sort by it: {fault}",
                        "Call NotQueryable() on the field, or convert its column."
                    );
                }
            }
        }

        problems.ThrowIfAny();
    }

    private static bool IsOffered(FieldModel field) =>
        (field.IsIn(Scope.Add) && field.DeclaringType.StoreCan(DriverAbilities.Create))
        || (field.IsIn(Scope.Edit) && field.DeclaringType.StoreCan(DriverAbilities.Update));

    /// <summary>Translates, without running it, a query by a field whose column may not be plain.</summary>
    private static string? FaultOf<T>(IQueryable<T> rows, TableQueries<T> queries, FieldModel field)
    {
        var isSuspect =
            field.ItemType == typeof(DateTimeOffset)
            || field.ItemType == typeof(Slug)
            || field.ValueType?.GetType().Assembly != typeof(FieldType).Assembly;
        if (!isSuspect || !field.IsSingleValue || !(field.IsFilterable || field.IsSortable))
        {
            return null;
        }

        try
        {
            var sample = field.ItemType == typeof(string) ? "" : RuntimeHelpers.GetUninitializedObject(field.ItemType);
            var test = new DriverFilter.Comparison(
                field,
                field.IsText ? FilterOperator.Contains : FilterOperator.Gt,
                [sample]
            );
            var filtered = field.IsFilterable ? queries.Where(rows, test) : rows;
            queries.Sort(filtered, field.IsSortable ? [new DriverSort(new SortKey(field, false))] : []).ToQueryString();
            return null;
        }
        catch (Exception error)
            when (error
                    is InvalidOperationException
                        or NotSupportedException
                        or ArgumentException
                        or MissingMethodException
            )
        {
            return $"{Naming.Display(field.ItemType)} has no order or text there.";
        }
    }
}
