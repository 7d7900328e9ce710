using System.Runtime.CompilerServices;
using HotChocolate;
using HotChocolate.Execution;
using Microsoft.Extensions.Hosting;
using Platform.Fields;

namespace Platform.GraphQL;

/// <summary>The subscription field of one document type.</summary>
internal sealed class EntrySubscriptions(ContentModel model, TypeModel type)
{
    private const string EntryField = "entry";

    private readonly View _default = new(type, Stage.Published, model.Locales.Default);

    public void Add(SchemaParts parts)
    {
        var names = new ApiNames(type);
        parts
            .Object<Shown>(names.Change, $"A change of one {type.Label.ToLowerInvariant()}.")
            .Field(
                "sequence",
                "Long!",
                "Its place among all changes. Pass it as `after` to carry on from here.",
                shown => shown.Change.Sequence
            )
            .Field("kind", "ChangeKind!", "What happened.", shown => Naming.Constant(shown.Change.Kind.ToString()))
            .Field("id", "ID!", "The entry.", shown => shown.Change.EntryId)
            .Field("version", "Int!", "The version that was saved, published or taken away.", shown =>
                shown.Change.Version
            )
            .Field("at", "DateTime!", "When it happened.", shown => SharedTypes.Instant(shown.Change.At))
            .Field(
                EntryField,
                names.Type,
                "The entry as the stage shows it now. Null once it has left the stage.",
                shown => shown.Node
            );

        Input[] arguments =
        [
            ListArguments.StageArgument,
            new("id", "ID", "Only this entry."),
            ListArguments.LocaleArgument,
            new("after", "Long", "First send what has happened since this sequence."),
        ];
        parts.Subscription.Stream(
            names.Changed!,
            names.Change + "!",
            "Each change that the stage shows, from any server.",
            arguments,
            SubscribeAsync,
            ResolveAsync
        );
    }

    private async ValueTask<ISourceStream> SubscribeAsync(FieldCall call)
    {
        var view = ListArguments.ReadView(call, model.Locales, _default);
        call.Caller.RequireRead(type, view.Stage);

        var log = call.Service<IChangeLog>();
        var after = (long?)call.Value("after", new LongFieldType())
            ?? await log.LatestAsync(call.Context.RequestAborted);
        var (stream, id) = (call.Service<ChangeStream>(), call.Text("id"));
        return new Source(
            token => stream.ReadAsync(view, id, after, token),
            log.Follow(),
            call.Service<IHostApplicationLifetime>().ApplicationStopping
        );
    }

    private async ValueTask<object?> ResolveAsync(FieldCall call)
    {
        var message = call.Context.GetEventMessage<object>();
        var (change, entry, caller) = message as VisibleChange ?? throw (ContentException)message;
        if (entry is null)
        {
            return new Shown(change, null);
        }

        await using var session = new ReadSession(call.Service<IContentStore>(), caller, call.Context.RequestAborted);
        var lookahead = new Lookahead(call.Context, model.Locales, session);
        var node = lookahead.Graph.NodeOf(ListArguments.ReadView(call, model.Locales, _default), entry);
        await lookahead.LoadUnderAsync([node], call.Context.Selection, EntryField);
        return new Shown(change, node);
    }

    private sealed record Shown(LoggedChange Change, ContentNode? Node);

    /// <summary>A refusal is sent as the last event, so that the client gets its code. Stopping the server ends the stream.</summary>
    private sealed class Source(
        Func<CancellationToken, IAsyncEnumerable<VisibleChange>> read,
        IDisposable follower,
        CancellationToken stopping
    ) : ISourceStream
    {
        public IAsyncEnumerable<object?> ReadEventsAsync() => ReadAsync(stopping);

        public ValueTask DisposeAsync()
        {
            follower.Dispose();
            return ValueTask.CompletedTask;
        }

        private async IAsyncEnumerable<object?> ReadAsync([EnumeratorCancellation] CancellationToken cancellationToken)
        {
            await using var changes = read(cancellationToken).GetAsyncEnumerator(cancellationToken);
            object? message = null;
            while (message is not ContentException && (message = await NextAsync(changes)) is not null)
            {
                yield return message;
            }
        }

        private static async Task<object?> NextAsync(IAsyncEnumerator<VisibleChange> changes)
        {
            try
            {
                return await changes.MoveNextAsync() ? changes.Current : null;
            }
            catch (ContentException refusal)
            {
                return refusal;
            }
            catch (OperationCanceledException)
            {
                return null;
            }
        }
    }
}
