using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

/// <summary>
/// The one-time secret that creates the first administrator. Whoever can read the server's output may use it.
/// Each start replaces it, and it is worthless once a user exists.
/// </summary>
internal sealed class SetupToken(IServiceScopeFactory scopes)
{
    private const string Prefix = "setup-token:";

    /// <summary>The token that this start made, or null when a user exists.</summary>
    public string? Issued { get; private set; }

    public static Task<bool> IsValidAsync(PlatformDbContext database, string token)
    {
        var name = Prefix + AccountText.Hash(token);
        return database.Settings.AnyAsync(setting => setting.Name == name);
    }

    public async Task IssueIfNeededAsync(CancellationToken cancellationToken)
    {
        await using var scope = scopes.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<PlatformDbContext>();
        if (await database.Users.AnyAsync(cancellationToken))
        {
            return;
        }

        // The hash is in the name, so that two hosts starting at once do not collide.
        Issued = AccountText.NewSecret();
        await database.Settings.Where(setting => setting.Name.StartsWith(Prefix)).ExecuteDeleteAsync(cancellationToken);
        database.Settings.Add(new SettingRow { Name = Prefix + AccountText.Hash(Issued), Value = "" });
        await database.SaveChangesAsync(cancellationToken);
    }
}
