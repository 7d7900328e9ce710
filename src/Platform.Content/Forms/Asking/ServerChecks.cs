using System.Text.Json;
using Platform.Rules;

namespace Platform.Content;

/// <summary>Runs the checks that only the server can.</summary>
internal sealed class ServerChecks(FormUse use, bool goesLive, FieldErrors errors)
{
    public const string Unreachable = "unreachable";

    public async Task AskAsync(FormNode node)
    {
        if (errors.Has(node.Path))
        {
            return;
        }

        foreach (var bound in node.Active(Effect.Server))
        {
            var rule = (CheckRule)bound.Rule;
            // An attribute may be there to require a value.
            if ((goesLive || rule.JudgesDrafts) && (!node.IsEmpty || (rule.Server is AttributeCheck && node.IsEnabled)))
            {
                foreach (var finding in await FindingsAsync(node, rule, bound.Owner))
                {
                    errors.Add(Word(node, bound, finding));
                }
            }
        }
    }

    private async Task<List<Finding>> FindingsAsync(FormNode node, CheckRule rule, FormNode owner)
    {
        var check = rule.Server!;
        var question = use.Inquiries.QuestionFor(node, owner, rule.DependsOn);
        var findings =
            check is FieldTypeCheck
                ? await RunAsync(CancellationToken.None)
                : await use.Inquiries.AskAsync(node, rule, Inquiries.InputsOf(node.Value, question), RunAsync);
        return findings
            ?? (check.WhenUnreachable == WhenUnreachable.Fail ? [new Finding(Unreachable, null, null, false)] : []);

        async Task<List<Finding>> RunAsync(CancellationToken cancellationToken)
        {
            var context = new CheckContext(question);
            await check.CheckAsync(question.Reader.Read(rule.Target)!, context, cancellationToken);
            return context.Findings;
        }
    }

    private static FieldError Word(FormNode node, BoundRule bound, Finding finding)
    {
        var rule = (CheckRule)bound.Rule;
        var isAnswer = finding.Code != Unreachable;
        var given = RuleValues.From(JsonSerializer.SerializeToElement(finding.Data, JsonSerializerOptions.Web));
        var data = FieldJudge.DataOf(node, bound, given as RuleObject ?? []);
        var code = isAnswer && rule.HasOwnCode ? rule.Code : finding.Code;
        var chosen = isAnswer ? rule.Message ?? finding.Message : null;
        return Messages.Error(node, code, chosen ?? code, chosen, data) with
        {
            IsWarning = finding.IsWarning || rule.IsWarning,
            Check = rule.Server!.Name,
        };
    }
}
