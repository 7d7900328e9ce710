using System.Text.Json;

namespace Platform;

/// <summary>What the admin does once an action has run. It also reloads if the handler wrote content.</summary>
public sealed record ActionAnswer
{
    private ActionAnswer() { }

    internal string? Text { get; private init; }

    internal Tone Tone { get; private init; } = Tone.Success;

    internal bool Reloads { get; private init; }

    internal (Type Class, string? Id, Scope Scope)? Destination { get; private init; }

    internal string? Url { get; private init; }

    internal DialogContent? Shown { get; private init; }

    internal FileContent? File { get; private init; }

    /// <summary>Reads again what is on the screen.</summary>
    public static ActionAnswer Reload() => new() { Reloads = true };

    /// <summary>Shows a message: a resource's key, or a text.</summary>
    public static ActionAnswer Message(string text, Tone tone = Tone.Success) => new() { Text = text, Tone = tone };

    /// <summary>Opens an entry, to view or to edit.</summary>
    public static ActionAnswer Navigate<T>(Ref<T> entry, Scope scope = Scope.View)
        where T : class =>
        new() { Destination = (typeof(T), scope is Scope.View or Scope.Edit ? entry.Id : null, scope) };

    /// <summary>Opens a type's list.</summary>
    public static ActionAnswer NavigateToList<T>()
        where T : class => new() { Destination = (typeof(T), null, Scope.Index) };

    /// <summary>Opens an http or https address, or one within the admin, such as <c>pages/shop/report</c>.</summary>
    /// <exception cref="ArgumentException">It has any other scheme.</exception>
    public static ActionAnswer NavigateToUrl(string url)
    {
        var isWeb =
            url.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
            || url.StartsWith("http://", StringComparison.OrdinalIgnoreCase);
        var isWithin = url is [>= 'a' and <= 'z', ..] && !url.Split('/', '?', '#')[0].Contains(':');
        return isWeb || isWithin
            ? new ActionAnswer { Url = url }
            : throw new ArgumentException("Give an http or https address, or one relative to the admin.", nameof(url));
    }

    /// <summary>Shows a dialog.</summary>
    /// <param name="title">A resource's key, or a text.</param>
    /// <param name="text">Plain text.</param>
    /// <param name="markdown">Text with emphasis, links and lists, shown after it.</param>
    /// <param name="image">A picture's address, which may be a data URL.</param>
    public static ActionAnswer Dialog(
        string title,
        string? text = null,
        string? markdown = null,
        string? image = null
    ) =>
        new()
        {
            Shown = new DialogContent(title)
            {
                Text = text,
                Markdown = markdown,
                Image = image,
            },
        };

    /// <summary>Shows a dialog that holds an admin module's component, which is passed the data as JSON.</summary>
    public static ActionAnswer CustomDialog(string title, string renderer, object? data = null) =>
        new()
        {
            Shown = new DialogContent(title)
            {
                Renderer = renderer,
                Data = JsonSerializer.SerializeToElement(data, JsonSerializerOptions.Web),
            },
        };

    /// <summary>Has the browser save a file of at most 16 MB.</summary>
    /// <exception cref="ContentException">It is larger.</exception>
    public static ActionAnswer Download(string name, string contentType, byte[] content) =>
        content.Length <= Limits.DownloadBytes
            ? new ActionAnswer { File = new FileContent(name, contentType, content) }
            : throw new ContentException(
                ErrorCode.Limit,
                $"An action's download can be at most {Limits.DownloadBytes / (1024 * 1024)} MB."
            );

    /// <summary>Shows a message as well.</summary>
    public ActionAnswer WithMessage(string text, Tone tone = Tone.Success) => this with { Text = text, Tone = tone };
}

internal sealed record DialogContent(string Title)
{
    public string? Text { get; init; }

    public string? Markdown { get; init; }

    public string? Image { get; init; }

    public string? Renderer { get; init; }

    public JsonElement? Data { get; init; }
}

internal sealed record FileContent(string Name, string ContentType, byte[] Content);
