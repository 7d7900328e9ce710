using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Identity;

namespace Platform.Hosting;

/// <summary>Signing in with a password, and the cookie that remembers it.</summary>
internal sealed class Sessions(UserManager<UserRow> users, AccountLock accountLock, TimeProvider clock)
{
    public const string Scheme = "Platform";
    public const int LockoutMinutes = 5;

    private const string StampClaim = "stamp";

    public static ContentException Expired() =>
        new(ErrorCode.Unauthenticated, "You are no longer signed in. Sign in again.");

    public static bool IsLockedOut(UserRow user, TimeProvider clock) => user.LockoutEnd > clock.GetUtcNow();

    public static Task StartAsync(HttpContext context, UserRow user)
    {
        Claim[] claims = [new(ClaimTypes.NameIdentifier, user.Id), new(StampClaim, user.SecurityStamp!)];
        var principal = new ClaimsPrincipal(new ClaimsIdentity(claims, Scheme));
        return context.SignInAsync(Scheme, principal, new AuthenticationProperties { IsPersistent = true });
    }

    public static Task EndAsync(HttpContext context) => context.SignOutAsync(Scheme);

    /// <summary>Null without a cookie, and once the user is removed or their password has changed.</summary>
    public async Task<UserRow?> CurrentUserAsync(HttpContext context)
    {
        var principal = (await context.AuthenticateAsync(Scheme)).Principal;
        var user = principal?.FindFirstValue(ClaimTypes.NameIdentifier) is { } id
            ? await users.FindByIdAsync(id)
            : null;
        return user is not null && user.SecurityStamp == principal!.FindFirstValue(StampClaim) ? user : null;
    }

    /// <summary>Guesses are judged one at a time, so that sending many at once does not get round the lockout.</summary>
    public async Task<UserRow?> CheckPasswordAsync(string email, string password)
    {
        using var turn = await accountLock.EnterAsync();
        if (email.Contains('\0') || await users.FindByNameAsync(email.Trim()) is not { } user)
        {
            // Takes as long as a real check, so the time does not tell which addresses have accounts.
            users.PasswordHasher.HashPassword(null!, password);
            return null;
        }

        if (!IsLockedOut(user, clock))
        {
            if (await users.CheckPasswordAsync(user, password))
            {
                await users.ResetAccessFailedCountAsync(user);
                return user;
            }

            await CountFailureAsync(user);
        }

        return IsLockedOut(user, clock)
            ? throw new ContentException(
                ErrorCode.Limit,
                $"Too many wrong passwords. Try again in {LockoutMinutes} minutes."
            )
            : null;
    }

    /// <summary>Identity's own counting reads the system's clock rather than the host's.</summary>
    private async Task CountFailureAsync(UserRow user)
    {
        var lockout = users.Options.Lockout;
        if (++user.AccessFailedCount >= lockout.MaxFailedAccessAttempts)
        {
            user.AccessFailedCount = 0;
            user.LockoutEnd = clock.GetUtcNow() + lockout.DefaultLockoutTimeSpan;
        }

        await users.UpdateAsync(user);
    }
}
