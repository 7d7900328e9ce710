using System.Globalization;
using Platform.Fields;
using Platform.Model;

namespace Platform.Tests.Forms;

/// <summary>Well-typed values for any type, often null and often on an edge.</summary>
internal sealed class RandomValues(Random random)
{
    private static readonly string[] Texts =
    [
        "",
        " ",
        "a",
        "ab",
        " ab\u00A0",
        "Straße",
        "ÉCOLE",
        "ıİſ",
        "Σας",
        "a😀",
        "team",
        "de",
        "ada@example.com",
        "1234567",
        "+49 30 123",
        "(123) 4",
        "+1 555",
        "http://example.com",
        "\u0085x\uFEFF",
    ];

    private static readonly string[] Dates =
    [
        "2024-02-29",
        "2023-02-28",
        "2025-03-01",
        "2030-01-01",
        "1959-01-31",
        "0001-01-01",
        "9999-12-31",
    ];
    private static readonly string[] Times = ["00:00:00", "09:00:00", "09:00:00.5", "17:30:00"];
    private static readonly string[] Instants =
    [
        "2024-03-10T14:30:00Z",
        "2024-03-10T14:30:00.5Z",
        "2024-03-10T15:30:00+01:00",
        "1969-12-31T23:59:59Z",
    ];
    private static readonly decimal[] Edges =
    [
        0,
        1,
        -1,
        0.5m,
        2.5m,
        -2.5m,
        0.25m,
        0.1m,
        50_000,
        decimal.MaxValue,
        1e-28m,
    ];

    public JsonObject Of(TypeModel type)
    {
        var values = new JsonObject();
        foreach (var field in type.StoredFields.Where(field => field.IsNeededByClass || random.Next(5) > 0))
        {
            values[field.Name] = field.IsList
                ? new JsonArray([.. Enumerable.Range(0, random.Next(4)).Select(_ => One(field))])
                : One(field);
        }

        return values;
    }

    private JsonNode One(FieldModel field) =>
        field switch
        {
            { Kind: FieldKind.Object } => Of(field.Target),
            { Kind: FieldKind.Reference } => "some-id",
            { ValueType: IChoices list } => Pick([.. list.Choices]).Value,
            _ => field.ValueType.Shape switch
            {
                ScalarShape.Boolean => random.Next(2) == 0,
                ScalarShape.Int => random.Next(3) == 0 ? random.Next(-400, 400) : random.Next(-3, 13),
                ScalarShape.Long => random.NextInt64(long.MinValue + 1, long.MaxValue) >> random.Next(64),
                ScalarShape.Float => Pick([0, 0.1, 0.30000000000000004, 1, 2, 1e300, 1e-300]),
                ScalarShape.Decimal => Number().ToString(CultureInfo.InvariantCulture),
                ScalarShape.Date => Pick(Dates),
                ScalarShape.Time => Pick(Times),
                ScalarShape.DateTime => Pick(Instants),
                _ => field.IsNeededByClass ? Pick(Texts[1..]) : Pick(Texts),
            },
        };

    private decimal Number() =>
        random.Next(4) switch
        {
            0 => Pick(Edges),
            1 => new decimal(random.Next(), random.Next(), random.Next(), random.Next(2) == 0, (byte)random.Next(29)),
            _ => random.Next(-1_000, 100_000) / 100m,
        };

    private T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
}
