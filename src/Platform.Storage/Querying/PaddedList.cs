namespace Platform.Storage;

/// <summary>Pads the values of an IN list to one of a few sizes, so that few statements need to be prepared.</summary>
internal static class PaddedList
{
    public const int Longest = 1024;

    public static readonly IReadOnlyList<int> Sizes = [1, 4, 12, 24, 64, 128, 256, 512, Longest];

    public static List<object?> Of(List<object?> values)
    {
        var size = Sizes.First(candidate => candidate >= values.Count);
        values.AddRange(Enumerable.Repeat(values[^1], size - values.Count));
        return values;
    }
}
