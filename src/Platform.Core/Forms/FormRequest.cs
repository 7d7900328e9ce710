using System.Linq.Expressions;
using Platform.Model;
using Platform.Rules;

namespace Platform;

/// <summary>A form that is being filled in, as a server check or an option source sees it.</summary>
public abstract class FormRequest
{
    private readonly Question _question;

    private protected FormRequest(Question question)
    {
        _question = question;
    }

    /// <summary>A scope of the host's services.</summary>
    public IServiceProvider Services => _question.Services;

    /// <summary>Content as the caller.</summary>
    public IContent Content => _question.Content;

    /// <summary>Who is filling it in, and for what.</summary>
    public FormContext Context => Reader.Context;

    /// <summary>The entry that is being changed. Null for a new one.</summary>
    public string? EntryId => _question.EntryId;

    internal IFormReader Reader => _question.Reader;

    /// <summary>Reads a field that was named as a dependency, as in <c>Get((Address a) => a.Country)</c>.</summary>
    public TValue? Get<T, TValue>(Expression<Func<T, TValue>> property) =>
        Reader.Read(PathOf(FieldPath.Of(property))) is TValue value ? value : default;

    internal object? ReadPlain(string name) => Reader.ReadPlain(PathOf(name));

    private string PathOf(string name) =>
        _question.DependsOn.GetValueOrDefault(name)
        ?? throw new ArgumentException($"Name '{name}' as a dependency, so that clients ask again when it changes.");
}

internal sealed record Question(
    IServiceProvider Services,
    IContent Content,
    IFormReader Reader,
    string? EntryId,
    IReadOnlyDictionary<string, string> DependsOn
);
