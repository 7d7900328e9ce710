using NetVips;

namespace Platform.Tests;

internal static class Pictures
{
    public static readonly byte[] Svg =
        """<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 30"><script>alert(1)</script></svg>"""u8.ToArray();

    /// <summary>Black on the left half and white on the right, in a format such as <c>.png</c>.</summary>
    public static byte[] Halves(string format, int width = 400, int height = 200, Action<MutableImage>? describe = null)
    {
        using var coordinates = Image.Xyz(width, height);
        using var grey = coordinates[0] >= width / 2;
        using var coloured = grey.Bandjoin(grey, grey).Copy(interpretation: Enums.Interpretation.Srgb);
        using var described = coloured.Mutate(image => describe?.Invoke(image));
        return described.WriteToBuffer(format);
    }

    /// <summary>One that does not compress.</summary>
    public static byte[] Noise(string format, int side)
    {
        using var noise = Image.Gaussnoise(side, side, sigma: 60, seed: 1).Cast(Enums.BandFormat.Uchar);
        return noise.WriteToBuffer(format);
    }

    public static async Task<Image> ImageAsync(this TestHost host, string address) =>
        Image.NewFromBuffer(await host.Http.GetByteArrayAsync(address));
}
