namespace Platform;

/// <summary>A colour of the admin's palette. Each has shades that read well in light and dark.</summary>
public enum Hue
{
    /// <summary>Grey.</summary>
    Gray,

    /// <summary>Red.</summary>
    Red,

    /// <summary>Pink.</summary>
    Pink,

    /// <summary>A reddish purple.</summary>
    Grape,

    /// <summary>Violet.</summary>
    Violet,

    /// <summary>Indigo.</summary>
    Indigo,

    /// <summary>Blue.</summary>
    Blue,

    /// <summary>Cyan.</summary>
    Cyan,

    /// <summary>Teal.</summary>
    Teal,

    /// <summary>Green.</summary>
    Green,

    /// <summary>Lime.</summary>
    Lime,

    /// <summary>Yellow.</summary>
    Yellow,

    /// <summary>Orange.</summary>
    Orange,
}
