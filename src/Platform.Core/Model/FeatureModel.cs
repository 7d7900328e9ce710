using System.Collections.Concurrent;
using System.Globalization;

namespace Platform.Model;

internal sealed class FeatureModel(Feature instance, FeatureBuilder described)
{
    public Feature Instance { get; } = instance;

    public FeatureBuilder Described { get; } = described;

    public string Name => Described.Name;

    public string Title => Described.TitleText ?? Naming.Label(Name);

    public List<FeatureModel> Dependencies { get; } = [];

    /// <summary>The content types, configurations and field types that it declares.</summary>
    public List<Type> Classes { get; } = [];

    public ConcurrentDictionary<CultureInfo, Texts> Texts { get; } = [];

    public IEnumerable<System.Reflection.Assembly> Assemblies =>
        Classes.Prepend(Instance.GetType()).Select(type => type.Assembly).Distinct();
}
