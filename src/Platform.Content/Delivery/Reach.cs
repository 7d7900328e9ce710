namespace Platform.Content;

/// <summary>How far <c>_json</c> follows references from where it is.</summary>
internal readonly record struct Reach(int Depth, bool IsForEditing)
{
    public static Reach Of(int depth) =>
        depth is < 0 or > Limits.ReferenceDepth
            ? throw new ContentException(ErrorCode.Limit, $"'depth' must be between 0 and {Limits.ReferenceDepth}.")
            : new Reach(depth, IsForEditing: depth == 0);

    /// <summary>The reach inside a target. Null when the target is only named.</summary>
    public Reach? Into(TypeModel target, bool isLink) =>
        this switch
        {
            _ when IsForEditing || isLink => null,
            _ when target.IsMedia => this with { Depth = 0 },
            { Depth: 0 } => null,
            _ => this with { Depth = Depth - 1 },
        };

    /// <summary>Whoever edits from this JSON needs the ids of targets that they cannot see, or a save would drop them.</summary>
    public bool ShowsStoredIds(ContentNode node) =>
        IsForEditing && node.Graph.Session.Caller.Can(node.View.Type, Operation.Update);
}
