using Platform.Rules;

namespace Platform.Content;

/// <summary>Asks each source whether it offers what was chosen.</summary>
/// <param name="use">The use of the form.</param>
/// <param name="errors">Takes the refusals.</param>
/// <param name="stored">The fields of what is stored. Their choices stand, so that a source that is down blocks no other edit.</param>
internal sealed class OptionChecks(FormUse use, FieldErrors errors, IEnumerable<FormNode> stored)
{
    public const string Code = "option";

    private const string CheckName = "source";

    private HashSet<(IOptionSource, string)> Standing => field ??= [.. stored.SelectMany(ChoicesOf)];

    public static bool Stands(OfferedOption option, FormNode value) =>
        RuleValues.AreEqual(HeldValues.ForRules(value.Field!, option.Value), value.Value);

    public async Task AskAsync(FormNode node)
    {
        if (SourceOf(node) is not var (source, question))
        {
            return;
        }

        var chosen = node.Values()
            .Where(value => !errors.Has(value.Path))
            .Where(value => !Standing.Contains((source, Inquiries.InputsOf(value.Value, question))))
            .ToList();
        if (chosen.Count == 0)
        {
            return;
        }

        var values = chosen.ConvertAll(value => InstanceReader.OneOf(node.Field, value.Held!, node.Pass.Locale));
        var inputs = Inquiries.InputsOf(chosen.ConvertAll(value => value.Value), question);
        var offered = await use.Inquiries.AskAsync(node, source, inputs, token =>
            source.FindAsync(values, new OptionQuery(question), token)
        );
        if (offered is null)
        {
            errors.Add(Messages.Error(node, ServerChecks.Unreachable) with { Check = CheckName });
            return;
        }

        foreach (
            var value in chosen.Where(value => !offered.Exists(option => !option.IsDisabled && Stands(option, value)))
        )
        {
            errors.Add(Messages.Error(value, Code) with { Check = CheckName });
        }
    }

    private (IOptionSource Source, Question Question)? SourceOf(FormNode node) =>
        node is { Field: not null, IsItem: false } && node.Offer() is ({ Source: { } declared }, var owner)
            ? (declared.Source, use.Inquiries.QuestionFor(node, owner, declared.DependsOn))
            : null;

    private IEnumerable<(IOptionSource, string)> ChoicesOf(FormNode node) =>
        SourceOf(node) is var (source, question)
            ? node.Values().Select(value => (source, Inquiries.InputsOf(value.Value, question)))
            : [];
}
