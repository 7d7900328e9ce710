using Platform.Model;

namespace Platform.Rules;

/// <summary>A <c>Must</c> check whose lambda runs as C#, on the server alone.</summary>
internal sealed class LambdaCheck(string name, WhenUnreachable whenUnreachable)
    : ServerCheck<object>(name, whenUnreachable)
{
    private Func<IFormReader, object?> _holds = _ => false;
    private string _code = name;

    public void Compile(TypeModel type, CheckRule rule)
    {
        _holds = LambdaBinder.Compile(type, rule.Value!);
        _code = rule.Code;
        foreach (var path in rule.Value!.Reads.Where(path => path != rule.Target))
        {
            rule.DependsOn[path] = path;
        }
    }

    public override Task CheckAsync(object value, CheckContext context, CancellationToken cancellationToken)
    {
        if (_holds(context.Reader) is not true)
        {
            context.Fail(_code);
        }

        return Task.CompletedTask;
    }
}
