using Platform.Model;

namespace Platform;

/// <summary>Says which objects a <see cref="BlockList"/> allows.</summary>
public sealed class BlockListBuilder
{
    private readonly ConfigurationScope _scope;
    private readonly FieldModel _field;

    internal BlockListBuilder(ConfigurationScope scope, FieldModel field)
    {
        _scope = scope;
        _field = field;
    }

    /// <summary>Allows a class marked with <see cref="ContentObjectAttribute"/>.</summary>
    public BlockListBuilder Allow<TBlock>()
        where TBlock : class
    {
        _scope.EnsureOpen();
        _field.AllowedBlocks.Add((typeof(TBlock), _scope.Feature));
        return this;
    }
}
