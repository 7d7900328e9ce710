using System.ComponentModel.DataAnnotations;
using Platform;

namespace Showcase;

[ContentObject("showcase.line")]
public sealed record Line
{
    public required string Item { get; init; }
    public int Quantity { get; init; } = 1;
    public decimal? Price { get; init; }
    public decimal? Amount { get; init; }
    public decimal? Share { get; init; }
    public bool Gift { get; init; }
    public string? Note { get; init; }
}

/// <summary>A stand-alone form with every kind of control, check, rule and layout.</summary>
[Form("showcase.survey", Anonymous = true)]
public sealed record Survey
{
    [StringLength(20, MinimumLength = 3)]
    [RegularExpression("[a-z0-9_]+", ErrorMessage = "{0} may hold small letters, digits and _.")]
    [Display(Name = "User name", Prompt = "ada_l")]
    public required string UserName { get; init; }

    [EmailAddress]
    public string? Email { get; init; }
    public string? Phone { get; init; }
    public string? Website { get; init; }
    public Password? Password { get; init; }

    [Compare(nameof(Password))]
    public Password? PasswordAgain { get; init; }

    public string? Plan { get; init; }
    public IReadOnlyList<Tone> Tones { get; init; } = [];
    public IReadOnlyList<string> Tags { get; init; } = [];
    public IReadOnlyList<string> CopiesTo { get; init; } = [];
    public string? Country { get; init; }
    public string? City { get; init; }
    public Ref<Specimen>? Favourite { get; init; }
    public bool Newsletter { get; init; }
    public int? Frequency { get; init; }

    public DateOnly? Arrival { get; init; }
    public DateOnly? Departure { get; init; }
    public int? Nights { get; init; }
    public TimeOnly? CallAt { get; init; }
    public DateTimeOffset? RemindAt { get; init; }

    [Range(0, 5, MinimumIsExclusive = true)]
    public double? Rating { get; init; }

    public IReadOnlyList<Line> Lines { get; init; } = [];
    public decimal? Total { get; init; }
    public decimal? Discount { get; init; }
    public string? Voucher { get; init; }
    public bool Locked { get; init; }
    public Address? Delivery { get; init; }

    public bool Technical { get; init; }
    public string? Uuid { get; init; }
    public string? Host { get; init; }
    public string? Ipv4 { get; init; }
    public string? Ipv6 { get; init; }
    public string? Uri { get; init; }
    public string? Day { get; init; }
    public string? Clock { get; init; }
    public string? Stamp { get; init; }
    public string? Duration { get; init; }
    public long? Bits { get; init; }
    public string? Magic { get; init; }

    public string? Comment { get; init; }
    public bool Consent { get; init; }
}
