using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Platform.Media;

/// <summary>Makes each transformed image once, however many ask for it at the same time.</summary>
internal sealed class Renditions(
    IFileStore files,
    RenditionCache cache,
    ImageWork work,
    Scratch scratch,
    ILogger<Renditions> logger
)
{
    private readonly ConcurrentDictionary<string, Lazy<Task>> _making = [];

    public static string NameOf(string key, Recipe recipe) => $"{key}-{recipe.Name}";

    public async Task<Stream> OpenAsync(string key, Recipe recipe, CancellationToken cancellationToken)
    {
        var name = NameOf(key, recipe);

        // More than one round only when a small cache has dropped it again before it was opened.
        while (true)
        {
            if (cache.Open(name) is { } cached)
            {
                return cached;
            }

            await _making
                .GetOrAdd(name, _ => new Lazy<Task>(() => MakeAsync(key, recipe)))
                .Value.WaitAsync(cancellationToken);
        }
    }

    private async Task MakeAsync(string key, Recipe recipe)
    {
        var name = NameOf(key, recipe);
        try
        {
            // Another request may have finished it between this one's look at the cache and its turn.
            await using var cached = cache.Open(name);
            if (cached is not null)
            {
                return;
            }

            await using var source = await files.OpenAsync(key) ?? throw Downloads.NotFound();
            using var made = scratch.New();
            await work.RunAsync(() =>
            {
                using var output = File.Create(made.Path);
                recipe.Make(source, output);
                return made;
            });
            cache.Add(name, made);
            logger.LogDebug("Made the image {Name}.", name);
        }
        finally
        {
            _making.TryRemove(name, out _);
        }
    }
}
