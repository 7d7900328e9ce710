using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Platform.Drivers;

namespace Platform.Tests.BackOffice.Guide;

/// <summary>The examples of the guides to the back office, to other stores and to extending the API.</summary>
public sealed class FleetFeature : Feature
{
    public override void Describe(FeatureBuilder feature)
    {
        feature.Document<Garage>("fleet.garage", garage =>
            garage.StoredIn(new DbContextDriver<WorkshopContext, Garage>())
        );
        feature.Document<Invoice>("fleet.invoice", invoice =>
        {
            invoice.StoredIn(new DbContextDriver<WorkshopContext, Invoice>());
            invoice.Field(i => i.GarageId).RefersTo<Garage>();
            invoice.Ignore(i => i.InternalMemo);
        });

        feature.Extend<Region>(region =>
        {
            region.StoredIn(new MemoryDriver<Region>([new("North"), new("South")], DriverAbilities.Filter));
        });

        feature.Query("fleetFreeVans", FreeVansAsync, query => query.Description("Vans that can be booked."));
        feature.Mutation(
            "fleetPing",
            (ICaller caller) => $"Hello, {caller.Role}",
            mutation => mutation.ForRoles("editor")
        );
        feature.Endpoint(HttpMethod.Get, "status", () => new { Open = true }, endpoint => endpoint.Anonymous());
    }

    public override void ConfigureServices(IServiceCollection services, IConfiguration configuration) =>
        services.AddSingleton<Invoicing>();

    private static async Task<IReadOnlyList<Entry<Van>>> FreeVansAsync(int seats, IContent content)
    {
        var free = content.Of<Van>().Query().Where(v => v.State == VanState.Free && v.Seats >= seats);
        return (await free.PageAsync()).Entries;
    }

    public enum VanState
    {
        Free,
        Booked,
        Broken,
    }

    public interface IOwned
    {
        string? Owner { get; }
    }

    [Document("fleet.van")]
    public sealed class Van : IOwned
    {
        public required string Plate { get; init; }
        public string? Model { get; init; }
        public VanState State { get; init; }
        public int Seats { get; init; }
        public decimal? Rate { get; init; }
        public DateOnly? InsuredUntil { get; init; }
        public string? Owner { get; init; }
    }

    [Document("fleet.booking")]
    public sealed record Booking(string Customer, Ref<Van> Van, int Days);

    [ContentObject("fleet.request")]
    public sealed record Request(string Customer, int Days = 1);

    [Document("fleet.region")]
    public sealed record Region(string Name);

    [Document("fleet.driver")]
    public sealed record Driver(string Name, int Grams);

    [ContentObject("fleet.driver-form")]
    public sealed record DriverForm(string Name, int Kilograms);

    public sealed class VanConfiguration : EntityConfiguration<Van>
    {
        public override void Configure(EntityBuilder<Van> entity)
        {
            var van = entity;
            van.Label("Van").Icon("truck").Hue(Hue.Teal).Category("Fleet").Route("vans");
            van.TitledBy(v => v.Plate).SubtitledBy(v => v.Model).Help("Book a van from **its row**.");
            van.Field(v => v.State).Badge(VanState.Free, Hue.Green).Badge(VanState.Broken, Hue.Red);

            van.Table(table =>
                table
                    .Column(v => v.Plate)
                    .Column(v => v.State, column => column.Width(120))
                    .Derive("weekly", v => v.Rate * 6)
                    .Filters(v => v.State)
                    .SortBy(v => v.Plate)
            );
            van.Board(v => v.State);
            van.Table("repairs", table =>
                table.Where(v => v.State == VanState.Broken).ForRoles("mechanic").Preferred()
            );
            van.Summary(card => card.Fields(v => v.State, v => v.Seats));
            van.Detail(page => page.Section("Facts", v => v.Seats, v => v.Rate).Related<Booking>(b => b.Van));

            van.Stat("uninsured", stat => stat.Where((v, context) => v.InsuredUntil < context.Today));
            van.Chart("seatsByState", ChartKind.Donut, v => v.State, chart => chart.Sum(v => v.Seats));
            van.Trend("added", by: null, periods: 12, Period.Month);

            van.Field(v => v.Plate).NotIn(Scope.Edit);
            van.Form(form => form.Section("Use", section => section.Field(v => v.State)).In(Scope.View, Scope.Edit));

            van.Action("book").Run(BookAsync).EnabledWhen(v => v.State == VanState.Free).InBulk().Icon("calendar");

            van.Action("delete").EnabledWhen(v => v.State != VanState.Booked).ForRoles("manager");
            van.RemoveActions("duplicate");

            van.OnChange(v => v.Model, then => then.When(v => v.Model == "Minibus").Set(v => v.Seats, 9));
            van.OnBlur(
                v => v.Rate,
                then => then.When(v => v.Rate > 500).Adjust(v => v.Rate, new() { Tone = Tone.Warning })
            );
            van.OnLoad(Scope.Add, (ScreenLoad<Van> load, CallContext call) =>
                load.Set(v => v.InsuredUntil, call.Today.AddYears(1))
            );
            van.OnFetch((ListFetch<Van> fetch) => fetch.Search = fetch.Search?.Replace("-", ""));

            van.Derive("bookings", (Entry<Van> entry, IContent content) =>
                content.Of<Booking>().Query().Where(b => b.Van == entry.Ref).CountAsync()
            );
        }

        private static async Task<ActionAnswer> BookAsync(
            Entry<Van> van,
            Request request,
            IContent content,
            Invoicing invoicing
        )
        {
            var booking = await content.Of<Booking>().CreateAsync(new Booking(request.Customer, van.Ref, request.Days));
            await content.Of<Van>().UpdateAsync(van.Id, new Patch<Van>().Set(v => v.State, VanState.Booked));
            invoicing.Open(booking.Id);
            return ActionAnswer.Navigate(booking.Ref).WithMessage("Booked.");
        }
    }

    public sealed class DriverConfiguration : EntityConfiguration<Driver>
    {
        public override void Configure(EntityBuilder<Driver> entity)
        {
            var driver = entity;
            driver.EditWith(
                entry => new DriverForm(entry.Value.Name, entry.Value.Grams / 1000),
                form => new Patch<Driver>().Set(d => d.Name, form.Name).Set(d => d.Grams, form.Kilograms * 1000)
            );
        }
    }

    public sealed class OwnedConfiguration<T> : EntityConfiguration<T>
        where T : class, IOwned
    {
        public override void Configure(EntityBuilder<T> entity) =>
            entity.EditableWhen((x, caller) => x.Owner == null || x.Owner == caller.Id);
    }

    public sealed class FleetNaming : NamingConventions
    {
        public override string Route(string typeName, bool isSingleton) =>
            $"office/{base.Route(typeName, isSingleton)}";
    }

    public sealed class Invoicing
    {
        public List<string> Opened { get; } = [];

        public void Open(string booking) => Opened.Add(booking);
    }

    public sealed class WorkshopContext(DbContextOptions<WorkshopContext> options) : DbContext(options)
    {
        public DbSet<Invoice> Invoices => Set<Invoice>();
    }

    public sealed class Garage
    {
        public int Id { get; set; }
        public required string Name { get; set; }
    }

    public sealed class Invoice
    {
        public int Id { get; set; }
        public int GarageId { get; set; }
        public Garage? Garage { get; set; }
        public string? InternalMemo { get; set; }
    }
}
