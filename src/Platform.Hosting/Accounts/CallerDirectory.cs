namespace Platform.Hosting;

internal sealed class CallerDirectory(PlatformDbContext database, Roles roles, PlatformSettings settings)
    : ICallerDirectory
{
    public static readonly Caller Bootstrap = new(CallerNames.BootstrapId, Role.Administrator);

    public async Task<Caller?> FindAsync(string id)
    {
        if (id == Bootstrap.Id)
        {
            return settings.BootstrapApiKey is null ? null : Bootstrap;
        }

        var bare = id[(id.IndexOf(':') + 1)..];
        if (id.StartsWith(CallerNames.UserPrefix, StringComparison.Ordinal))
        {
            return await database.Users.FindAsync(bare) is { } user ? await OfAsync(user) : null;
        }

        return await database.ApiKeys.FindAsync(bare) is { RevokedAt: null } key ? await OfAsync(key) : null;
    }

    public async Task<Caller> OfAsync(UserRow user) =>
        new(CallerNames.UserPrefix + user.Id, await RoleAsync(user.Role), user.Email);

    public async Task<Caller> OfAsync(ApiKeyRow key) => new(CallerNames.KeyPrefix + key.Id, await RoleAsync(key.Role));

    private async Task<Role> RoleAsync(string name) =>
        await roles.FindAsync(name) ?? new Role(name, name, null, Permissions: []);
}
