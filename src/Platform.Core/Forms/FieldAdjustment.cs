namespace Platform;

/// <summary>A change to how a field is drawn, which leaves its checks and its value alone. What is null stays as it is.</summary>
public sealed record FieldAdjustment
{
    /// <summary>Whether it is off the screen.</summary>
    public bool? Hidden { get; init; }

    /// <summary>Whether it takes no input.</summary>
    public bool? Disabled { get; init; }

    /// <summary>How much of a row it takes, from 1 to 100.</summary>
    public int? Width { get; init; }

    /// <summary>How many lines it shows.</summary>
    public int? Rows { get; init; }

    /// <summary>Its visual state.</summary>
    public Tone? Tone { get; init; }
}
