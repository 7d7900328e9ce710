using Platform.Model;

namespace Platform;

/// <summary>
/// Refines a content type. Found by scanning; a type may have several, from any feature. One that is generic itself, and not
/// abstract, is applied first to every document type that meets its constraints.
/// </summary>
public abstract class EntityConfiguration<T> : ITypeConfiguration
    where T : class
{
    Type ITypeConfiguration.Target => typeof(T);

    /// <summary>Refines the type. The owner's configurations run first, then those of other features.</summary>
    public abstract void Configure(EntityBuilder<T> entity);

    void ITypeConfiguration.Apply(ConfigurationScope scope) => Configure(new EntityBuilder<T>(scope));
}
