using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;

namespace Platform.Tests;

/// <summary>Records what one log category says.</summary>
internal sealed class LogRecorder(string category) : ILoggerProvider, ILogger
{
    public const string Sql = "Platform.Storage.Sql";

    public ConcurrentQueue<string> Lines { get; } = new();

    public void AddTo(TestHostOptions options) =>
        options.ConfigureServices(services =>
            services.AddLogging(logging => logging.AddProvider(this).AddFilter(category, LogLevel.Debug))
        );

    public ILogger CreateLogger(string categoryName) =>
        categoryName.StartsWith(category, StringComparison.Ordinal)
            ? this
            : Microsoft.Extensions.Logging.Abstractions.NullLogger.Instance;

    public void Log<TState>(
        LogLevel logLevel,
        EventId eventId,
        TState state,
        Exception? exception,
        Func<TState, Exception?, string> formatter
    ) => Lines.Enqueue(formatter(state, exception) + exception?.Message);

    public bool IsEnabled(LogLevel logLevel) => true;

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public void Dispose() { }
}
