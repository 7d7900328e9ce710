namespace Platform.Model;

/// <param name="Event">As clients name it.</param>
/// <param name="Source">The path of the field that it happens to.</param>
internal sealed record Trigger(string Event, string Source);

/// <summary>What a client does upon an event. The server only passes it on.</summary>
internal sealed class ReactionRule(Trigger trigger) : FormRule(Effect.React)
{
    public Trigger Trigger { get; } = trigger;

    public FieldAdjustment? Adjustment { get; init; }

    public override IEnumerable<string> Reads => base.Reads.Append(Trigger.Source);
}
