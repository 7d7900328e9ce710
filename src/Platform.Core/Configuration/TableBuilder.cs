using System.Linq.Expressions;
using Platform.Model;

namespace Platform;

/// <summary>Shapes the admin's list of entries of <typeparamref name="T"/>.</summary>
public sealed class TableBuilder<T>
    where T : class
{
    private readonly ConfigurationScope _scope;

    internal TableBuilder(ConfigurationScope scope)
    {
        _scope = scope;
    }

    /// <summary>Adds a column. Without any, the title and the first few short fields are shown.</summary>
    public TableBuilder<T> Column(Expression<Func<T, object?>> property)
    {
        _scope.Type.Columns.Add(_scope.FieldOf(property));
        return this;
    }

    /// <summary>Passes the renderer of the column before it a value, as JSON.</summary>
    public TableBuilder<T> Setting(string name, object? value)
    {
        LastColumnSettings().SetValue(name, value);
        return this;
    }

    /// <summary>Passes the renderer of the column before it a text, or the resource with that key.</summary>
    public TableBuilder<T> TextSetting(string name, string text)
    {
        LastColumnSettings()[name] = text;
        return this;
    }

    /// <summary>Sets the order in which the list opens. The default is newest first.</summary>
    public TableBuilder<T> SortBy(Expression<Func<T, object?>> property, bool descending = false)
    {
        _scope.Type.TableSort = new SortKey(_scope.FieldOf(property), descending);
        return this;
    }

    private RendererSettings LastColumnSettings()
    {
        _scope.EnsureOpen();
        var column = _scope.Type.Columns.LastOrDefault()
            ?? throw new InvalidOperationException("A setting must follow its Column().");
        _scope.Type.Form.ColumnSettings.TryAdd(column, []);
        return _scope.Type.Form.ColumnSettings[column];
    }
}
