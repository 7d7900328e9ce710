using System.Collections.Concurrent;

namespace Platform.Storage;

/// <summary>
/// Parsed revisions, within a bound on their size. When the young half is full it becomes the old half and the old one
/// is dropped; a revision that is read meanwhile moves across. So a hit takes no lock and writes nothing.
/// </summary>
internal sealed class RevisionCache(long mostBytes)
{
    private readonly Lock _adding = new();
    private ConcurrentDictionary<long, Cached> _young = new();
    private ConcurrentDictionary<long, Cached> _old = new();
    private long _youngBytes;

    public Revision? Find(long number)
    {
        if (_young.TryGetValue(number, out var cached))
        {
            return cached.Revision;
        }

        if (_old.TryGetValue(number, out cached))
        {
            Add(number, cached.Revision, cached.Bytes);
        }

        return cached.Revision;
    }

    public void Add(long number, Revision revision, int bytes)
    {
        lock (_adding)
        {
            if (_youngBytes + bytes > mostBytes / 2)
            {
                _old = _young;
                _young = new ConcurrentDictionary<long, Cached>();
                _youngBytes = 0;
            }

            if (bytes <= mostBytes / 2 && _young.TryAdd(number, new Cached(revision, bytes)))
            {
                _youngBytes += bytes;
            }
        }
    }

    private readonly record struct Cached(Revision Revision, int Bytes);
}
