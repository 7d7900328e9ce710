namespace Platform;

/// <summary>Holds a value for each locale, as <see cref="FieldBuilder{T, TValue}.Localized"/> does.</summary>
[AttributeUsage(AttributeTargets.Property | AttributeTargets.Parameter)]
public sealed class LocalizedAttribute : Attribute;
