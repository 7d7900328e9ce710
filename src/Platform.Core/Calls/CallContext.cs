using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Platform.Model;

namespace Platform;

/// <summary>
/// The circumstances in which a handler runs. A handler is any delegate. Besides what it is about, its parameters may ask for
/// this, <see cref="IContent"/>, <see cref="ICaller"/>, a <see cref="CancellationToken"/> and any service. It may be async.
/// </summary>
public sealed class CallContext
{
    private readonly Texts _texts;

    internal CallContext(IServiceProvider services, ICaller caller, Texts texts)
    {
        Services = services;
        Caller = caller;
        _texts = texts;
    }

    /// <summary>A scope of the host's services, for this call alone.</summary>
    public IServiceProvider Services { get; }

    /// <summary>Who it runs for, also in the background.</summary>
    public ICaller Caller { get; }

    /// <summary>Content as that caller.</summary>
    public IContent Content => Services.GetRequiredService<IContent>();

    /// <summary>The caller's language.</summary>
    public System.Globalization.CultureInfo Culture => _texts.Culture;

    /// <summary>The server's time, in its own zone.</summary>
    public DateTimeOffset Now { get; internal init; }

    /// <summary>The date in the server's time zone.</summary>
    public DateOnly Today => DateOnly.FromDateTime(Now.DateTime);

    internal CancellationToken CancellationToken { get; init; }

    /// <summary>Gives a resource in the caller's language, or else the key itself.</summary>
    /// <param name="key">A resource's key, or a text.</param>
    /// <param name="data">An object whose properties fill its places, such as <c>new { count = 3 }</c> for <c>{count}</c>.</param>
    public string Text(string key, object? data = null)
    {
        var values = (data?.GetType().GetProperties() ?? []).ToDictionary(
            property => JsonNamingPolicy.CamelCase.ConvertName(property.Name),
            property => Convert.ToString(property.GetValue(data), Culture) ?? ""
        );
        return Texts.Fill(_texts.Translate(key)!, values.GetValueOrDefault);
    }
}
