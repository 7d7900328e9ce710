using Platform;

namespace Lending;

/// <summary>A credit application in seven steps, which anyone may fill in.</summary>
public sealed class LendingFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature.Description("A credit application that anyone may fill in.").Icon("building-bank");
}
