namespace Pages;

/// <summary>What a path leads to.</summary>
[ContentObject("system.routeMatch")]
public sealed class RouteMatch
{
    public Ref<Route>? Route { get; init; }

    [Description("What stood in the path for each step such as :slug.")]
    public IReadOnlyList<RouteParameter> Parameters { get; init; } = [];

    [Description("The path to show instead, when the page has moved.")]
    public string? RedirectTo { get; init; }
}

/// <summary>One parameter of a path, decoded.</summary>
[ContentObject("system.routeParameter")]
public sealed record RouteParameter(string Name, string Value);
