namespace Platform;

/// <summary>A refused operation. Nothing was stored, and the message is fit to show to the caller.</summary>
public sealed class ContentException : Exception
{
    /// <summary>Makes a refusal.</summary>
    public ContentException(ErrorCode code, string message, Exception? cause = null)
        : base(message, cause)
    {
        Code = code;
    }

    /// <summary>Makes a <see cref="ErrorCode.Validation"/> refusal that names each field at fault.</summary>
    public ContentException(params IReadOnlyList<FieldError> fields)
        : this(ErrorCode.Validation, Summarise(fields))
    {
        Fields = fields;
    }

    /// <summary>The kind of refusal.</summary>
    public ErrorCode Code { get; }

    /// <summary>The fields at fault, if any.</summary>
    public IReadOnlyList<FieldError> Fields { get; internal init; } = [];

    private static string Describe(FieldError field)
    {
        var place = field.Locale is null ? field.Path : $"{field.Path} ({field.Locale})";
        return place.Length > 0 ? $"{place}: {field.Message}" : field.Message;
    }

    private static string Summarise(IReadOnlyList<FieldError> fields)
    {
        const int Shown = 5;
        var summary = string.Join(" ", fields.Take(Shown).Select(Describe));
        return fields.Count > Shown ? $"{summary} And {fields.Count - Shown} more." : summary;
    }
}
