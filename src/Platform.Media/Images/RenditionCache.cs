namespace Platform.Media;

/// <summary>Transformed images on disk, within a size. Those that were asked for longest ago go first.</summary>
internal sealed class RenditionCache(MediaSettings settings)
{
    /// <summary>What a file takes on disk at the least.</summary>
    private const int BlockBytes = 4096;

    private readonly Lock _lock = new();
    private readonly LinkedList<(string Name, long Bytes)> _byUse = [];
    private readonly Dictionary<string, LinkedListNode<(string Name, long Bytes)>> _byName = [];
    private bool _isLoaded;
    private long _bytes;

    private string Folder => Path.Combine(settings.Directory, "cache");

    public Stream? Open(string name)
    {
        lock (_lock)
        {
            Load();
            if (!_byName.TryGetValue(name, out var node))
            {
                return null;
            }

            _byUse.Remove(node);
            _byUse.AddLast(node);
            return DiskFileStore.TryOpen(Path.Combine(Folder, name));
        }
    }

    public void Add(string name, ScratchFile made)
    {
        lock (_lock)
        {
            Load();
            Remove(name);
            var bytes = made.Size;
            File.Move(made.Path, Path.Combine(settings.Folder("cache"), name), overwrite: true);
            Remember(name, bytes);
        }
    }

    /// <summary>Removes all that were made of one file.</summary>
    public void Forget(string key)
    {
        lock (_lock)
        {
            Load();
            _byName.Keys.Where(name => name.StartsWith(key, StringComparison.Ordinal)).ToList().ForEach(Remove);
        }
    }

    private void Load()
    {
        if (_isLoaded || !Directory.Exists(Folder))
        {
            return;
        }

        _isLoaded = true;
        foreach (var file in new DirectoryInfo(Folder).EnumerateFiles().OrderBy(file => file.LastWriteTimeUtc))
        {
            Remember(file.Name, file.Length);
        }
    }

    private void Remember(string name, long bytes)
    {
        _isLoaded = true;
        _byName[name] = _byUse.AddLast((name, Math.Max(bytes, BlockBytes)));
        _bytes += _byName[name].Value.Bytes;

        // The newest stays whatever its size, since somebody is waiting for it.
        while (_bytes > settings.CacheBytes && _byUse.Count > 1)
        {
            Remove(_byUse.First!.Value.Name);
        }
    }

    private void Remove(string name)
    {
        if (_byName.Remove(name, out var node))
        {
            _byUse.Remove(node);
            _bytes -= node.Value.Bytes;
            if (Directory.Exists(Folder))
            {
                File.Delete(Path.Combine(Folder, name));
            }
        }
    }
}
