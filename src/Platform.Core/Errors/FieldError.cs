namespace Platform;

/// <summary>What is wrong with one value.</summary>
/// <param name="Path">Where it is, such as <c>sections.0.heading</c>.</param>
/// <param name="Code">The rule that it breaks, such as <c>required</c> or <c>unique</c>.</param>
/// <param name="Message">A sentence for the person who entered it.</param>
public sealed record FieldError(string Path, string Code, string Message);
