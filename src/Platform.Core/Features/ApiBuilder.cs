using Platform.Model;

namespace Platform;

/// <summary>Refines a feature's own GraphQL field or HTTP endpoint. Unless it says otherwise, anyone who is signed in may call it.</summary>
public sealed class ApiBuilder
{
    private readonly ApiModel _api;

    internal ApiBuilder(ApiModel api)
    {
        _api = api;
    }

    /// <summary>Describes it, in the GraphQL schema.</summary>
    public ApiBuilder Description(string description)
    {
        _api.Description = description;
        return this;
    }

    /// <summary>Lets anyone call it without signing in.</summary>
    public ApiBuilder Anonymous()
    {
        _api.AllowsAnonymous = true;
        return this;
    }

    /// <summary>Keeps it to these callers, and to administrators.</summary>
    public ApiBuilder For(Func<ICaller, bool> condition)
    {
        _api.Audience.Add(condition);
        return this;
    }

    /// <summary>Keeps it to these roles, and to administrators.</summary>
    public ApiBuilder ForRoles(params string[] roles)
    {
        _api.Audience.AddRoles(roles);
        return this;
    }
}
