namespace Platform.Model;

internal enum ApiKind
{
    Query,
    Mutation,
    Endpoint,
}

/// <summary>A GraphQL field or an HTTP endpoint of a feature's own.</summary>
/// <param name="kind">Which.</param>
/// <param name="name">The field's name, or the endpoint's pattern.</param>
/// <param name="code">What answers.</param>
internal sealed class ApiModel(ApiKind kind, string name, Delegate code)
{
    public ApiKind Kind { get; } = kind;

    public string Name { get; } = name;

    public Delegate Code { get; } = code;

    public Handler Handler => field ??= new Handler(Code);

    public string? HttpMethod { get; init; }

    public string? Description { get; set; }

    public bool AllowsAnonymous { get; set; }

    public Audience Audience { get; } = new();

    /// <summary>Each has the name of its parameter. One that has a default is not required.</summary>
    public List<FieldModel> Arguments { get; } = [];

    /// <summary>An entry is a reference. Null for what can only be given as JSON.</summary>
    public FieldModel? Result { get; set; }
}
