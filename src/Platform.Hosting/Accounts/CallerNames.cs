using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

internal sealed class CallerNames(PlatformDbContext database) : ICallerNames
{
    public const string UserPrefix = "user:";
    public const string KeyPrefix = "key:";
    public const string BootstrapId = KeyPrefix + "bootstrap";

    public async Task<Dictionary<string, string>> FindAsync(IEnumerable<string> ids)
    {
        var bare = ids.Select(id => id[(id.IndexOf(':') + 1)..]).Distinct().ToList();
        var users = database
            .Users.Where(user => bare.Contains(user.Id))
            .Select(user => new { Id = UserPrefix + user.Id, user.Name });
        var keys = database
            .ApiKeys.Where(key => bare.Contains(key.Id))
            .Select(key => new { Id = KeyPrefix + key.Id, Name = key.Name + " (API key)" });

        var names = await users.Concat(keys).ToDictionaryAsync(caller => caller.Id, caller => caller.Name);
        names[Caller.System.Id!] = "System";
        names[BootstrapId] = "Bootstrap API key";
        return names;
    }
}
