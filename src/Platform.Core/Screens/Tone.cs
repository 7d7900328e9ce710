namespace Platform;

/// <summary>What the look of a button, message or field conveys.</summary>
public enum Tone
{
    /// <summary>Nothing in particular.</summary>
    Neutral,

    /// <summary>This matters most.</summary>
    Primary,

    /// <summary>All is well.</summary>
    Success,

    /// <summary>Take care.</summary>
    Warning,

    /// <summary>Something is wrong, or will be lost.</summary>
    Danger,
}
