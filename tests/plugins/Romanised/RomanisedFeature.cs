using AnyAscii;
using Blog;
using Platform;

namespace Romanised;

/// <summary>Uses a package that the host does not have, and extends a type of the host's.</summary>
public sealed class RomanisedFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature
            .Title("Привет".Transliterate())
            .DependsOn<BlogFeature>()
            .Extend<Post>(post => post.Add(new AddedField<Post, string>("romanTitle")));
}
