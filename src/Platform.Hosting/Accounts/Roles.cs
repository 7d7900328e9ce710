using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

internal sealed class Roles(PlatformDbContext database, ContentModel model, AccountLock accountLock) : IRoles
{
    private const int LongestName = 64;
    private const int LongestDescription = 1_000;

    private static readonly JsonSerializerOptions Stored = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
    };

    public async Task<Role?> FindAsync(string name)
    {
        var row = name == Role.Administrator.Name ? null : await database.Roles.FindAsync(name);
        return row is null ? Role.BuiltIn.FirstOrDefault(role => role.Name == name) : Read(row);
    }

    public async Task CheckExistsAsync(string name, FieldErrors errors)
    {
        if (await FindAsync(name) is null)
        {
            errors.Add("role", "unknown", $"There is no role '{FieldErrors.Quote(name)}'.");
        }
    }

    public async Task<IReadOnlyList<Role>> ListAsync()
    {
        var stored = (await database.Roles.AsNoTracking().OrderBy(row => row.Name).ToListAsync()).ConvertAll(Read);
        var builtIn = Role.BuiltIn.Select(role => stored.Find(changed => changed.Name == role.Name) ?? role);
        return [.. builtIn, .. stored.Where(role => !role.IsBuiltIn)];
    }

    public async Task<Role> SaveAsync(Role role)
    {
        using var turn = await accountLock.EnterAsync();
        if (role.IsAdministrator)
        {
            throw new ContentException(ErrorCode.Conflict, "The administrator role cannot be changed.");
        }

        var row = await database.Roles.FindAsync(role.Name);
        Check(role, row is null ? [] : Read(row).Permissions);
        row ??= database
            .Roles.Add(
                new RoleRow
                {
                    Name = role.Name,
                    Title = "",
                    Permissions = "",
                }
            )
            .Entity;
        row.Title = role.Title.Trim();
        row.Description = role.Description;
        row.Permissions = JsonSerializer.Serialize(role.Permissions, Stored);
        await database.SaveChangesAsync();
        return Read(row);
    }

    public async Task DeleteAsync(string name)
    {
        using var turn = await accountLock.EnterAsync();
        var role = await FindAsync(name)
            ?? throw new ContentException(ErrorCode.NotFound, $"There is no role '{FieldErrors.Quote(name)}'.");
        if (role.IsBuiltIn)
        {
            throw new ContentException(ErrorCode.Conflict, $"The role {role.Title} is built in and cannot be deleted.");
        }

        if (
            await database.Users.AnyAsync(user => user.Role == name)
            || await database.ApiKeys.AnyAsync(key => key.Role == name && key.RevokedAt == null)
        )
        {
            throw new ContentException(ErrorCode.Conflict, $"A user or an API key still has the role {role.Title}.");
        }

        database.Roles.Remove((await database.Roles.FindAsync(name))!);
        await database.SaveChangesAsync();
    }

    private void Check(Role role, IReadOnlyList<Permission> before)
    {
        var errors = new FieldErrors();
        if (
            role.Name.Length is 0 or > LongestName
            || !role.Name.All(c => char.IsAsciiLetterLower(c) || char.IsAsciiDigit(c) || c == '-')
        )
        {
            errors.Add("name", "pattern", $"Use up to {LongestName} lower-case letters, digits and hyphens.");
        }

        AccountText.CheckName(role.Title, "title", errors);
        if (role.Description?.Length > LongestDescription)
        {
            errors.Add("description", "maxLength", $"Use at most {LongestDescription} characters.");
        }

        // A permission for a feature that has been taken out may stay, for when it is put back.
        var allowed = model
            .Documents.Select(type => type.Name)
            .Concat(before.Select(permission => permission.Type))
            .ToHashSet();
        allowed.Add(Role.EveryType);
        foreach (var (index, permission) in role.Permissions.Index())
        {
            if (!allowed.Remove(permission.Type))
            {
                errors.Add(
                    $"permissions.{index}.type",
                    "unknown",
                    $"'{FieldErrors.Quote(permission.Type)}' is not a document type, or is given twice."
                );
            }

            var earlier = before
                .Where(old => old.Type == permission.Type)
                .SelectMany(old => old.HiddenFields.Concat(old.ReadOnlyFields));
            var known = earlier.Concat(model.Find(permission.Type)?.Fields.Select(field => field.Name) ?? []);
            if (permission.HiddenFields.Concat(permission.ReadOnlyFields).Except(known).FirstOrDefault() is { } unknown)
            {
                errors.Add(
                    $"permissions.{index}",
                    "unknown",
                    $"{FieldErrors.Quote(permission.Type)} has no field '{FieldErrors.Quote(unknown)}'."
                );
            }
        }

        errors.ThrowIfAny();
    }

    /// <summary>Types and fields that have been renamed since are given by today's names.</summary>
    private Permission Current(Permission stored)
    {
        var type = model.FindStored(stored.Type);
        return stored with
        {
            Type = type?.Name ?? stored.Type,
            HiddenFields = Rename(stored.HiddenFields),
            ReadOnlyFields = Rename(stored.ReadOnlyFields),
        };

        string[] Rename(IReadOnlyList<string> names) =>
            [.. names.Select(name => type?.Fields.Find(field => field.IsOrWas(name))?.Name ?? name)];
    }

    private Role Read(RoleRow row) =>
        new(
            row.Name,
            row.Title,
            row.Description,
            JsonSerializer.Deserialize<List<Permission>>(row.Permissions, Stored)!.ConvertAll(Current)
        );
}
