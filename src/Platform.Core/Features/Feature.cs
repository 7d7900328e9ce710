using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Platform;

/// <summary>
/// A unit that plugs into the platform. It owns the content types and configurations declared beside it.
/// An assembly that needs none of these members can leave the class out.
/// </summary>
public abstract class Feature
{
    /// <summary>Gives the feature's name, its dependencies and its extensions of other features' types.</summary>
    public virtual void Describe(FeatureBuilder feature) { }

    /// <summary>Adds the feature's services. Dependencies have already added theirs.</summary>
    public virtual void ConfigureServices(IServiceCollection services, IConfiguration configuration) { }

    /// <summary>Runs before the first request, once storage is ready and every dependency has started.</summary>
    public virtual Task StartAsync(IServiceProvider services, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>Runs after the last request, before any dependency stops.</summary>
    public virtual Task StopAsync(IServiceProvider services, CancellationToken cancellationToken) => Task.CompletedTask;

    /// <summary>Writes sample content. Runs once, into an empty database, when samples are switched on.</summary>
    /// <param name="content">Acts as the system. All features' samples share one transaction.</param>
    /// <param name="cancellationToken">Signals that start-up was abandoned.</param>
    public virtual Task AddSamplesAsync(IContent content, CancellationToken cancellationToken) => Task.CompletedTask;
}
