using System.Data.Common;
using BitFaster.Caching.Lru;
using Microsoft.EntityFrameworkCore;

namespace Platform.Storage;

/// <summary>Has EF Core translate each shape to SQL once. Later queries of that shape only bind their values.</summary>
internal sealed class ShapeTranslator(QueryTableModel model)
{
    private const int MostShapes = 1024;

    private readonly ConcurrentLru<Shape, Statement> _statements = new(MostShapes);

    public Statement Translate(Shape shape) => _statements.GetOrAdd(shape, Compile, model);

    private static Statement Compile(Shape shape, QueryTableModel model)
    {
        using var context = model.CreateContext();
        using var command = new ShapeLinq(context).Write(shape).CreateDbCommand();
        var parameters = command
            .Parameters.Cast<DbParameter>()
            .Select(parameter => (parameter.ParameterName, Placeholders.PositionOf(parameter.Value)));
        return new Statement(command.CommandText, [.. parameters]);
    }
}
