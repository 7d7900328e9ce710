using Platform;

namespace Showcase;

/// <summary>A stand-alone form that takes files.</summary>
[Form("showcase.claim", Anonymous = true)]
public sealed class Claim
{
    public required string Subject { get; init; }

    [Accept("image/*")]
    public Attachment? Photo { get; init; }

    public IReadOnlyList<Attachment> Documents { get; init; } = [];
}
