namespace Platform;

/// <summary>How a plain value looks in JSON. Each member is the GraphQL scalar of the same name.</summary>
public enum ScalarShape
{
    /// <summary>A string.</summary>
    String,

    /// <summary>A 32-bit whole number.</summary>
    Int,

    /// <summary>A 64-bit whole number.</summary>
    Long,

    /// <summary>An exact number.</summary>
    Decimal,

    /// <summary>A floating-point number.</summary>
    Float,

    /// <summary>True or false.</summary>
    Boolean,

    /// <summary>A string such as <c>2024-03-10</c>.</summary>
    Date,

    /// <summary>A string such as <c>14:30:00</c>.</summary>
    Time,

    /// <summary>A string such as <c>2024-03-10T14:30:00Z</c>.</summary>
    DateTime,

    /// <summary>Any JSON value.</summary>
    Json,
}
