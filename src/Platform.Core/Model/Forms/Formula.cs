using System.Linq.Expressions;
using Platform.Rules;

namespace Platform.Model;

/// <summary>A lambda of a form, and what it is translated to while the model is built.</summary>
/// <param name="lambda">As the feature wrote it.</param>
/// <param name="parameters">The path that each of its parameters stands for.</param>
internal sealed class Formula(LambdaExpression lambda, params string[] parameters)
{
    public LambdaExpression Lambda { get; } = lambda;

    public IReadOnlyList<string> Parameters { get; } = parameters;

    public Logic Logic { get; set; } = Logic.Null;

    /// <summary>The paths whose values it reads.</summary>
    public HashSet<string> Reads { get; } = [];

    public static Formula Of(object? constant) => new(Expression.Lambda(Expression.Constant(constant)));

    public Formula Negated() => new(Expression.Lambda(Expression.Not(Lambda.Body), Lambda.Parameters), [.. Parameters]);
}
