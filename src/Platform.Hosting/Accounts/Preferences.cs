using System.Text;
using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

internal sealed class Preferences(PlatformDbContext database, AccountLock accountLock) : IPreferences
{
    private const int LongestName = 200;

    public async Task<string?> FindAsync(string owner, string name) =>
        (
            await database
                .Preferences.AsNoTracking()
                .SingleOrDefaultAsync(row => row.Owner == owner && row.Name == name)
        )?.Json;

    public async Task SetAsync(string owner, string name, string? json)
    {
        if (name.Length > LongestName || Encoding.UTF8.GetByteCount(json ?? "") > Limits.PreferenceBytes)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"A preference can hold at most {Limits.PreferenceBytes / 1024} KB, under a name of at most {LongestName} characters."
            );
        }

        using var turn = await accountLock.EnterAsync();
        var stored = await database.Preferences.FindAsync(owner, name);
        if (stored is not null && json is null)
        {
            database.Preferences.Remove(stored);
        }
        else if (stored is not null)
        {
            stored.Json = json!;
        }
        else if (json is not null)
        {
            await RequireRoomAsync(owner);
            database.Preferences.Add(
                new PreferenceRow
                {
                    Owner = owner,
                    Name = name,
                    Json = json,
                }
            );
        }

        await database.SaveChangesAsync();
    }

    private async Task RequireRoomAsync(string owner)
    {
        if (await database.Preferences.CountAsync(row => row.Owner == owner) >= Limits.Preferences)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"A caller can have at most {Limits.Preferences} preferences. Remove some."
            );
        }
    }
}
