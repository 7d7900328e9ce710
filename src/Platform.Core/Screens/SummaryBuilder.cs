using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>Shapes the card that stands for an entry of <typeparamref name="T"/> in grids, on boards and among related entries.</summary>
public sealed class SummaryBuilder<T> : PartBuilder<SummaryBuilder<T>>
    where T : class
{
    private readonly SummaryModel _summary;

    internal SummaryBuilder(ConfigurationScope scope, SummaryModel summary)
        : base(scope, summary)
    {
        _summary = summary;
    }

    /// <summary>Shows fields below the title and subtitle.</summary>
    public SummaryBuilder<T> Fields(params Expression<Func<T, object?>>[] properties) =>
        Fields([.. properties.Select(PropertyName.Of)]);

    /// <summary>Shows fields by name, such as added or derived ones.</summary>
    public SummaryBuilder<T> Fields(params string[] names) =>
        Change(() => _summary.Columns.AddRange(names.Select(name => new ColumnModel(name, Scope.Feature))));
}
