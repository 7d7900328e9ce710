using Platform;

namespace Showcase;

/// <summary>Its components and actions fail in each way that the admin must survive.</summary>
[Document("showcase.gadget")]
public sealed record Gadget(string Name, string? Tint = null, bool Polished = false);

internal sealed class GadgetConfiguration : EntityConfiguration<Gadget>
{
    public override void Configure(EntityBuilder<Gadget> gadget)
    {
        gadget.Field(g => g.Tint).Renderer("showcase.crashing");
        gadget.Table(table =>
            table
                .Column(g => g.Name)
                .Column(g => g.Tint, column => column.Renderer("showcase.crashing"))
                .Column(g => g.Polished)
                .SortBy(g => g.Name)
        );
        gadget.CustomList("absent", "showcase.absent");
        gadget.CustomWidget("crashing", "showcase.crashing");
        gadget.Action("polish").Run(PolishAsync).InBulk();
        gadget
            .Action("soak")
            .Run(
                (Gadget soaked, CancellationToken cancellation) =>
                    Task.Delay(soaked.Name == "Slow" ? Timeout.Infinite : 0, cancellation)
            )
            .InBulk()
            .InBackground();
    }

    private static async Task PolishAsync(Entry<Gadget> entry, IContent content)
    {
        if (entry.Value.Name == "Jammed")
        {
            throw new InvalidOperationException("The polisher jammed.");
        }

        await content.Of<Gadget>().UpdateAsync(entry.Id, new Patch<Gadget>().Set(g => g.Polished, true));
    }
}
