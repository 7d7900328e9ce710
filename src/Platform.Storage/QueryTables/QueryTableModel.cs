using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Platform.Storage;

/// <summary>The query tables as an EF Core model of shared-type entities. It is the source of their DDL and their queries.</summary>
internal sealed class QueryTableModel(TableLayouts layouts, IDatabase database)
{
    private readonly DbContextOptions _options = OptionsFor(database);

    public DbContext CreateContext() => new QueryContext(_options, layouts, database.BinaryCollation);

    public IEnumerable<string> CreateStatements(TableLayout layout)
    {
        using var context = CreateContext();
        var model = context.GetService<IDesignTimeModel>().Model;
        var operations = context
            .GetService<IMigrationsModelDiffer>()
            .GetDifferences(null, model.GetRelationalModel())
            .Where(operation =>
                operation is ITableMigrationOperation { Table: var table }
                && (table == layout.MainTable || table == layout.ValuesTable)
            );
        var commands = context.GetService<IMigrationsSqlGenerator>().Generate([.. operations], model);
        return [.. commands.Select(command => command.CommandText)];
    }

    private static DbContextOptions OptionsFor(IDatabase database)
    {
        var options = new DbContextOptionsBuilder().ReplaceService<IModelCacheKeyFactory, LayoutCacheKey>();
        database.Configure(options);
        return options.Options;
    }

    private sealed class QueryContext(DbContextOptions options, TableLayouts layouts, string? collation)
        : DbContext(options)
    {
        public string Fingerprint => string.Join(',', layouts.All.Select(layout => layout.MainTable));

        protected override void OnModelCreating(ModelBuilder builder)
        {
            foreach (var layout in layouts.All)
            {
                var main = AddTable(builder, layout.MainTable, layout.MainColumns);
                main.HasKey(Columns.View, Columns.Locale, Columns.Entry);
                foreach (var (number, columns) in layout.Indexes.Index())
                {
                    main.HasIndex(columns, $"{layout.MainTable}_i{number}");
                }

                var values = AddTable(builder, layout.ValuesTable, Columns.OfValuesTable);
                values.HasKey(Columns.View, Columns.Locale, Columns.Entry, Columns.Slot, Columns.Parent, Columns.Item);
                values
                    .HasIndex(
                        [Columns.View, Columns.Locale, Columns.Slot, Columns.Number, Columns.Entry],
                        $"{layout.ValuesTable}_i"
                    )
                    .HasFilter($"{Columns.Number} IS NOT NULL");
            }
        }

        private EntityTypeBuilder<Dictionary<string, object>> AddTable(
            ModelBuilder builder,
            string name,
            IEnumerable<Column> columns
        )
        {
            var table = builder.SharedTypeEntity<Dictionary<string, object>>(name).ToTable(name);
            foreach (var column in columns)
            {
                table
                    .IndexerProperty(column.Type, column.Name)
                    .IsRequired(column.Type == typeof(long))
                    .UseCollation(column.Type == typeof(string) ? collation : null);
            }

            return table;
        }
    }

    /// <summary>EF Core would otherwise share one model between all hosts in a process.</summary>
    private sealed class LayoutCacheKey : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (((QueryContext)context).Fingerprint, designTime);
    }
}
