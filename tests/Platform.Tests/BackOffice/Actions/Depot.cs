using System.Collections.Concurrent;

namespace Platform.Tests.BackOffice;

/// <summary>A feature with every kind of action. A crate's name says how a handler treats it.</summary>
public sealed class Depot : Feature
{
    public override void ConfigureServices(
        IServiceCollection services,
        Microsoft.Extensions.Configuration.IConfiguration configuration
    ) => services.AddSingleton<Dock>();

    [Document("depot.crate", Drafts = true)]
    public sealed class Crate
    {
        public required string Name { get; init; }
        public int Weighed { get; init; }
        public bool Sealed { get; init; }
        public string? Keeper { get; init; }
    }

    [ContentObject("depot.weighing")]
    public sealed record Weighing(
        [property: System.ComponentModel.DataAnnotations.Range(1, 10)] int Times = 1,
        string? Note = null
    );

    /// <summary>Records the calls, and holds the one for a crate named "slow" until it is let go.</summary>
    public sealed class Dock
    {
        public ConcurrentQueue<string> Calls { get; } = [];
        public TaskCompletionSource Reached { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
        public TaskCompletionSource Released { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
    }

    public sealed class Configuration : EntityConfiguration<Crate>
    {
        public override void Configure(EntityBuilder<Crate> entity)
        {
            entity.Field(c => c.Name).Localized();
            entity.Action("edit").EnabledWhen(c => c.Weighed < 100);
            entity.EditableWhen((c, caller) => c.Keeper == null || c.Keeper == caller.Role);
            entity
                .Action("weigh")
                .Run(WeighAsync)
                .Prefill((ICaller caller) => new Weighing(Note: caller.Role))
                .InBulk()
                .EnabledWhen(c => !c.Sealed);
            entity.Action("weighWhole").Run(WeighAsync).InBulk().InTransaction();
            entity.Action("weighWholeLater").Run(WeighAsync).InBulk().InTransaction().InBackground();
            entity.Action("weighLater").Run(WeighAsync).InBulk().InBackground();
            entity
                .Action("list")
                .Run((IReadOnlyList<Entry<Crate>> crates) => string.Join(",", crates.Select(crate => crate.Value.Name)))
                .Needs(Operation.Read)
                .EnabledWhen(c => !c.Sealed);
            entity.Action("sealAll").Run(SealAsync);
            entity.Action("sealAtOnce").Run(SealAsync).InTransaction();
            entity
                .Action("count")
                .Run(
                    async (IEntryQuery<Crate> crates, ICaller caller) =>
                        $"{await crates.CountAsync()} for {caller.Role}"
                )
                .Needs(Operation.Read)
                .ForRoles("viewer");
            entity.Action("answer").Run(Answer).Needs(Operation.Read);
            entity.Action("delete").EnabledWhen(c => !c.Sealed);
            entity.Action("publish").EnabledWhen(c => c.Weighed > 0);
            entity.Action("unpublish").ForRoles("nobody");
        }

        private static async Task<string> WeighAsync(
            Entry<Crate> entry,
            Weighing weighing,
            IContent content,
            Dock dock,
            CancellationToken cancellation
        )
        {
            var crate = entry.Value;
            dock.Calls.Enqueue(crate.Name);
            if (crate.Name == "slow")
            {
                dock.Reached.TrySetResult();
                await dock.Released.Task.WaitAsync(cancellation);
            }

            if (crate.Name == "refused")
            {
                throw new ContentException(ErrorCode.Conflict, "Too heavy.");
            }

            await content
                .Of<Crate>()
                .UpdateAsync(
                    entry.Id,
                    new Patch<Crate>().Set(c => c.Weighed, crate.Weighed + weighing.Times),
                    null,
                    cancellation
                );
            return crate.Name == "broken"
                ? throw new InvalidOperationException("secret detail")
                : $"Weighed {weighing.Note}";
        }

        private static async Task SealAsync(IReadOnlyList<Entry<Crate>> crates, IContent content)
        {
            foreach (var crate in crates)
            {
                await content.Of<Crate>().UpdateAsync(crate.Id, new Patch<Crate>().Set(c => c.Sealed, true));
                if (crate.Value.Name == "broken")
                {
                    throw new InvalidOperationException("secret detail");
                }
            }
        }

        private static ActionAnswer Answer(Entry<Crate> crate) =>
            crate.Value.Name switch
            {
                "message" => ActionAnswer.Message("Careful", Tone.Warning),
                "navigation" => ActionAnswer.Navigate(crate.Ref, Scope.Edit).WithMessage("Off we go"),
                "script" => ActionAnswer.NavigateToUrl("javascript:alert(1)"),
                "dialog" => ActionAnswer.Dialog("Title", text: "*a* <b>", markdown: "*b*"),
                "download" => ActionAnswer.Download("a.bin", "application/octet-stream", [1, 2, 3]),
                "huge" => ActionAnswer.Download("a.bin", "application/octet-stream", new byte[17 * 1024 * 1024]),
                _ => ActionAnswer.Reload(),
            };
    }
}

internal static class DepotHosts
{
    public const string Run = "id status total done failed message entries { title status message }";

    public static async Task<List<string>> CratesAsync(this TestHost host, params IEnumerable<string> names)
    {
        var ids = new List<string>();
        foreach (var name in names)
        {
            ids.Add(
                (
                    await host
                        .Content.Of<Depot.Crate>()
                        .CreateAsync(new Depot.Crate { Name = name, Sealed = name == "sealed" })
                ).Id
            );
        }

        return ids;
    }

    public static async Task<string> WeightsAsync(this TestHost host, IEnumerable<string> ids)
    {
        var crates = await Task.WhenAll(ids.Select(id => host.Content.Of<Depot.Crate>().FindAsync(id, Stage.Draft)));
        return string.Concat(crates.Select(crate => crate!.Value.Weighed));
    }

    public static Task<JsonObject> BulkAsync(
        this TestHost host,
        string action,
        List<string> ids,
        string? key = null,
        string more = ""
    ) =>
        host.SendAsAsync(
            key ?? host.AdministratorKey,
            $"mutation($ids: [ID!]) {{ {action}DepotCrates(ids: $ids {more}) {{ {Run} }} }}",
            new { ids }
        );

    public static Task<JsonNode?> RunAsync(this TestHost host, JsonNode? started, string? key = null) =>
        host.SendAsAsync(key ?? host.AdministratorKey, $"{{ actionRun(id: \"{started.Text("id")}\") {{ {Run} }} }}")
            .Value();

    public static string Statuses(this JsonNode? run) =>
        $"{run.Text("status")}: {string.Join(" ", run!["entries"]!.AsArray().Select(entry => entry.Text("status")))}";
}
