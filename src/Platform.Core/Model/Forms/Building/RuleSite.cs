using System.Linq.Expressions;
using Platform.Rules;

namespace Platform.Model;

/// <summary>Where rules are being declared: in which type, about which of its objects, and under which conditions.</summary>
internal sealed record RuleSite(ConfigurationScope Scope)
{
    public string Path { get; init; } = "";

    public IReadOnlyList<Formula> Conditions { get; init; } = [];

    public string PathOf(LambdaExpression property)
    {
        var body = property.Body is UnaryExpression { NodeType: ExpressionType.Convert } boxed
            ? boxed.Operand
            : property.Body;
        return Closures.MarkedPath(body)?.Path ?? FieldPath.Join(Path, FieldPath.Of(property));
    }

    public Formula FormulaOf(LambdaExpression lambda) => new(lambda, Path);

    public Dictionary<string, string> Dependencies(IEnumerable<LambdaExpression> properties) =>
        properties.DistinctBy(FieldPath.Of).ToDictionary(FieldPath.Of, PathOf);

    public TRule Add<TRule>(string target, TRule rule)
        where TRule : FormRule
    {
        Scope.EnsureOpen();
        rule.Target = target;
        rule.Conditions = Conditions;
        rule.Feature = Scope.Feature;
        Scope.Type.Form.Rules.Add(rule);
        return rule;
    }

    public FieldSite Field(string path)
    {
        var isOwn = Conditions.Count == 0 && !path.Contains('.');
        return new FieldSite(this, path, isOwn ? Scope.FieldNamed(path) : null);
    }
}

/// <summary>One field, or each item of it, as a feature refines it.</summary>
/// <param name="owner">Where the rules go.</param>
/// <param name="path">The field's path.</param>
/// <param name="own">The field itself, unless it is refined only in one place or under a condition.</param>
internal sealed class FieldSite(RuleSite owner, string path, FieldModel? own)
{
    private FieldLook? _look = own?.Look;
    private CheckRule[] _lastChecks = [];

    public RuleSite Owner => owner;

    public FieldModel? Own => own;

    public string Path { get; } = path;

    /// <summary>What checks are about: the field, or each item.</summary>
    public string Target { get; private init; } = path;

    public FieldSite Items() => new(owner, Path, own) { Target = FieldPath.Items(Target) };

    public void Change(Action<FieldModel> change, string method)
    {
        owner.Scope.EnsureOpen();
        if (own is null)
        {
            const string Fix = "Call it in the configuration of the class that has the property, outside When().";
            owner.Scope.Report(Path, $"{method}() holds for a field everywhere and always.", Fix);
            return;
        }

        change(own);
    }

    public void Look(Action<FieldLook> change)
    {
        owner.Scope.EnsureOpen();
        change(_look ??= owner.Add(Path, new LookRule()).Look);
    }

    public void Check(params CheckRule[] checks) =>
        _lastChecks = Array.ConvertAll(checks, check => owner.Add(Target, check));

    public void Refine(Action<CheckRule> change, string method)
    {
        owner.Scope.EnsureOpen();
        if (_lastChecks.Length == 0)
        {
            owner.Scope.Report(Path, $"{method}() follows no check.", "Put it right after the check that it is for.");
        }

        foreach (var check in _lastChecks)
        {
            change(check);
        }
    }
}
