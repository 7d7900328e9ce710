using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Facilities;

/// <summary>Buildings, what is in them and who works there: a whole back office, mostly without JavaScript.</summary>
public sealed class FacilitiesFeature : Feature
{
    public override void Describe(FeatureBuilder feature) =>
        feature
            .Description("Buildings, their equipment and the people who work there.")
            .Icon("building-community")
            .Query("facilitiesEquipmentAt", Whereabouts.EquipmentAtAsync, query =>
                query.Description("The equipment in a location or up to three levels below it.")
            )
            .Endpoint(HttpMethod.Get, "pictures/{kind}.svg", Pictures.Draw, endpoint => endpoint.Anonymous());

    public override void ConfigureServices(IServiceCollection services, IConfiguration configuration) =>
        services.AddSingleton<QrCodes>().AddDbContext<PurchasingContext>(PurchasingContext.Configure);

    public override Task AddSamplesAsync(IContent content, CancellationToken cancellationToken) =>
        new FacilitiesSamples(content, cancellationToken).AddAsync();
}
