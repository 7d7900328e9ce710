using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Platform.Checks;

namespace Platform.Hosting;

internal sealed class Users(
    UserManager<UserRow> manager,
    PlatformDbContext database,
    Roles roles,
    AccountLock accountLock,
    TimeProvider clock
) : IUsers
{
    private const int ShortestPassword = 12;
    private const int LongestPassword = 256;

    public static void CheckPassword(string password, string path, FieldErrors errors)
    {
        if (password.Length is < ShortestPassword or > LongestPassword)
        {
            var code = password.Length < ShortestPassword ? "minLength" : "maxLength";
            errors.Add(path, code, $"Use {ShortestPassword} to {LongestPassword} characters.");
        }
    }

    public async Task<IReadOnlyList<UserInfo>> ListAsync() =>
        (await database.Users.AsNoTracking().OrderBy(user => user.CreatedAt).ToListAsync()).ConvertAll(Describe);

    public async Task<UserInfo> CreateAsync(UserChange change)
    {
        using var turn = await accountLock.EnterAsync();
        return Describe(await AddAsync(change));
    }

    public async Task<UserRow> CreateFirstAsync(string token, UserChange change)
    {
        using var turn = await accountLock.EnterAsync();
        if (await database.Users.AnyAsync())
        {
            throw new ContentException(ErrorCode.Forbidden, "The first administrator exists already. Sign in instead.");
        }

        return await SetupToken.IsValidAsync(database, token)
            ? await AddAsync(change with { Role = Role.Administrator.Name })
            : throw new ContentException(
                ErrorCode.Forbidden,
                "This link is not valid. Use the one that the server printed when it last started."
            );
    }

    public async Task<UserInfo> UpdateAsync(string id, UserChange change)
    {
        using var turn = await accountLock.EnterAsync();
        var user = await FindAsync(id);
        await CheckAsync(change, id);
        if (change.Role is not null && change.Role != user.Role)
        {
            await KeepAnAdministratorAsync(user);
        }

        if (change.Unlock || change.Password is not null)
        {
            user.LockoutEnd = null;
            user.AccessFailedCount = 0;
        }

        Apply(change, user);
        Require(await manager.UpdateAsync(user));
        return Describe(user);
    }

    public async Task DeleteAsync(string id)
    {
        using var turn = await accountLock.EnterAsync();
        var user = await FindAsync(id);
        await KeepAnAdministratorAsync(user);
        var owner = CallerNames.UserPrefix + user.Id;
        database.Preferences.RemoveRange(await database.Preferences.Where(row => row.Owner == owner).ToListAsync());
        Require(await manager.DeleteAsync(user));
    }

    private async Task<UserRow> AddAsync(UserChange change)
    {
        await CheckAsync(change, id: null);
        var user = new UserRow
        {
            Name = "",
            Role = "",
            CreatedAt = clock.GetUtcNow().UtcTicks,
        };
        Apply(change, user);
        Require(await manager.CreateAsync(user));
        return user;
    }

    private void Apply(UserChange change, UserRow user)
    {
        user.UserName = user.Email = change.Email?.Trim() ?? user.Email;
        user.Name = change.Name?.Trim() ?? user.Name;
        user.Role = change.Role ?? user.Role;
        if (change.Password is not null)
        {
            // A new stamp ends every session that began with the old password.
            user.PasswordHash = manager.PasswordHasher.HashPassword(user, change.Password);
            user.SecurityStamp = AccountText.NewSecret();
        }
    }

    private async Task CheckAsync(UserChange change, string? id)
    {
        var errors = new FieldErrors();
        if (change.Email?.Trim() is { } email)
        {
            AccountText.CheckName(email, "email", errors);
            if (!TextFormats.Accepts("email", email))
            {
                errors.Add("email", "format", "Enter an email address, such as name@example.com.");
            }
            else if (errors.IsEmpty && await manager.FindByNameAsync(email) is { } holder && holder.Id != id)
            {
                errors.Add("email", "unique", "Another user already has this address.");
            }
        }

        if (change.Name is not null)
        {
            AccountText.CheckName(change.Name, "name", errors);
        }

        if (change.Role is not null)
        {
            await roles.CheckExistsAsync(change.Role, errors);
        }

        if (change.Password is not null)
        {
            CheckPassword(change.Password, "password", errors);
        }

        errors.ThrowIfAny();
    }

    private async Task KeepAnAdministratorAsync(UserRow leaving)
    {
        var administrator = Role.Administrator.Name;
        if (
            leaving.Role == administrator
            && !await database.Users.AnyAsync(user => user.Role == administrator && user.Id != leaving.Id)
        )
        {
            throw new ContentException(
                ErrorCode.Conflict,
                "This is the last administrator. Make someone else an administrator first."
            );
        }
    }

    private async Task<UserRow> FindAsync(string id) =>
        await manager.FindByIdAsync(id)
        ?? throw new ContentException(ErrorCode.NotFound, $"There is no user with the id '{FieldErrors.Quote(id)}'.");

    private UserInfo Describe(UserRow user) =>
        new(
            user.Id,
            user.Email!,
            user.Name,
            user.Role,
            Sessions.IsLockedOut(user, clock),
            new DateTimeOffset(user.CreatedAt, TimeSpan.Zero)
        );

    private static void Require(IdentityResult result)
    {
        if (!result.Succeeded)
        {
            throw new ContentException(
                ErrorCode.Conflict,
                string.Join(" ", result.Errors.Select(error => error.Description))
            );
        }
    }
}
