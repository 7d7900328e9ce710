using System.Collections;
using System.Runtime.CompilerServices;

namespace Platform;

/// <summary>An ordered list of content objects of mixed types. Configuration says which types it allows.</summary>
[CollectionBuilder(typeof(BlockList), nameof(Create))]
public sealed class BlockList : IReadOnlyList<object>
{
    private readonly object[] _blocks;

    private BlockList(object[] blocks)
    {
        _blocks = blocks;
    }

    /// <inheritdoc />
    public int Count => _blocks.Length;

    /// <inheritdoc />
    public object this[int index] => _blocks[index];

    /// <summary>Makes a list. A block that was read from an entry keeps its key when it is written back.</summary>
    public static BlockList Create(ReadOnlySpan<object> blocks) => new(blocks.ToArray());

    /// <inheritdoc />
    public IEnumerator<object> GetEnumerator() => _blocks.AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
