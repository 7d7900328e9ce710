using System.Text.Json;
using Platform.Rules;

namespace Platform.Content;

/// <summary>Which options of which field are wanted.</summary>
internal sealed record OptionRequest(string Path, string? Search, int First, string? After, JsonElement? Values);

internal sealed record ShownPage(IReadOnlyList<ShownOption> Options, string? Next);

/// <summary>Gives a client the options of one field: fixed ones, those of its source, or the entries that it can refer to.</summary>
internal sealed class OptionLookup(FormUse use, OptionRequest request)
{
    public async Task<ShownPage> RunAsync(FormNode root)
    {
        QueryPlanner.CheckCount("first", request.First, Limits.OptionPageSize);
        QueryPlanner.CheckCount("search", request.Search?.Length ?? 0, Limits.SearchLength);
        var node = root.Nearest(FieldPath.Steps(request.Path));
        if (node.Path != request.Path || node.Field is not { } field)
        {
            throw Refusal(
                "There is no such field in this data. An object or a row must be there for its fields to be."
            );
        }

        use.Occasion.Caller.RequireRead(field, "read the options of");
        var offer = node.Offer();
        var question = use.Inquiries.QuestionFor(node, offer?.Owner ?? root, offer?.Look.Source?.DependsOn ?? []);
        var query = new OptionQuery(question)
        {
            Search = string.IsNullOrWhiteSpace(request.Search) ? null : request.Search.Trim(),
            First = request.First,
            After = request.After,
        };
        if (offer?.Look.Source is null && OptionWords.Of(field, offer?.Look, use.Texts) is { } known)
        {
            return AmongFixed(known, field, query);
        }

        return (offer?.Look.Source?.Source ?? TargetsOf(field)) is { } source
            ? await AskAsync(node, source, query)
            : new ShownPage([], null);
    }

    private ShownPage AmongFixed(List<ShownOption> options, FieldModel field, OptionQuery query)
    {
        if (Wanted(field) is { } wanted)
        {
            var values = wanted.ConvertAll(held => HeldValues.ForRules(field, held));
            return new ShownPage(options.FindAll(option => values.Contains(option.Value, RuleValues.Comparer)), null);
        }

        var (page, next) = OptionLists.Page(options, option => option.Label, query);
        return new ShownPage(page, next);
    }

    private async Task<ShownPage> AskAsync(FormNode node, IOptionSource source, OptionQuery query)
    {
        var field = node.Field!;
        var wanted = Wanted(field)?.ConvertAll(held => InstanceReader.OneOf(field, held, node.Pass.Locale));
        var page = await use.Inquiries.TryAsync(
            node,
            async token =>
                wanted is null
                    ? await source.ListAsync(query, token)
                    : new OfferedPage(await source.FindAsync(wanted, query, token), null),
            passesRefusals: true
        );
        if (page is null)
        {
            throw new ContentException(ErrorCode.Unavailable, use.Texts.FindMessage("optionsUnavailable")!);
        }

        return new ShownPage(page.Options.ConvertAll(Show), page.Next);

        ShownOption Show(OfferedOption option)
        {
            var value = HeldValues.ForRules(field, option.Value);
            return new ShownOption(
                value,
                option.Label ?? RuleValues.ToText(value),
                option.Description,
                option.IsDisabled
            );
        }
    }

    private List<object>? Wanted(FieldModel field)
    {
        if (request.Values is not { } json)
        {
            return null;
        }

        JsonElement[] values = json.ValueKind == JsonValueKind.Array ? [.. json.EnumerateArray()] : [json];
        QueryPlanner.CheckCount("values", values.Length, Limits.OptionPageSize);
        return [.. values.Select(value => HeldValues.OneFrom(field, RuleValues.From(value))).OfType<object>()];
    }

    /// <summary>Null when the caller may see none of them.</summary>
    private EntryOptions? TargetsOf(FieldModel field)
    {
        if (field.Kind != FieldKind.Reference)
        {
            throw Refusal("This field has no options.");
        }

        var locales = use.Engine.Model.Locales;
        var from = new View(use.Occasion.Type, Stage.Draft, locales.Find(use.Context.Locale) ?? locales.Default);
        return QueryPlanner.Follow(from, field.Target, use.Occasion.Caller) is { } view
            ? new EntryOptions(use.Content, new EntryQuery(view))
            : null;
    }

    private static ContentException Refusal(string message) => new(new FieldError("path", "unknown", message));
}
