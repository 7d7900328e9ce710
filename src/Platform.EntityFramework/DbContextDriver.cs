using System.Reflection;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Platform.Drivers;

/// <summary>
/// Keeps a type's entries in a table of your own <typeparamref name="TContext"/>, which must be among the services. Its query
/// filters, interceptors and <c>SaveChanges</c> all apply. Override <c>InitializeAsync</c> to migrate it.
/// </summary>
/// <param name="abilities">Leave out Create, Update and Delete for a table that must not be changed.</param>
public class DbContextDriver<TContext, T>(DriverAbilities abilities = DriverAbilities.All) : PersistenceDriver<T>
    where TContext : DbContext
    where T : class
{
    /// <inheritdoc />
    public override DriverAbilities Abilities => abilities;

    private TableQueries<T> Queries { get; set; } = null!;

    private TypeModel Type { get; set; } = null!;

    /// <inheritdoc />
    public override Task<IReadOnlyList<DriverEntry<T>>> ReadAsync(IReadOnlyList<string> ids, DriverCall context) =>
        ListAsync(Queries.Where(RowsOf(context), new DriverFilter.HasId(ids)), context);

    /// <inheritdoc />
    public override Task<IReadOnlyList<DriverEntry<T>>> SearchAsync(DriverQuery query, DriverCall context) =>
        ListAsync(
            Queries
                .Sort(Queries.Where(RowsOf(context), query.Condition), query.Order)
                .Skip(query.Skip)
                .Take(query.Take),
            context
        );

    /// <inheritdoc />
    public override Task<int> CountAsync(DriverQuery query, DriverCall context) =>
        Queries.Where(RowsOf(context), query.Condition).CountAsync(context.CancellationToken);

    /// <inheritdoc />
    public override async Task<string> CreateAsync(T value, DriverCall context)
    {
        var key = DatabaseOf(context).Entry(value).Property(Key!.Name);
        if (
            key.Metadata.ValueGenerated == ValueGenerated.Never
            && (key.CurrentValue is null or "" || Guid.Empty.Equals(key.CurrentValue))
        )
        {
            key.CurrentValue = References.KeyFrom(Key.PropertyType, Guid.CreateVersion7().ToString());
        }

        // The row and what it owns: what another navigation's initialiser has put there is nothing to insert.
        DatabaseOf(context)
            .ChangeTracker.TrackGraph(value, node =>
                node.Entry.State =
                    node.SourceEntry is null || node.Entry.Metadata.IsOwned() ? EntityState.Added : EntityState.Detached
            );
        await SaveAsync(context);
        return IdOf(value);
    }

    /// <inheritdoc />
    public override async Task UpdateAsync(
        DriverEntry<T> entry,
        IReadOnlyList<PropertyInfo> changed,
        DriverCall context
    )
    {
        var row = await TrackAsync(entry.Id, context);
        foreach (var property in changed)
        {
            RowCopier.Copy(Type.StoredFields.First(field => field.Property == property), entry.Value, row);
        }

        await SaveAsync(context);
    }

    /// <inheritdoc />
    public override async Task DeleteAsync(string id, DriverCall context)
    {
        DatabaseOf(context).Remove(await TrackAsync(id, context));
        await SaveAsync(context);
    }

    internal override async Task InitializeAsync(TypeModel type, DriverCall context)
    {
        TableChecks.Check<TContext, T>(type, context.Services.GetService<TContext>(), Key);
        Type = type;
        Queries = new TableQueries<T>(Key!, DatabaseOf(context).Model.FindEntityType(typeof(T))!);
        await InitializeAsync(context);
    }

    private static TContext DatabaseOf(DriverCall context) => context.Services.GetRequiredService<TContext>();

    private static IQueryable<T> RowsOf(DriverCall context) => DatabaseOf(context).Set<T>().AsNoTracking();

    private static async Task SaveAsync(DriverCall context)
    {
        var written = DatabaseOf(context)
            .ChangeTracker.Entries()
            .SelectMany(row => row.Properties.Where(column => row.State == EntityState.Added || column.IsModified));
        foreach (var column in written.Where(column => column.CurrentValue is DateTime).ToList())
        {
            // Through the property, since the tracker sees no difference between two kinds of the same time.
            column.Metadata.PropertyInfo?.SetValue(
                column.EntityEntry.Entity,
                TableQueries<T>.ForColumn(column.Metadata, column.CurrentValue!)
            );
        }

        try
        {
            await DatabaseOf(context).SaveChangesAsync(context.CancellationToken);
        }
        catch (DbUpdateException error)
        {
            // The database's own words would give away its tables.
            context
                .Services.GetService<ILogger<TContext>>()
                ?.LogWarning(error, "The database refused a change of {Class}.", typeof(T).Name);
            var isTransient = error.InnerException is System.Data.Common.DbException { IsTransient: true };
            throw error is DbUpdateConcurrencyException
                ? new ContentException(ErrorCode.Conflict, "The entry was changed meanwhile. Nothing was saved.")
                : new ContentException(
                    isTransient ? ErrorCode.Unavailable : ErrorCode.Conflict,
                    "Its database refused the change. A value may be taken or missing, or other rows may still refer to this one."
                );
        }
    }

    private async Task<T> TrackAsync(string id, DriverCall context) =>
        await Queries
            .Where(DatabaseOf(context).Set<T>().AsTracking(), new DriverFilter.HasId([id]))
            .SingleOrDefaultAsync(context.CancellationToken)
        ?? throw new ContentException(ErrorCode.NotFound, "The entry was deleted meanwhile.");

    private async Task<IReadOnlyList<DriverEntry<T>>> ListAsync(IQueryable<T> rows, DriverCall context) =>
        (await rows.ToListAsync(context.CancellationToken)).ConvertAll(row => new DriverEntry<T>(IdOf(row), row));

    private string IdOf(T row) => References.IdOf(Key!.GetValue(row)!);
}
