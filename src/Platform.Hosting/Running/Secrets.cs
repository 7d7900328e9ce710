using System.Collections.Concurrent;
using System.Security.Cryptography;
using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

internal sealed class Secrets(IServiceProvider services) : ISecrets
{
    private readonly ConcurrentDictionary<string, byte[]> _known = [];

    /// <summary>Random bytes that every process on this database shares. They are made when they are first asked for.</summary>
    public async Task<byte[]> GetAsync(string purpose, CancellationToken cancellationToken) =>
        _known.GetValueOrDefault(purpose) ?? _known.GetOrAdd(purpose, await LoadAsync(purpose, cancellationToken));

    private async Task<byte[]> LoadAsync(string purpose, CancellationToken cancellationToken)
    {
        await using var scope = services.CreateAsyncScope();
        var database = scope.ServiceProvider.GetRequiredService<PlatformDbContext>();
        var name = $"secret:{purpose}";
        if (await database.Settings.FindAsync([name], cancellationToken) is null)
        {
            // Of two hosts that start at once, the first one's counts.
            var made = RandomNumberGenerator.GetHexString(64);
            await database.Database.ExecuteSqlAsync(
                $"INSERT INTO settings (name, value) VALUES ({name}, {made}) ON CONFLICT DO NOTHING",
                cancellationToken
            );
        }

        return Convert.FromHexString((await database.Settings.FindAsync([name], cancellationToken))!.Value);
    }
}
