using Platform.Rules;

namespace Platform.Model;

/// <summary>Finds values that depend on themselves. A hidden field reads as null, so its value depends on what hides it.</summary>
internal sealed class RuleCycles(TypeModel root, ModelProblems problems)
{
    private readonly HashSet<string> _done = [""];
    private readonly List<string> _trail = [];

    public static void Check(TypeModel type, ModelProblems problems)
    {
        var cycles = new RuleCycles(type, problems);
        foreach (var rule in type.Form.Rules.Where(DecidesValue))
        {
            cycles.Visit(rule.Target);
        }
    }

    private static bool DecidesValue(FormRule rule) =>
        rule.Effect is Effect.Show or Effect.Hide or Effect.Set or Effect.Format;

    private void Visit(string path)
    {
        if (_trail.IndexOf(path) is var start and >= 0)
        {
            var circle = string.Join(" needs ", _trail.Skip(start).Append(path));
            const string Fix = "Take one of them out of the rule that shows, hides or computes the one before it.";
            problems.Add(new ModelProblem(root.Owner.Name, root.Name, path, $"Its rules form a cycle: {circle}.", Fix));
            return;
        }

        // A type that holds itself has paths without end, and deeper levels repeat the first two.
        var fields = FieldPath.Resolve(root, path);
        if (fields is null || fields.CountBy(field => field).Any(repeats => repeats.Value > 2) || !_done.Add(path))
        {
            return;
        }

        _trail.Add(path);
        foreach (var needed in Needs(path).Append(FieldPath.Parent(path)))
        {
            Visit(needed);
        }

        _trail.RemoveAt(_trail.Count - 1);
    }

    private IEnumerable<string> Needs(string path)
    {
        var steps = FieldPath.Steps(path);
        foreach (var depth in Enumerable.Range(0, steps.Length).Where(depth => steps[depth] != Evaluation.EachItem))
        {
            var prefix = string.Join('.', steps[..depth]);
            var target = string.Join('.', steps[depth..]);
            var owner = depth == 0 ? root : FieldPath.Resolve(root, prefix)![^1].Target;
            var rules = owner.Form.Rules.Where(rule => rule.Target == target && DecidesValue(rule));
            foreach (var read in rules.SelectMany(rule => rule.Reads))
            {
                yield return FieldPath.Join(prefix, read);
            }
        }
    }
}
