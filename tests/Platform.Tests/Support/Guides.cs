using System.Text.RegularExpressions;

namespace Platform.Tests;

internal static partial class Guides
{
    /// <summary>Asserts that each paragraph of a page's examples is in some source files, white space aside.</summary>
    public static void AssertCompiled(string page, string language, string folder, string files)
    {
        var compiled = Squeeze(
            string.Concat(Directory.GetFiles(Repository.PathOf(folder), files).Select(File.ReadAllText))
        );
        var examples = Fenced()
            .Matches(File.ReadAllText(Repository.PathOf(page)))
            .Where(block => block.Groups["language"].Value == language)
            .SelectMany(block => block.Groups["code"].Value.Split("\n\n"))
            .ToList();

        Assert.NotEmpty(examples);
        Assert.DoesNotContain(examples, example => !compiled.Contains(Squeeze(example)));
    }

    private static string Squeeze(string code) => string.Concat(code.Where(letter => !char.IsWhiteSpace(letter)));

    [GeneratedRegex(@"```(?<language>\w+)\n(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fenced();
}
