using System.Text.Json.Nodes;
using Microsoft.Extensions.Logging;
using Platform.Rules;

namespace Platform.Content;

/// <summary>Runs a feature's slow code: within a time, only so often, and once for each question.</summary>
internal sealed class Inquiries(FormUse use)
{
    private readonly Dictionary<(object Asked, string Inputs), object?> _answers = [];

    /// <summary>Everything that an answer may depend on.</summary>
    public static string InputsOf(object? value, Question question)
    {
        var others = question.DependsOn.Values.Select(question.Reader.ReadPlain);
        return new JsonArray([.. others.Prepend(value).Select(RuleValues.ToJson)]).ToJsonString();
    }

    public Question QuestionFor(FormNode node, FormNode owner, IReadOnlyDictionary<string, string> dependsOn) =>
        new(use.Services, use.Content, new NodeReader(node, owner), use.Occasion.EntryId, dependsOn);

    /// <summary>Null when the code threw or took too long.</summary>
    public async Task<T?> AskAsync<T>(FormNode node, object asked, string inputs, Func<CancellationToken, Task<T>> ask)
        where T : class
    {
        if (_answers.TryGetValue((asked, inputs), out var known))
        {
            return (T?)known;
        }

        if (_answers.Count == Limits.ServerChecks)
        {
            throw new ContentException(
                ErrorCode.Limit,
                $"These values need more than {Limits.ServerChecks} server checks and option lookups. Use fewer rows."
            );
        }

        var answer = await TryAsync(node, ask);
        _answers[(asked, inputs)] = answer;
        return answer;
    }

    public async Task<T?> TryAsync<T>(FormNode node, Func<CancellationToken, Task<T>> ask, bool passesRefusals = false)
        where T : class
    {
        var abandoned = use.Occasion.CancellationToken;
        using var timeout = new CancellationTokenSource(
            TimeSpan.FromSeconds(Limits.ServerCheckSeconds),
            use.Engine.Clock
        );
        using var either = CancellationTokenSource.CreateLinkedTokenSource(abandoned, timeout.Token);
        try
        {
            // On a thread of its own, so that the limit also holds for code that blocks.
            return await Task.Run(() => ask(either.Token), either.Token).WaitAsync(either.Token);
        }
        catch (Exception error)
            when (!abandoned.IsCancellationRequested && !(passesRefusals && error is ContentException))
        {
            use.Engine.Logger.LogWarning(
                error,
                "A server check or option source of {Field} gave no answer.",
                node.Field
            );
            return null;
        }
    }
}
