using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace Platform.Tests;

[Trait(Databases.Once, "yes")]
public class ArchitectureTests
{
    /// <summary>The layers that each layer may use, and the frameworks that it may not.</summary>
    private static readonly Dictionary<string, (string[] Layers, string[] Forbidden)> Rules = new()
    {
        ["Core"] = ([], ["Microsoft.EntityFrameworkCore", "HotChocolate", "Microsoft.AspNetCore"]),
        ["Content"] = (["Core"], ["Microsoft.EntityFrameworkCore", "HotChocolate", "Microsoft.AspNetCore"]),
        ["Storage"] = (
            ["Core", "Content"],
            ["HotChocolate", "Npgsql", "Microsoft.Data.Sqlite", "Microsoft.EntityFrameworkCore.Sqlite"]
        ),
        ["Storage.Sqlite"] = (["Core", "Content", "Storage"], ["HotChocolate"]),
        ["Storage.Postgres"] = (["Core", "Content", "Storage"], ["HotChocolate"]),
        ["EntityFramework"] = (["Core"], ["HotChocolate", "Microsoft.AspNetCore", "Npgsql", "Microsoft.Data.Sqlite"]),
        ["Media"] = (["Core", "Content"], ["Microsoft.EntityFrameworkCore", "HotChocolate", "Microsoft.AspNetCore"]),
        ["GraphQL"] = (["Core", "Content"], ["Microsoft.EntityFrameworkCore"]),
        ["Hosting"] = (
            ["Core", "Content", "Storage", "Storage.Sqlite", "Storage.Postgres", "EntityFramework", "Media", "GraphQL"],
            []
        ),
        ["Testing"] = (["Core", "Content", "Storage", "Storage.Postgres", "Hosting"], ["xunit"]),
    };

    private static readonly string[] Features =
    [
        .. Directory
            .GetDirectories(Repository.PathOf("features"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"))
            .Select(Path.GetFileNameWithoutExtension)!,
    ];

    public static TheoryData<string> Layers => [.. Rules.Keys];

    [Fact]
    public void Every_project_in_src_has_a_rule() =>
        Assert.Equal(
            Rules.Keys.Append("Host").Select(layer => $"Platform.{layer}").Order(),
            Directory.GetDirectories(Repository.PathOf("src")).Select(Path.GetFileName).Order()
        );

    [Theory]
    [MemberData(nameof(Layers))]
    public void Dependencies_point_toward_the_core(string layer)
    {
        var (layers, forbidden) = Rules[layer];
        var used = ReferencesOf($"Platform.{layer}", $"src/Platform.{layer}");

        Assert.Empty(used.Where(IsOurs).Except(layers.Select(other => $"Platform.{other}")));
        Assert.DoesNotContain(used, name => forbidden.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal)));
    }

    [Fact]
    public void A_feature_uses_only_the_core_its_driver_and_other_features()
    {
        Assert.NotEmpty(Features);
        Assert.All(Features, feature =>
            Assert.Empty(
                ReferencesOf(feature, $"features/{feature.Replace("Feature", "")}")
                    .Where(IsOurs)
                    .Except([.. Features, "Platform.Core", "Platform.EntityFramework"])
            )
        );
    }

    [Theory]
    [MemberData(nameof(Layers))]
    public void Neither_a_feature_nor_the_host_sees_internals(string layer)
    {
        var friends = Assembly
            .Load($"Platform.{layer}")
            .GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(friend => friend.AssemblyName);

        Assert.Empty(friends.Except([.. Rules.Keys.Select(other => $"Platform.{other}"), "Platform.Tests"]));
    }

    [Theory]
    [InlineData("src", false)]
    [InlineData("admin", false)]
    [InlineData("clients", true)]
    public void Nothing_but_the_host_and_the_sample_site_names_a_feature(string folder, bool drawsPages)
    {
        // The renderers come with the System feature's items. Its name is also .NET's, so its types' names stand for it.
        var pages = drawsPages ? "" : @"|(?-i:['""`]system\.[a-z]|System(Route|Item|Card|Feature))";
        var others = Features.Except(["SystemFeature"]);
        var feature = new Regex($@"\b({string.Join('|', others)}){pages}", RegexOptions.IgnoreCase);
        var sources = SourcesIn(Repository.PathOf(folder)).ToList();

        Assert.NotEmpty(sources);
        Assert.DoesNotContain(sources, file => feature.IsMatch(File.ReadAllText(file)));
    }

    private static bool IsOurs(string name) =>
        name.StartsWith("Platform.", StringComparison.Ordinal) || Features.Contains(name);

    /// <summary>What the compiled code uses, and what its project file asks for.</summary>
    private static List<string> ReferencesOf(string assembly, string folder)
    {
        var declared = XDocument
            .Load(Repository.PathOf($"{folder}/{assembly}.csproj"))
            .Descendants()
            .Where(element => element.Name.LocalName.EndsWith("Reference", StringComparison.Ordinal))
            .Select(element => Path.GetFileName(element.Attribute("Include")!.Value).Replace(".csproj", ""));
        return [.. Assembly.Load(assembly).GetReferencedAssemblies().Select(name => name.Name!), .. declared];
    }

    private static IEnumerable<string> SourcesIn(string folder) =>
        Directory
            .GetDirectories(folder)
            .Where(child =>
                Path.GetFileName(child) is not ("bin" or "obj" or "dist" or "node_modules" or "Platform.Host" or "site")
            )
            .SelectMany(SourcesIn)
            .Concat(Directory.GetFiles(folder));
}
