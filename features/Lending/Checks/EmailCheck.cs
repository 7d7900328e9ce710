using Platform;

namespace Lending;

/// <summary>Allows one application for each email address.</summary>
internal sealed class EmailCheck() : ServerCheck<string>("email", WhenUnreachable.Pass)
{
    public const string Code = "emailNotUnique";

    public override TimeSpan Debounce => TimeSpan.FromMilliseconds(800);

    public static async Task<bool> IsTakenAsync(string email, IContent content, CancellationToken cancellationToken) =>
        await content.AsSystem().Of<Application>().Query().Where(a => a.Email == email).CountAsync(cancellationToken)
        > 0;

    public override async Task CheckAsync(string email, CheckContext context, CancellationToken cancellationToken)
    {
        if (await IsTakenAsync(email, context.Content, cancellationToken))
        {
            context.Fail(Code);
        }
    }
}
