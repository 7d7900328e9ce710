using Platform.Model;

namespace Platform;

/// <summary>A value that a field offers. A plain value converts to one.</summary>
/// <param name="Value">What is stored when it is chosen.</param>
/// <param name="Label">What people see. For a fixed option, a resource's key or a text.</param>
public sealed record FieldOption<TValue>(TValue Value, string? Label = null)
{
    /// <summary>Says more than the label.</summary>
    public string? Description { get; init; }

    /// <summary>Whether it is shown but cannot be chosen.</summary>
    public bool Disabled { get; init; }

    /// <summary>Offers a value with an inferred label.</summary>
    public static implicit operator FieldOption<TValue>(TValue value) => new(value);

    internal OfferedOption Untyped() => new(Value!, Label, Description, Disabled);
}

/// <summary>One page of options.</summary>
/// <param name="Options">In the order in which they are shown.</param>
/// <param name="Next">The following page's <see cref="OptionQuery.After"/>. Null on the last.</param>
public sealed record OptionPage<TValue>(IReadOnlyList<FieldOption<TValue>> Options, string? Next = null);

/// <summary>Which options are wanted.</summary>
public sealed class OptionQuery : FormRequest
{
    private readonly Question _question;

    internal OptionQuery(Question question)
        : base(question)
    {
        _question = question;
    }

    /// <summary>What was typed to narrow them down, or null.</summary>
    public string? Search { get; internal init; }

    /// <summary>How many.</summary>
    public int First { get; internal init; } = Limits.OptionPageSize;

    /// <summary>The <see cref="OptionPage{TValue}.Next"/> of the page before, as a client has sent it back.</summary>
    public string? After { get; internal init; }

    /// <summary>Searches and pages options that are all at hand.</summary>
    public OptionPage<TValue> PageOf<TValue>(IEnumerable<FieldOption<TValue>> options)
    {
        var (page, next) = OptionLists.Page(options, option => option.Label ?? $"{option.Value}", this);
        return new OptionPage<TValue>(page, next);
    }

    internal OptionQuery From(string? after) => new(_question) { After = after };
}

/// <summary>Gives a field's options from code. One instance serves all requests.</summary>
public abstract class OptionSource<TValue> : IOptionSource
{
    /// <summary>Gives a page.</summary>
    public abstract Task<OptionPage<TValue>> ListAsync(OptionQuery query, CancellationToken cancellationToken);

    /// <summary>
    /// Gives the options that have these values; a value without one is refused. Unless it is overridden, it goes through
    /// the first 10,000 options.
    /// </summary>
    public virtual async Task<IReadOnlyList<FieldOption<TValue>>> FindAsync(
        IReadOnlyList<TValue> values,
        OptionQuery query,
        CancellationToken cancellationToken
    )
    {
        var found = new List<FieldOption<TValue>>();
        var missing = values.ToHashSet();
        string? after = null;
        for (var pages = 0; pages < Limits.OptionPages && missing.Count > 0; pages++)
        {
            var page = await ListAsync(query.From(after), cancellationToken);
            found.AddRange(page.Options.Where(option => missing.Remove(option.Value)));
            after = page.Next;
            if (after is null)
            {
                break;
            }
        }

        return found;
    }

    async Task<OfferedPage> IOptionSource.ListAsync(OptionQuery query, CancellationToken cancellationToken)
    {
        var page = await ListAsync(query, cancellationToken);
        return new OfferedPage([.. page.Options.Select(option => option.Untyped())], page.Next);
    }

    async Task<List<OfferedOption>> IOptionSource.FindAsync(
        IReadOnlyList<object> values,
        OptionQuery query,
        CancellationToken cancellationToken
    ) =>
        [.. (await FindAsync([.. values.Cast<TValue>()], query, cancellationToken)).Select(option => option.Untyped())];
}

internal sealed record OfferedPage(List<OfferedOption> Options, string? Next);

internal interface IOptionSource
{
    Task<OfferedPage> ListAsync(OptionQuery query, CancellationToken cancellationToken);

    Task<List<OfferedOption>> FindAsync(
        IReadOnlyList<object> values,
        OptionQuery query,
        CancellationToken cancellationToken
    );
}
