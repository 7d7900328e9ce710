namespace Platform.Storage;

internal sealed class Receipts(Connection connection) : IReceipts
{
    private static readonly Statement Find = Statement.Of("SELECT answer FROM receipts WHERE fingerprint = @p0");
    private static readonly Statement RemoveOld = Statement.Of("DELETE FROM receipts WHERE created_at < @p0");
    private static readonly Statement Add = Statement.Of(
        "INSERT INTO receipts (fingerprint, answer, created_at) VALUES (@p0, @p1, @p2)"
    );

    public async ValueTask<string?> FindAsync(string key) =>
        (await connection.QueryAsync(Find, [key], row => row.GetString(0))).FirstOrDefault();

    public async ValueTask AddAsync(string key, string answer, DateTimeOffset now)
    {
        await connection.ExecuteAsync(RemoveOld, now.AddDays(-Limits.ReceiptDays).UtcTicks);
        await connection.ExecuteAsync(Add, key, answer, now.UtcTicks);
    }
}
