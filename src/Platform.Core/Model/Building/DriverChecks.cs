using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using System.Reflection;
using System.Runtime.CompilerServices;
using Platform.Drivers;

namespace Platform.Model;

/// <summary>Fits a type to its driver, and finds what it asks for that a driver cannot give.</summary>
internal static class DriverChecks
{
    private static readonly DriverAbilities[] Writes =
    [
        DriverAbilities.Create,
        DriverAbilities.Update,
        DriverAbilities.Delete,
    ];

    /// <summary>Before fields are resolved: a table's key, its navigations and its binary columns are no content.</summary>
    public static void Prepare(ContentModel model, TypeModel type)
    {
        type.Fields.RemoveAll(field =>
            field.Property is not null
            && model.Find(FieldResolver.ItemTypeOf(field.ClrType) ?? field.ClrType) is { IsDocument: true }
        );
        type.Fields.RemoveAll(field => field.ClrType == typeof(byte[]));
        var blank = type.Fields.Count > 0 ? Blank.Of(type.ClrType) : null;
        foreach (var field in type.Fields.Where(field => field.Property is not null))
        {
            if (IsSetByItsOwner(field.Property!))
            {
                field.Scopes.ExceptWith([Scope.Add, Scope.Edit]);
            }

            // What nobody can enter is left to the class or the database, and a text that starts empty may well be so in the table.
            if (
                !field.IsIn(Scope.Add)
                || (field.Property!.GetValue(blank) is "" && !field.Property.IsDefined(typeof(RequiredMemberAttribute)))
            )
            {
                (field.IsRequired, field.IsNeededByClass) = (false, false);
            }
        }

        if (
            type.Fields.Find(field => field.Property?.Name == type.Driver!.Key?.Name && field.Property is not null)
            is not { } key
        )
        {
            return;
        }

        if (key.ClrType != typeof(string) || key.Name == "id")
        {
            type.Fields.Remove(key);
            return;
        }

        key.IsRequired = true;
        key.IsKey = true;
        key.Scopes.Add(Scope.Add);
        key.Scopes.Remove(Scope.Edit);
        key.Unique = type.StoreCan(DriverAbilities.Filter);
    }

    public static void Check(ContentModel model, TypeModel type, ModelProblems problems)
    {
        CheckFields(type, problems);
        if (type.Driver is null)
        {
            return;
        }

        Refuse(type.HasDrafts, "drafts", "Remove them");
        Refuse(type.IsLocalized, "translations", "Remove Localized()");
        Refuse(type.IsForm, "the submissions of a form", "Use [Document]");
        Refuse(type.Form.HasPasswords, "passwords", "Remove the field");
        Refuse(type.AfterCommit.Count > 0, "the change log that IAfterCommit needs", "Do that work in the driver");
        Refuse(
            model.Migrations.Exists(migration => migration.Type == type),
            "content migrations",
            "Migrate its own store"
        );

        foreach (var ability in Writes.Where(type.StoreCan))
        {
            var methods = type.Driver.GetType().GetMethods().Where(method => method.Name == $"{ability}Async");
            if (methods.All(method => method.DeclaringType!.Name == typeof(PersistenceDriver<>).Name))
            {
                problems.Add(
                    type,
                    $"Its driver declares {ability}, but does not override {ability}Async.",
                    "Override it, or leave that ability out."
                );
            }
        }

        var hasRules =
            type.VisibleWhen.Concat(type.EditableWhen).Any()
            || type.Actions.Exists(action => action.Conditions.Count > 0)
            || type.Screens.Parts.Any(part => part.Conditions.Count > 0);
        if (hasRules && !type.StoreCan(DriverAbilities.Filter))
        {
            problems.Add(
                type,
                "It has conditions on entries, but its driver cannot filter.",
                "Remove them, or give the driver that ability."
            );
        }

        void Refuse(bool isAskedFor, string what, string fix)
        {
            if (isAskedFor)
            {
                problems.Add(type, $"A driver cannot keep {what}.", $"{fix}, or remove StoredIn().");
            }
        }
    }

    private static bool IsSetByItsOwner(PropertyInfo property) =>
        property.SetMethod?.IsPublic != true
        || property.IsDefined(typeof(TimestampAttribute))
        || property.GetCustomAttribute<DatabaseGeneratedAttribute>()
            is { DatabaseGeneratedOption: not DatabaseGeneratedOption.None };

    private static void CheckFields(TypeModel type, ModelProblems problems)
    {
        foreach (var field in type.Fields)
        {
            if (type.Driver is null && (field.KeyOf is not null || !field.IsQueryable))
            {
                problems.Add(
                    field,
                    "RefersTo() and NotQueryable() are for a type that has a driver.",
                    "Remove the call. For a reference, use Ref<T>."
                );
            }

            if (type.Driver is not null && field is { Property: null, Kind: not FieldKind.Reverse })
            {
                problems.Add(
                    field,
                    "A driver cannot keep a field that has no property.",
                    "Add a property, or use Derive()."
                );
            }

            var searched = field.Kind == FieldKind.Reverse ? field.Via : field;
            var isSearched = field.IsUnique || field.RestrictsDelete || field.Kind == FieldKind.Reverse;
            if (isSearched && searched is { DeclaringType.Driver: not null, IsFilterable: false })
            {
                problems.Add(
                    field,
                    $"It needs a filter by {searched}, which the driver does not have.",
                    "Remove Unique(), RestrictDelete() or Reverse(), or give the driver that ability."
                );
            }
        }
    }
}
