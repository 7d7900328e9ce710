namespace Platform.Tests.Reading;

/// <summary>Four published specimens, titled A to D, that the filter tests share.</summary>
public sealed class Specimens : SharedHost
{
    protected override async Task FillAsync()
    {
        var a = await CreateAsync(
            """
            title: "A", notes: "Иван grows Apples", email: "a@example.com", count: 1, amount: 1.50, ratio: -0.5, day: "2024-03-10",
            opensAt: "09:00", happenedAt: "2024-03-10T23:00:00-08:00", tone: CALM, tags: ["red", "round"], scores: [1, 2],
            address: { street: "High Street", city: "Leeds" }, contacts: [{ name: "x", email: "1@a.bc" }, { name: "y", email: "2@a.bc" }],
            sections: [{ showcaseFigure: { label: "x", value: 1 } }, { showcaseFigure: { label: "y", value: 2 } }]
            """
        );
        var b = await CreateAsync(
            $$"""
            title: "B", notes: "ÉCOLE 100%", count: 2, amount: 13.4, ratio: 2, day: "2024-03-11", tone: VERY_LOUD, active: false,
            happenedAt: "2024-03-11T06:00:00Z", tags: ["red"], scores: [5], address: { street: "Low Road" },
            contacts: [{ name: "x", email: "2@a.bc" }], sections: [{ showcaseFigure: { label: "x", value: 2 } }],
            parent: "{{a}}", related: ["{{a}}", "{{a}}"]
            """
        );
        await CreateAsync(
            $$"""
            title: "C", notes: "1000 Straße a_b", count: 2, amount: -2, parent: "{{b}}", related: ["{{a}}", "{{b}}"],
            sections: [{ showcaseColumns: { items: [{ showcaseFigure: { label: "x", value: 2 } }, { showcaseQuote: { text: "deep" } }] } }]
            """
        );
        await CreateAsync("""title: "D" """);
    }

    private Task<string> CreateAsync(string fields) => Host.CreateAsync("ShowcaseSpecimen", $"{{ {fields} }}");
}
