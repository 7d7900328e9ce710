using Platform.Model;

namespace Platform.Rules;

/// <summary>Something in a form that an expression stands for.</summary>
/// <param name="Path">From the declaring type. Null for an item that was computed rather than read.</param>
internal sealed record Place(string? Path)
{
    /// <summary>Which iteration's item it is read from. Null when it is read from the declaring object.</summary>
    public int? Iteration { get; init; }

    /// <summary>The way from that item or object.</summary>
    public string Route { get; init; } = Path ?? "";

    public Place Step(string name) =>
        this with
        {
            Path = FieldPath.Join(Path!, name),
            Route = FieldPath.Join(Route, name),
        };

    /// <summary>How a <c>var</c> names it, inside so many iterations.</summary>
    public string NameAt(int depth)
    {
        if ((Iteration ?? -1) == depth - 1)
        {
            return Route;
        }

        return FieldPath.Join($"{Evaluation.RootName}{Iteration}", Route);
    }
}
