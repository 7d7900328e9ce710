namespace Platform.Model;

/// <summary>Gives every field a place in the layout, and makes what a hidden container holds hidden too.</summary>
internal sealed class LayoutCompleter(TypeModel type, ModelProblems problems)
{
    private readonly List<LayoutNode> _layout = type.Form.Layout;
    private readonly List<string> _placed = [];

    public void Complete()
    {
        Prune(_layout);
        NarrowScopes();

        // What another feature added must not end up outside the steps.
        var rest = _layout is [{ Kind: NodeKind.Stepper, Conditions: [], Scopes: null, Children: var steps }]
            ? steps.FindLast(step => step is { Conditions: [], Scopes: null })?.Children ?? _layout
            : _layout;
        rest.AddRange(Unplaced(type, "").Select(path => new LayoutNode(NodeKind.Field, type.Owner) { Subject = path }));

        var hidden =
            from node in _layout.SelectMany(root => root.WithDescendants())
            from condition in node.Conditions
            from field in node.Fields()
            select new FormRule(Effect.Hide)
            {
                Target = field.Subject,
                Feature = node.Feature,
                Conditions = [condition.Negated()],
            };
        type.Form.Rules.AddRange(hidden);
    }

    private void NarrowScopes()
    {
        foreach (var node in _layout.SelectMany(root => root.WithDescendants()).Where(node => node.Scopes is not null))
        {
            foreach (var placed in node.Fields())
            {
                if (type.FindField(placed.Subject) is { } field)
                {
                    field.Scopes.IntersectWith(node.Scopes!.Append(Scope.Index));
                    continue;
                }

                const string Fix = "Place the whole object there, or call In() in the configuration of its class.";
                problems.Add(
                    new ModelProblem(
                        node.Feature.Name,
                        type.Name,
                        placed.Subject,
                        "A layout cannot give a scope to a part of an object.",
                        Fix
                    )
                );
            }
        }
    }

    private void Prune(List<LayoutNode> nodes)
    {
        foreach (var node in nodes.ToList())
        {
            Prune(node.Children);
            if (node.Kind == NodeKind.Field && !TryPlace(node))
            {
                nodes.Remove(node);
            }
        }
    }

    private bool TryPlace(LayoutNode node)
    {
        var path = node.Subject;
        if (FieldPath.Resolve(type, path) is not [_, ..] fields || fields.SkipLast(1).Any(field => field.IsList))
        {
            return Refuse("The layout places it, but there is no such field.", "Name a property, as in x => x.Title.");
        }

        if (_placed.Exists(other => FieldPath.IsWithin(path, other) || FieldPath.IsWithin(other, path)))
        {
            return Refuse("The layout places it twice.", "Remove one. An object brings its fields along.");
        }

        _placed.Add(path);
        return true;

        bool Refuse(string message, string fix)
        {
            problems.Add(new ModelProblem(node.Feature.Name, type.Name, path, message, fix));
            return false;
        }
    }

    private IEnumerable<string> Unplaced(TypeModel owner, string prefix) =>
        owner.Fields.SelectMany(field =>
        {
            var path = FieldPath.Join(prefix, field.Name);
            if (_placed.Contains(path))
            {
                return [];
            }

            return _placed.Exists(other => FieldPath.IsWithin(other, path)) ? Unplaced(field.Target, path) : [path];
        });
}
