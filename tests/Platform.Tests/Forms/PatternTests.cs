using Platform.Checks;

namespace Platform.Tests.Forms;

[Trait(Databases.Once, "yes")]
public class PatternTests
{
    [Theory]
    [InlineData("^abc$", "abc\n", false)]
    [InlineData("^.$", "😀", true)]
    [InlineData("^..$", "😀", false)]
    [InlineData("^.$", "\u2028", false)]
    [InlineData("^[^a]$", "😀", true)]
    [InlineData("^[😀-😎]{2}$", "😁😎", true)]
    [InlineData(@"^\u{1F600}\uD83D\uDE00$", "😀😀", true)]
    [InlineData(@"^\p{Lu}$", "𝐀", true)]
    [InlineData(@"^\P{L}$", "𝐀", false)]
    [InlineData("[]", "!", false)]
    [InlineData("^[^]$", "\n", true)]
    [InlineData("^[a-z-[aeiou]$", "[", true)]
    [InlineData(@"^[\w.-]+$", "a.b-c", true)]
    [InlineData("^(?<year>a|b)+?c{2,}$", "abcc", true)]
    [InlineData(@"^(?=.*[A-Za-z])(?=.*\d)[A-Za-z\d]+$", "abc1", true)]
    [InlineData(@"^(?=.*[A-Za-z])(?=.*\d)[A-Za-z\d]+$", "abcd", false)]
    [InlineData("^(?:^(?!ab|cd).+$)$", "cde", false)]
    [InlineData("^(?:^(?!ab|cd).+$)$", "ecd", true)]
    public void A_pattern_means_what_it_does_in_JavaScript(string pattern, string text, bool matches) =>
        Assert.Equal(matches, PortablePattern.Of(pattern).IsMatch(text));

    [Theory]
    [InlineData(@"(a)\1", "back-reference")]
    [InlineData("a(?=b)", "Look-around")]
    [InlineData("(?=a)a", "Look-around")]
    [InlineData("^(?<!a)b", "Look-around")]
    [InlineData("^(?=a)a|b", "Look-around")]
    [InlineData("^(?:(?=a).)+", "Look-around")]
    [InlineData("^(?=(?!a)).", "Look-around")]
    [InlineData(@"\bword", "word boundary")]
    [InlineData(@"\Aa\z", @"JavaScript does not know \A")]
    [InlineData(@"a\@b", @"JavaScript does not know \@")]
    [InlineData("(?i)a", "? needs a backslash")]
    [InlineData("a++", "+ needs a backslash")]
    [InlineData(@"[\w-.]", "A range")]
    [InlineData(@"\p{IsGreek}", "general categories")]
    [InlineData("(a", "never closed")]
    [InlineData("a)", "closes nothing")]
    [InlineData("[a", "ends too early")]
    [InlineData("a{3,1}", "reversed")]
    [InlineData("(a{500}){500}", "too large")]
    public void One_that_could_differ_or_hang_is_refused(string pattern, string reason) =>
        Assert.Contains(reason, Assert.Throws<NotSupportedException>(() => PortablePattern.Of(pattern)).Message);

    // With backtracking, each further letter would double the work.
    [Theory]
    [InlineData("^(a+)+$")]
    [InlineData("^(?=(a|aa)*$).*")]
    public void One_that_invites_backtracking_still_answers(string pattern) =>
        Assert.False(PortablePattern.Of(pattern).IsMatch(new string('a', 100_000) + "!"));
}
