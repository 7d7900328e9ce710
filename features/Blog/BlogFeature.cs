using Pages;
using Platform;

namespace Blog;

/// <summary>Posts, their authors and their categories.</summary>
public sealed class BlogFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature.Description("Posts, their authors and their categories.").Icon("news").DependsOn<SystemFeature>();

    public override Task AddSamplesAsync(IContent content, CancellationToken cancellationToken) =>
        new BlogSamples(content, cancellationToken).AddAsync();
}
