using System.Security.Cryptography;
using Platform.GraphQL;

namespace Platform.Hosting;

/// <summary>The scripts for the admin that features embed, in dependency order.</summary>
internal sealed class AdminModules : IAdminModules
{
    public const string Folder = "modules/";

    private const string Ending = ".admin.js";

    private readonly OrderedDictionary<string, byte[]> _byAddress = [];

    public AdminModules(ContentModel model)
    {
        var assemblies = model.Features.SelectMany(feature => feature.Assemblies).Distinct();
        foreach (var assembly in assemblies)
        {
            foreach (
                var name in assembly
                    .GetManifestResourceNames()
                    .Where(name => name.EndsWith(Ending, StringComparison.Ordinal))
                    .Order(StringComparer.Ordinal)
            )
            {
                using var resource = assembly.GetManifestResourceStream(name)!;
                var script = new byte[resource.Length];
                resource.ReadExactly(script);

                // The hash lets a browser keep it for good.
                var hash = Convert.ToHexStringLower(SHA256.HashData(script), 0, 6);
                var plainName = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) || c == '.' ? c : '-'));
                _byAddress[$"{Folder}{hash}/{plainName}"] = script;
            }
        }

        Addresses = [.. _byAddress.Keys];
    }

    public IReadOnlyList<string> Addresses { get; }

    public byte[]? Find(string address) => _byAddress.GetValueOrDefault(address);
}
