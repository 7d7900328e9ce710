namespace Platform.Model;

/// <summary>Who something is for. Every condition must hold.</summary>
internal sealed class Audience : List<Func<ICaller, bool>>
{
    public void AddRoles(string[] roles) => Add(caller => roles.Contains(caller.Role));

    public bool Includes(ICaller caller) => TrueForAll(condition => condition(caller));
}
