using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

internal sealed class ApiKeys(PlatformDbContext database, Roles roles, AccountLock accountLock, TimeProvider clock)
    : IApiKeys
{
    // Lets secret scanners and people recognise a leaked key.
    private const string Marker = "plk_";
    private const int ShownLength = 10;

    public Task<ApiKeyRow?> FindLiveAsync(string secret)
    {
        var hash = AccountText.Hash(secret);
        return database.ApiKeys.AsNoTracking().SingleOrDefaultAsync(key => key.Hash == hash && key.RevokedAt == null);
    }

    public async Task<IReadOnlyList<ApiKeyInfo>> ListAsync() =>
        (await database.ApiKeys.AsNoTracking().OrderByDescending(key => key.CreatedAt).ToListAsync()).ConvertAll(
            Describe
        );

    public async Task<CreatedApiKey> CreateAsync(string name, string role)
    {
        using var turn = await accountLock.EnterAsync();
        var errors = new FieldErrors();
        AccountText.CheckName(name, "name", errors);
        await roles.CheckExistsAsync(role, errors);
        errors.ThrowIfAny();

        var secret = Marker + AccountText.NewSecret();
        var key = new ApiKeyRow
        {
            Id = Guid.NewGuid().ToString(),
            Name = name.Trim(),
            Role = role,
            Prefix = secret[..ShownLength],
            Hash = AccountText.Hash(secret),
            CreatedAt = clock.GetUtcNow().UtcTicks,
        };
        database.ApiKeys.Add(key);
        await database.SaveChangesAsync();
        return new CreatedApiKey(Describe(key), secret);
    }

    public async Task<ApiKeyInfo> RevokeAsync(string id)
    {
        var key = await database.ApiKeys.FindAsync(id)
            ?? throw new ContentException(
                ErrorCode.NotFound,
                $"There is no API key with the id '{FieldErrors.Quote(id)}'."
            );
        key.RevokedAt ??= clock.GetUtcNow().UtcTicks;
        await database.SaveChangesAsync();
        return Describe(key);
    }

    private static ApiKeyInfo Describe(ApiKeyRow key) =>
        new(
            key.Id,
            key.Name,
            key.Role,
            key.Prefix,
            new DateTimeOffset(key.CreatedAt, TimeSpan.Zero),
            key.RevokedAt is { } revoked ? new DateTimeOffset(revoked, TimeSpan.Zero) : null
        );
}
