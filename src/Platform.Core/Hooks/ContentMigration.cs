using System.Text.Json.Nodes;
using Platform.Model;

namespace Platform;

/// <summary>
/// Reshapes the stored entries of <typeparamref name="T"/>, once, while the platform starts. Found by scanning.
/// All pending migrations share one transaction: if one throws, nothing changes and the start fails.
/// </summary>
public abstract class ContentMigration<T> : IContentMigration
    where T : class
{
    /// <summary>Records that it has run, so it must never change. A feature's migrations run in the order of their names.</summary>
    public abstract string Name { get; }

    Type IContentMigration.Target => typeof(T);

    /// <summary>Changes one version in place. Called for each entry's draft and, where it differs, its published version.</summary>
    /// <param name="values">The stored JSON, with the members that the class no longer has.</param>
    /// <param name="content">Acts as the system, for reading and writing other entries.</param>
    /// <param name="cancellationToken">Signals that start-up was abandoned.</param>
    public abstract Task MigrateAsync(JsonObject values, IContent content, CancellationToken cancellationToken);
}
