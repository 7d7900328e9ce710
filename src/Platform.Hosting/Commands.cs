using System.CommandLine;
using Platform.GraphQL;

namespace Platform.Hosting;

/// <summary>The verbs. Results go to standard output and everything else to standard error.</summary>
internal static class Commands
{
    public static bool IsCommand(string[] args) =>
        args is [var first, ..]
        && (first is "--help" or "-h" or "--version" || !(first.StartsWith('-') || first.Contains('=')));

    public static Task<int> RunAsync(string[] args)
    {
        var root = new RootCommand(
            "Platform. Without a command it serves the admin and the API. Settings are given as --Platform:Name=value."
        )
        {
            Verb(
                "check",
                "Report every mistake in the features and the settings, and say what a start would do. Changes no data.",
                CheckAsync
            ),
            Verb("schema", "Print the GraphQL schema.", PrintSchemaAsync),
            Verb("types", "Print TypeScript types for content, layouts and forms.", services =>
                Console.Out.WriteAsync(new TypeScript(services.GetRequiredService<ContentModel>()).Write())
            ),
        };
        return root.Parse(args).InvokeAsync(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }

    private static Command Verb(string name, string description, Func<IServiceProvider, Task> run)
    {
        // What the verb does not know is a setting.
        var command = new Command(name, description) { TreatUnmatchedTokensAsErrors = false };
        command.SetAction(
            async (parsed, _) =>
            {
                await using var app = PlatformApp.Build([.. parsed.UnmatchedTokens]);
                await run(app.Services);
            }
        );
        return command;
    }

    private static async Task CheckAsync(IServiceProvider services)
    {
        await GraphQLServer.PrintSchemaAsync(services);
        await services.GetRequiredService<Hooks>().CheckAsync();
        services.GetRequiredService<FeatureCalls>().Check(services.GetRequiredService<IServiceProviderIsService>());
        var model = services.GetRequiredService<ContentModel>();
        foreach (var feature in model.Features)
        {
            var types = model
                .Types.Where(type => type.Owner == feature)
                .Select(type => type.Name)
                .DefaultIfEmpty("no types");
            Console.WriteLine($"{feature.Name}: {string.Join(", ", types)}");
        }

        var preview = await services.GetRequiredService<StartPreview>().DescribeAsync(CancellationToken.None);
        Console.WriteLine(
            preview.Count == 0
                ? "No mistakes found. A start would change nothing."
                : "No mistakes found. At the next start:"
        );
        preview.ForEach(line => Console.WriteLine($"  {line}"));
    }

    private static async Task PrintSchemaAsync(IServiceProvider services) =>
        Console.WriteLine(await GraphQLServer.PrintSchemaAsync(services));
}
