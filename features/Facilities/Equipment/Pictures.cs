using Microsoft.AspNetCore.Http;

namespace Facilities;

/// <summary>Serves a drawing for each kind of equipment.</summary>
internal static class Pictures
{
    public static IResult Draw(EquipmentKind kind, HttpResponse response)
    {
        var (ground, ink, lines) = kind switch
        {
            EquipmentKind.Machine => ("#ffe8cc", "#d9480f", "M18 46h28M22 46V20h18v8H22m12 0v7m-6 5h12"),
            EquipmentKind.Computer => ("#dbe4ff", "#364fc7", "M19 21h26v18H19zm13 18v6m-7 0h14"),
            EquipmentKind.Climate => ("#c5f6fa", "#0b7285", "M32 18v28M20 25l24 14m0-14L20 39"),
            _ => ("#d3f9d8", "#2b8a3e", "M27 18h10m-8 0v10l-9 18h24l-9-18V18M24 39h16"),
        };
        response.Headers.CacheControl = "public, max-age=86400";
        return Results.Text(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" viewBox="-32 0 128 64" preserveAspectRatio="xMidYMid slice" width="256" height="128">
              <rect x="-32" width="128" height="64" fill="{ground}"/>
              <path d="{lines}" fill="none" stroke="{ink}" stroke-width="2.5" stroke-linecap="round" stroke-linejoin="round"/>
            </svg>
            """,
            "image/svg+xml"
        );
    }
}
