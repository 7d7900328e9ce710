namespace Platform;

/// <summary>What a form is shown for.</summary>
public enum Scope
{
    /// <summary>A list of entries.</summary>
    Index,

    /// <summary>A new entry or submission.</summary>
    Add,

    /// <summary>Reading an entry.</summary>
    View,

    /// <summary>Changing an entry.</summary>
    Edit,
}

/// <summary>What rules know besides the form's values. The server supplies it, whatever a client says.</summary>
public sealed class FormContext
{
    internal FormContext() { }

    /// <summary>What the form is shown for.</summary>
    public Scope Scope { get; internal init; }

    /// <summary>The caller's id. Null when anonymous.</summary>
    public string? User { get; internal init; }

    /// <summary>A user's email address. Null for anyone else.</summary>
    public string? Email { get; internal init; }

    /// <summary>The name of the caller's role. Null when anonymous.</summary>
    public string? Role { get; internal init; }

    /// <summary>The language of the form, such as <c>de</c>.</summary>
    public string Locale { get; internal init; } = "";

    /// <summary>The date in the server's time zone.</summary>
    public DateOnly Today { get; internal init; }

    /// <summary>The server's time. A client knows it as of when it loaded the form.</summary>
    public DateTimeOffset Now { get; internal init; }

    internal Dictionary<string, object?> Declared { get; } = [];

    /// <summary>A value that the form has declared.</summary>
    public TValue Get<TValue>(ContextValue<TValue> value) =>
        Declared.TryGetValue(value.Name, out var found)
            ? (TValue)found!
            : throw new ArgumentException($"This form does not declare '{value.Name}'.", nameof(value));
}

/// <summary>The key of a value that a form has declared, for <see cref="FormContext.Get"/>.</summary>
public sealed class ContextValue<TValue> : IContextValue
{
    internal ContextValue(string name)
    {
        Name = name;
    }

    /// <summary>Its name in the form's context.</summary>
    public string Name { get; }

    Type IContextValue.ClrType => typeof(TValue);

    FieldType IContextValue.ValueType { get; set; } = null!;

    object? IContextValue.Default => Default;

    Func<IServiceProvider, ICaller, object?>? IContextValue.Supply => Supply;

    internal TValue? Default { get; init; }

    internal Func<IServiceProvider, ICaller, object?>? Supply { get; init; }
}

internal interface IContextValue
{
    string Name { get; }

    Type ClrType { get; }

    FieldType ValueType { get; set; }

    object? Default { get; }

    /// <summary>Null for a value that the client supplies.</summary>
    Func<IServiceProvider, ICaller, object?>? Supply { get; }
}
