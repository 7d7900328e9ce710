using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>Shapes a page that shows one entry of <typeparamref name="T"/>.</summary>
public sealed class DetailBuilder<T> : PartBuilder<DetailBuilder<T>>
    where T : class
{
    private readonly DetailModel _detail;

    internal DetailBuilder(ConfigurationScope scope, DetailModel detail)
        : base(scope, detail)
    {
        _detail = detail;
    }

    /// <summary>Offers it only for entries that meet a condition, which may use what a query's filter may.</summary>
    public DetailBuilder<T> When(Expression<Func<T, bool>> condition) =>
        Change(() => _detail.Conditions.Add(condition));

    /// <inheritdoc cref="When(Expression{Func{T, bool}})"/>
    public DetailBuilder<T> When(Expression<Func<T, FormContext, bool>> condition) =>
        Change(() => _detail.Conditions.Add(condition));

    /// <summary>Shows fields under a title. A further call with the same title, from any feature, adds to them.</summary>
    public DetailBuilder<T> Section(string? title, params Expression<Func<T, object?>>[] properties) =>
        Section(title, [.. properties.Select(PropertyName.Of)]);

    /// <summary>Shows fields by name, such as added or derived ones.</summary>
    public DetailBuilder<T> Section(string? title, params string[] names) =>
        Change(() =>
        {
            var section = _detail.Sections.Find(other => other.Kind == SectionKind.Fields && other.Title == title);
            if (section is null)
            {
                _detail.Sections.Add(section = new SectionModel(SectionKind.Fields, title, Scope.Feature));
            }

            section.Columns.AddRange(names.Select(name => new ColumnModel(name, Scope.Feature)));
        });

    /// <summary>Lists the entries of <typeparamref name="TSource"/> that refer to this one.</summary>
    /// <param name="reference">The property that holds the reference or references.</param>
    /// <param name="title">The default is what those entries are called.</param>
    public DetailBuilder<T> Related<TSource>(Expression<Func<TSource, object?>> reference, string? title = null)
        where TSource : class =>
        Change(() =>
            _detail.Sections.Add(
                new SectionModel(SectionKind.Related, title, Scope.Feature)
                {
                    SourceClass = typeof(TSource),
                    ViaName = PropertyName.Of(reference),
                }
            )
        );

    /// <summary>Adds the component that an admin module has registered under a key.</summary>
    public DetailBuilder<T> Custom(string renderer, string? title = null) =>
        Change(() =>
            _detail.Sections.Add(new SectionModel(SectionKind.Custom, title, Scope.Feature) { Renderer = renderer })
        );
}
