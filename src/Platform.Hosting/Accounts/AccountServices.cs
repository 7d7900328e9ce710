using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.Identity;

namespace Platform.Hosting;

internal static class AccountServices
{
    public static IServiceCollection AddAccounts(this IServiceCollection services, PlatformSettings settings)
    {
        services
            .AddDataProtection()
            .SetApplicationName("Platform")
            .PersistKeysToFileSystem(new DirectoryInfo(Path.Combine(settings.DataDirectory, "keys")));

        services
            .AddIdentityCore<UserRow>(identity =>
            {
                // Users checks the length. Rules of composition make passwords no stronger.
                identity.Password = new PasswordOptions
                {
                    RequiredLength = 1,
                    RequireDigit = false,
                    RequireLowercase = false,
                    RequireUppercase = false,
                    RequireNonAlphanumeric = false,
                };
                identity.User.AllowedUserNameCharacters = "";
                identity.Lockout.MaxFailedAccessAttempts = 5;
                identity.Lockout.DefaultLockoutTimeSpan = TimeSpan.FromMinutes(Sessions.LockoutMinutes);
            })
            .AddEntityFrameworkStores<PlatformDbContext>();

        // Browsers do not keep cookies apart by port, so two projects on localhost need different names.
        var installation = Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(settings.DataDirectory)),
            0,
            4
        );
        services
            .AddAuthentication()
            .AddCookie(Sessions.Scheme, cookie =>
            {
                cookie.Cookie.Name = $"platform-{installation}";
                cookie.Cookie.SameSite = SameSiteMode.Lax;
                cookie.ExpireTimeSpan = TimeSpan.FromDays(14);
            });

        return services
            .AddHttpContextAccessor()
            .AddSingleton<AccountLock>()
            .AddSingleton<SetupToken>()
            .AddScoped<Sessions>()
            .AddScoped<ICallerNames, CallerNames>()
            .AddScoped<RequestCaller>()
            .AddScoped<ICaller>(provider =>
                provider.GetRequiredService<ScopeBinding>().Caller ?? provider.GetRequiredService<RequestCaller>().Known
            )
            .AddScoped<CallerDirectory>()
            .AddScoped<ICallerDirectory>(provider => provider.GetRequiredService<CallerDirectory>())
            .AddScoped<IPreferences, Preferences>()
            .AddScoped<ICallerSource>(provider => provider.GetRequiredService<RequestCaller>())
            .AddScoped<Users>()
            .AddScoped<IUsers>(provider => provider.GetRequiredService<Users>())
            .AddScoped<Roles>()
            .AddScoped<IRoles>(provider => provider.GetRequiredService<Roles>())
            .AddScoped<ApiKeys>()
            .AddScoped<IApiKeys>(provider => provider.GetRequiredService<ApiKeys>());
    }
}
