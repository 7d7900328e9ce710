using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore;

namespace Platform.Storage;

/// <summary>The tables that hold the truth. They are the same for every model, and change only through migrations.</summary>
internal sealed class PlatformDbContext(DbContextOptions<PlatformDbContext> options, WriteGate gate)
    : IdentityUserContext<UserRow>(options)
{
    public DbSet<RoleRow> Roles => Set<RoleRow>();

    public DbSet<ApiKeyRow> ApiKeys => Set<ApiKeyRow>();

    public DbSet<SettingRow> Settings => Set<SettingRow>();

    public DbSet<PreferenceRow> Preferences => Set<PreferenceRow>();

    public override async Task<int> SaveChangesAsync(
        bool acceptAllChangesOnSuccess,
        CancellationToken cancellationToken = default
    )
    {
        using var turn = await gate.EnterAsync(cancellationToken);
        return await base.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken);
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        MapContent(builder);
        MapAccounts(builder);
        MapActionRuns(builder);
        builder.Entity<SettingRow>().ToTable("settings").HasKey(setting => setting.Name);

        foreach (var property in builder.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
        {
            property.SetColumnName(JsonNamingPolicy.SnakeCaseLower.ConvertName(property.Name));
        }
    }

    private static void MapContent(ModelBuilder builder)
    {
        var entries = builder.Entity<EntryRow>().ToTable("entries");
        entries.Property(entry => entry.Id).ValueGeneratedNever();
        entries.HasIndex(entry => new { entry.Type, entry.Id });
        entries
            .HasOne<RevisionRow>()
            .WithMany()
            .HasForeignKey(entry => entry.DraftRevision)
            .OnDelete(DeleteBehavior.Restrict);
        entries
            .HasOne<RevisionRow>()
            .WithMany()
            .HasForeignKey(entry => entry.PublishedRevision)
            .OnDelete(DeleteBehavior.Restrict);

        builder
            .Entity<RevisionRow>()
            .ToTable("revisions")
            .HasIndex(revision => new { revision.Entry, revision.Version })
            .IsUnique();
        builder.Entity<ChangeRow>().ToTable("changes").HasKey(change => change.Sequence);
        builder.Entity<QueryTableRow>().ToTable("query_tables").HasKey(table => table.Type);
        builder.Entity<ContentMigrationRow>().ToTable("content_migrations").HasKey(migration => migration.Name);

        var receipts = builder.Entity<ReceiptRow>().ToTable("receipts");
        receipts.HasKey(receipt => receipt.Fingerprint);
        receipts.HasIndex(receipt => receipt.CreatedAt);

        var jobs = builder.Entity<JobRow>().ToTable("jobs");
        jobs.HasIndex(job => new
        {
            job.Kind,
            job.RunAt,
            job.Id,
        });
        jobs.HasIndex(job => new { job.Kind, job.Subject }).IsUnique();
    }

    private static void MapActionRuns(ModelBuilder builder)
    {
        var runs = builder.Entity<ActionRunRow>().ToTable("action_runs");
        runs.HasIndex(run => run.KeptUntil);
        runs.HasIndex(run => new
        {
            run.Caller,
            run.IsJob,
            run.StartedAt,
        });
        var steps = builder.Entity<ActionStepRow>().ToTable("action_steps");
        steps.HasKey(step => new { step.Run, step.Ordinal });
    }

    private static void MapAccounts(ModelBuilder builder)
    {
        builder.Entity<UserRow>().ToTable("users");
        builder.Entity<IdentityUserClaim<string>>().ToTable("user_claims");
        builder.Entity<IdentityUserLogin<string>>().ToTable("user_logins");
        builder.Entity<IdentityUserToken<string>>().ToTable("user_tokens");
        builder
            .Entity<PreferenceRow>()
            .ToTable("preferences")
            .HasKey(preference => new { preference.Owner, preference.Name });
        builder.Entity<RoleRow>().ToTable("roles").HasKey(role => role.Name);
        builder.Entity<ApiKeyRow>().ToTable("api_keys").HasIndex(key => key.Hash).IsUnique();
    }
}
