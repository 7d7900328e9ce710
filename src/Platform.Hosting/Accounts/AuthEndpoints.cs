using System.Text.Json;
using Microsoft.AspNetCore.Routing;
using Microsoft.EntityFrameworkCore;

namespace Platform.Hosting;

/// <summary>The admin's sign-in. It is not part of GraphQL because it sets a cookie.</summary>
internal static class AuthEndpoints
{
    private static readonly JsonSerializerOptions Strict = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
    };

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapGet("/session", ShowSessionAsync);
        routes.MapPost("/setup", SetUpAsync);
        routes.MapPost("/sign-in", SignInAsync);
        routes.MapPost("/sign-out", SignOutAsync);
        routes.MapPost("/password", ChangePasswordAsync);
    }

    private static async Task ShowSessionAsync(HttpContext context) =>
        await AnswerAsync(context, await Get<Sessions>(context).CurrentUserAsync(context));

    private static async Task SetUpAsync(HttpContext context)
    {
        var setup = await ReadAsync<Setup>(context);
        var user = await Get<Users>(context)
            .CreateFirstAsync(setup.Token, new UserChange(setup.Email, setup.Name, null, setup.Password));
        await Sessions.StartAsync(context, user);
        await AnswerAsync(context, user);
    }

    private static async Task SignInAsync(HttpContext context)
    {
        var signIn = await ReadAsync<SignIn>(context);
        var user = await Get<Sessions>(context).CheckPasswordAsync(signIn.Email, signIn.Password)
            ?? throw new ContentException(ErrorCode.Unauthenticated, "The email address or the password is wrong.");
        await Sessions.StartAsync(context, user);
        await AnswerAsync(context, user);
    }

    private static Task SignOutAsync(HttpContext context)
    {
        context.Response.StatusCode = StatusCodes.Status204NoContent;
        return Sessions.EndAsync(context);
    }

    private static async Task ChangePasswordAsync(HttpContext context)
    {
        var change = await ReadAsync<PasswordChange>(context);
        var sessions = Get<Sessions>(context);
        var user = await sessions.CurrentUserAsync(context) ?? throw Sessions.Expired();

        var errors = new FieldErrors();
        if (await sessions.CheckPasswordAsync(user.Email!, change.CurrentPassword) is null)
        {
            errors.Add("currentPassword", "wrong", "This is not your current password.");
        }

        Users.CheckPassword(change.NewPassword, "newPassword", errors);
        errors.ThrowIfAny();

        await Get<Users>(context).UpdateAsync(user.Id, new UserChange(null, null, null, change.NewPassword));
        await Sessions.StartAsync(context, user);
        context.Response.StatusCode = StatusCodes.Status204NoContent;
    }

    private static async Task AnswerAsync(HttpContext context, UserRow? user) =>
        await context.Response.WriteAsJsonAsync(
            new
            {
                SetupNeeded = user is null && !await Get<PlatformDbContext>(context).Users.AnyAsync(),
                User = user is null
                    ? null
                    : new
                    {
                        user.Id,
                        user.Email,
                        user.Name,
                        user.Role,
                        IsAdministrator = user.Role == Role.Administrator.Name,
                    },
            }
        );

    private static async Task<T> ReadAsync<T>(HttpContext context)
    {
        try
        {
            return await JsonSerializer.DeserializeAsync<T>(context.Request.Body, Strict) ?? throw new JsonException();
        }
        catch (Exception error) when (error is JsonException or BadHttpRequestException)
        {
            throw new ContentException(
                ErrorCode.Validation,
                "The body must be a small JSON object whose members are strings."
            );
        }
    }

    private static T Get<T>(HttpContext context)
        where T : notnull => context.RequestServices.GetRequiredService<T>();

    private sealed record Setup(string Token = "", string Email = "", string Name = "", string Password = "");

    private sealed record SignIn(string Email = "", string Password = "");

    private sealed record PasswordChange(string CurrentPassword = "", string NewPassword = "");
}
