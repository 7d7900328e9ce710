using System.Text;

namespace Platform.Model;

/// <summary>A mistake in what the features contributed: where it is, what is wrong and how to mend it.</summary>
internal sealed record ModelProblem(string? Feature, string? Type, string? Field, string Message, string Fix)
{
    public override string ToString()
    {
        string?[] places = [Labelled("feature", Feature), Labelled("type", Type), Labelled("field", Field)];
        var place = string.Join(", ", places.OfType<string>());
        return $"{(place.Length > 0 ? place : "settings")}: {Message}\n    Fix: {Fix}";
    }

    private static string? Labelled(string label, string? name) => name is null ? null : $"{label} {name}";
}

/// <summary>Gathers mistakes, so that one start reports them all.</summary>
internal sealed class ModelProblems
{
    private readonly List<ModelProblem> _all = [];

    public IReadOnlyList<ModelProblem> All => _all;

    public void Add(ModelProblem problem)
    {
        if (!_all.Contains(problem))
        {
            _all.Add(problem);
        }
    }

    public void Add(string message, string fix) => Add(new ModelProblem(null, null, null, message, fix));

    public void Add(FeatureModel feature, string message, string fix) =>
        Add(new ModelProblem(feature.Name, null, null, message, fix));

    public void Add(TypeModel type, string message, string fix) =>
        Add(new ModelProblem(type.Owner.Name, type.Name, null, message, fix));

    public void Add(FieldModel field, string message, string fix) =>
        Add(new ModelProblem(field.Feature.Name, field.DeclaringType?.Name, field.Name, message, fix));

    public void ThrowIfAny()
    {
        if (_all.Count == 0)
        {
            return;
        }

        var report = new StringBuilder(_all.Count == 1 ? "Found 1 mistake:" : $"Found {_all.Count} mistakes:");
        foreach (var problem in _all)
        {
            report.Append("\n  ").Append(problem);
        }

        throw new StartupException(report.ToString());
    }
}
