using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Platform.Rules;

namespace Platform.Content;

/// <summary>Who uses a form, and how.</summary>
/// <param name="Caller">Who.</param>
/// <param name="Type">The form.</param>
internal sealed record FormOccasion(Caller Caller, TypeModel Type)
{
    /// <summary>The entry that is being changed.</summary>
    public string? EntryId { get; init; }

    public Scope? Scope { get; init; }

    /// <summary>Whether the values come from outside, so that only the fields of the scope may be given.</summary>
    public bool IsScoped { get; init; }

    public Scope ActualScope => Scope ?? (EntryId is null ? Platform.Scope.Add : Platform.Scope.Edit);

    /// <summary>Any culture's name. Null is the default locale.</summary>
    public string? Language { get; init; }

    /// <summary>The locale of the localised values that are asked about. Null is the default one.</summary>
    public string? ContentLocale { get; init; }

    /// <summary>Shared with the other uses in one request.</summary>
    public RuleBudget? Budget { get; init; }

    public JsonElement? ClientContext { get; init; }

    public CancellationToken CancellationToken { get; init; }
}

/// <summary>
/// One use of a form. It remembers its slow work, so that a save can do that before it takes its turn to write, and
/// find the answers there when it judges again.
/// </summary>
internal sealed class FormUse(FormEngine engine, FormOccasion occasion, Texts texts) : IAsyncDisposable
{
    private AsyncServiceScope? _scope;

    public FormEngine Engine => engine;

    public FormOccasion Occasion => occasion;

    public Texts Texts => texts;

    public FormContext Context => field ??= FormContexts.Make(this);

    public IRuleObject RuleContext => field ??= FormContexts.ForRules(Context, occasion.Type);

    public Inquiries Inquiries => field ??= new Inquiries(this);

    public PasswordSealer Passwords => field ??= new PasswordSealer(engine.Model.Locales);

    public IServiceProvider Services => (_scope ??= CreateScope()).ServiceProvider;

    public TypedContent Content => Services.GetRequiredService<TypedContent>().Bound();

    public PatchMerger MergerFor(Locale locale, FieldErrors errors) =>
        new(engine.Model, locale, occasion.Caller, errors) { Scope = occasion.IsScoped ? occasion.ActualScope : null };

    public ValueTask DisposeAsync() => _scope?.DisposeAsync() ?? ValueTask.CompletedTask;

    private AsyncServiceScope CreateScope()
    {
        var scope = engine.Scopes.CreateAsyncScope();
        scope.ServiceProvider.GetRequiredService<ScopeBinding>().Caller = occasion.Caller;
        return scope;
    }
}
