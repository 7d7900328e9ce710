namespace Platform.Model;

/// <summary>Who something is for. The caller needs one of the roles, if any are named, and must meet every condition.</summary>
internal sealed class Audience
{
    private readonly List<Func<ICaller, bool>> _conditions = [];
    private HashSet<string?>? _roles;

    public void Add(Func<ICaller, bool> condition) => _conditions.Add(condition);

    public void AddRoles(string[] roles) => (_roles ??= []).UnionWith(roles);

    public bool Includes(ICaller caller) =>
        _roles?.Contains(caller.Role) != false && _conditions.TrueForAll(condition => condition(caller));
}
