namespace Platform;

/// <summary>When a client shows what a check has found. Submitting judges everything, whichever are chosen.</summary>
[Flags]
public enum FormEvents
{
    /// <summary>As the value changes.</summary>
    Change = 1,

    /// <summary>When the field is left.</summary>
    Blur = 2,

    /// <summary>When the form is submitted, or its step is left.</summary>
    Submit = 4,
}
