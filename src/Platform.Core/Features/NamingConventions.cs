using Platform.Model;

namespace Platform;

/// <summary>
/// How labels and the admin's addresses are inferred. A feature's subclass is found by scanning and holds for that feature's
/// types. Whatever a configuration or a resource says comes first.
/// </summary>
public class NamingConventions
{
    /// <summary>Whether it also holds for every feature that has none of its own. Only one may say so.</summary>
    public virtual bool IsForAllFeatures => false;

    /// <summary><c>shop.line-item</c> gives <c>Line item</c>.</summary>
    public virtual string TypeLabel(string typeName) => Naming.Label(Naming.LastPart(typeName));

    /// <summary><c>Line item</c> gives <c>Line items</c>.</summary>
    public virtual string PluralLabel(string label) => Naming.Plural(label);

    /// <summary>For a field, action, layout or widget: <c>publishedOn</c> gives <c>Published on</c>.</summary>
    public virtual string MemberLabel(string typeName, string name) => Naming.Label(name);

    /// <summary><c>shop.line-item</c> gives <c>shop/line-items</c>, and a singleton stays singular.</summary>
    public virtual string Route(string typeName, bool isSingleton) => Naming.Path(typeName, plural: !isSingleton);
}
