using System.Text.Json;
using AngleSharp.Html.Parser;
using CsCheck;

namespace Platform.Tests.RichTexts;

[Trait(Databases.Once, "yes")]
public class ConversionTests
{
    public const string Pasted =
        "<h1>Brew guide</h1><p>Use <strong>fresh</strong> beans from <a href=\"https://example.com/shop\">the shop</a> today.</p>"
        + "<ul><li>Grind<ol><li>Medium</li></ol></li><li>Pour</li></ul>";

    public const string FromWord = """
        <html xmlns:o="urn:schemas-microsoft-com:office:office"><head><meta name=Generator content="Microsoft Word 15">
        <!--[if gte mso 9]><xml><o:OfficeDocumentSettings><o:AllowPNG/></o:OfficeDocumentSettings></xml><![endif]-->
        <style><!-- p.MsoNormal {margin:0cm;} @list l0:level1 {mso-level-number-format:bullet;} --></style></head>
        <body lang=EN-GB><!--StartFragment--><h1><a name="_Toc1"></a>Brew guide<o:p></o:p></h1>
        <p class=MsoNormal>Use <b style='mso-bidi-font-weight:normal'>fresh</b> beans
        from <a href="https://example.com/shop"><span style='color:blue'><u>the shop</u></span></a> <st1:date>today</st1:date>.<o:p></o:p></p>
        <p class=MsoNormal><o:p>&nbsp;</o:p></p>
        <p class=MsoListParagraphCxSpFirst style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span
        style='font-family:Symbol'><span style='mso-list:Ignore'>·<span style='font:7.0pt "Times New Roman"'>&nbsp;&nbsp;
        </span></span></span><![endif]>Grind<o:p></o:p></p>
        <p class=MsoListParagraphCxSpMiddle style='margin-left:72.0pt;mso-list:
        l0 level2 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>a.<span>&nbsp;</span></span><![endif]>Medium<o:p></o:p></p>
        <p class=MsoListParagraphCxSpLast style='mso-list:l0 level1 lfo1'><![if !supportLists]><span
        style='mso-list:Ignore'>o<span>&nbsp;</span></span><![endif]>Pour<o:p></o:p></p><!--EndFragment--></body></html>
        """;

    public const string FromGoogleDocs =
        """<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1f2e"><h1 dir="ltr"><span style="font-weight:700;white-space:pre-wrap;">Brew guide</span></h1>"""
        + """<p dir="ltr"><span style="font-weight:400;font-style:normal;text-decoration:none;white-space:pre-wrap;">Use </span><span style="font-weight:700;white-space:pre-wrap;">fresh</span>"""
        + """<span style="font-weight:400;white-space:pre-wrap;"> beans from </span><a href="https://example.com/shop" style="text-decoration:none;"><span style="text-decoration:underline;">the shop</span></a>"""
        + """<span style="white-space:pre-wrap;"> today.</span></p><br><ul><li dir="ltr" aria-level="1"><p role="presentation"><span>Grind</span></p></li>"""
        + """<ol><li aria-level="2"><p role="presentation"><span>Medium</span></p></li></ol><li aria-level="1"><p role="presentation"><span>Pour</span></p></li></ul></b><br class="Apple-interchange-newline">""";

    private static readonly string[] Fragments =
    [
        .. "<p>|</p>|<ul>|<li>|</ul>|<b>|</b>|<table>|<tr>|<td>|</table>|<pre>|</pre>|<h2>|<br>|<figure>|<figcaption>|<svg>|</svg>|<math>|<noscript>".Split(
            '|'
        ),
        .. "word| |\n|&lt;script&gt;|\"|'|<!--|-->|<script>x()</script>|<a href=/a>|</a>|<img src=/i alt='\" onerror=x()'>".Split(
            '|'
        ),
        .. "<a href='javascript:x()'>|<a href=' java&#9;script:x()'>|<img src=data:text/html,x onerror=x()>|<iframe src='vbscript:x'>".Split(
            '|'
        ),
    ];

    [Theory]
    [InlineData(FromWord, Pasted)]
    [InlineData(FromGoogleDocs, Pasted)]
    [InlineData("a <blink>b</blink>\n <font> c</font><div>d</div>e", "<p>a b c</p><p>d</p><p>e</p>")]
    [InlineData("<p>a <br> b<br></p><p>&nbsp;</p>", "<p>a<br>b</p>")]
    [InlineData(
        "<ul><li><p>a</p><p>b</p></li><li>c<ul><li>d</ul></ul>",
        "<ul><li>a<br>b</li><li>c<ul><li>d</li></ul></li></ul>"
    )]
    [InlineData(
        "<blockquote><p>a</p><cite>b</cite></blockquote>",
        "<blockquote>a</blockquote><blockquote><em>b</em></blockquote>"
    )]
    [InlineData("<dl><dt>a<dd>H<sub>2</sub>O</dl>", "<p>a</p><p>H<sub>2</sub>O</p>")]
    [InlineData(
        "<pre><code class='language-cs'> a &lt; b\n\n</code></pre><hr>",
        "<pre data-language=\"cs\"><code> a &lt; b</code></pre><hr>"
    )]
    [InlineData(
        "<figure><a href=/x><img src=/a.png alt=A></a><figcaption>The <b>end</b></figcaption></figure>",
        "<figure><a href=\"/x\"><img src=\"/a.png\" alt=\"A\"></a><figcaption>The end</figcaption></figure>"
    )]
    [InlineData("<p>a<img src='file:///C:/x.png' alt=' lost '>b</p>", "<p>a lost b</p>")]
    [InlineData(
        "<figure><img src=/i><figcaption><a href=/b>By</a></figure>",
        "<figure><img src=\"/i\" alt=\"\"></figure><p><a href=\"/b\">By</a></p>"
    )]
    [InlineData("<p hidden>a</p><table><tr style='display:none'><td>b</table>c", "<p>c</p>")]
    [InlineData("<pre><div>a</div><div>b<script>x()</script></div></pre>", "<pre><code>a\nb</code></pre>")]
    [InlineData("<img src=data:image/gif,x data-src=/late.jpg>", "<figure><img src=\"/late.jpg\" alt=\"\"></figure>")]
    [InlineData(
        "<iframe src='https://example.com/v'></iframe>",
        "<p><a href=\"https://example.com/v\">https://example.com/v</a></p>"
    )]
    [InlineData(
        "<table><caption>c</caption><tr><th colspan=2>h<tr><td><i>a</i><td><table><tr><td>x<td>y</table></table>",
        "<p>c</p><table><thead><tr><th colspan=\"2\">h</th></tr></thead><tbody><tr><td><em>a</em></td><td><p>x</p><p>y</p></td></tr></tbody></table>"
    )]
    [InlineData("<script>x()</script><a href='JaVaScRiPt:x()' onclick=x()>a</a><style>p{}</style>", "<p>a</p>")]
    public void Html_keeps_its_structure_and_words(string html, string expected)
    {
        Assert.Equal(expected, RichText.FromHtml(html).ToHtml().ToString());
        Assert.Equal(expected, RichText.FromHtml(expected).ToHtml().ToString());
    }

    [Fact]
    public void Markdown_gives_the_same_whatever_its_line_ends_and_mark()
    {
        const string Markdown =
            "# Brew guide\n\nUse **fresh** beans\nfrom [the shop](https://example.com/shop) today.\n\n- Grind\n  1. Medium\n- Pour\n";

        Assert.Equal(Pasted, RichText.FromMarkdown(Markdown).ToHtml().ToString());
        Assert.Equal(Pasted, RichText.FromMarkdown("\uFEFF" + Markdown.Replace("\n", "\r\n")).ToHtml().ToString());
        Assert.Equal(Pasted, RichText.FromHtml("\uFEFF" + FromWord).ToHtml().ToString());
        Assert.Equal("A <title> and List<T> b\n\nc", RichText.FromMarkdown("A <title> and List<T> <b>b</b>\n\nc").Text);
        Assert.Equal("a\tb\n1\t2\n\nx", RichText.FromMarkdown("a|b\n-|-\n1|~~2~~\n\n[x](javascript:x())").Text);
    }

    [Fact]
    public void Whatever_is_given_only_harmless_markup_comes_out()
    {
        var tags = "p ul ol li strong h2 table thead tbody tr td pre code br figure figcaption img a".Split(' ');
        Gen.Int[0, Fragments.Length - 1]
            .Select(index => Fragments[index])
            .Array[0, 30]
            .Sample(
                parts =>
                {
                    var html = RichText.FromHtml(string.Concat(parts)).ToHtml().ToString();
                    foreach (var element in new HtmlParser().ParseDocument($"<body>{html}").Body!.QuerySelectorAll("*"))
                    {
                        Assert.Contains(element.LocalName, tags);
                        Assert.All(element.Attributes, attribute =>
                            Assert.True(
                                attribute is { Name: "alt" } or { Name: "href" or "src", Value: "/a" or "/i" },
                                html
                            )
                        );
                    }
                },
                seed: "0N0XIzNsQ0O2",
                iter: 1_000,
                threads: 1
            );
    }

    [Fact]
    public void Portable_text_loses_only_its_unsafe_addresses()
    {
        var text = RichText.FromJson(
            JsonElement.Parse(
                """
                [{ "_type": "block", "style": "x onclick=x()", "listItem": "<script>",
                   "markDefs": [{ "_key": "a", "_type": "link", "href": "\tjavascript:x()" }, { "_key": "b", "_type": "link", "href": ["javascript:x()"] },
                                { "_key": "c", "_type": "entryLink", "_resolved": { "_path": "/forged" } }],
                   "children": [{ "_type": "span", "text": "<b>", "marks": ["a", "b", "c"] }] },
                 { "_type": "image", "src": "data:image/svg+xml,x", "_resolved": { "url": "/forged" } },
                 { "_type": "x.note", "body": { "json": [{ "_type": "image", "href": "javascript:x()" }] } },
                 { "_type": "code", "language": "\"><script>", "code": "</code>" }]
                """
            )
        );

        Assert.DoesNotMatch("javascript|data:|forged", text.Json.GetRawText());
        Assert.Equal(
            "<ul><li><span>&lt;b&gt;</span></li></ul><pre data-language=\"&quot;&gt;&lt;script&gt;\"><code>&lt;/code&gt;</code></pre>",
            text.ToHtml().ToString()
        );
    }

    [Theory]
    [InlineData("<div>", 100_000, "nest at most 256")]
    [InlineData("<span>", 300, "nest at most 256")]
    [InlineData("x", 2_000_001, "at most 2000000 characters")]
    public void Html_past_a_limit_is_refused(string part, int count, string message) =>
        Assert.Contains(
            message,
            Assert
                .Throws<FormatException>(() => RichText.FromHtml(string.Concat(Enumerable.Repeat(part, count))))
                .Message
        );

    [Fact]
    public void Markdown_past_a_limit_is_refused() =>
        Assert.Contains(
            "nest",
            Assert.Throws<FormatException>(() => RichText.FromMarkdown(new string('>', 20_000) + " a")).Message
        );

    [Fact]
    public void A_table_that_is_mostly_padding_is_refused_and_a_large_drawing_is_not()
    {
        var markdown = $"{Times("|a", 300)}\n{Times("|-", 300)}\n{Times("|a\n", 600)}";

        Assert.Contains("20000 cells", Assert.Throws<FormatException>(() => RichText.FromMarkdown(markdown)).Message);
        Assert.Equal("Hi", RichText.FromHtml($"<p>Hi</p><svg>{Times("<path/>", 600)}</svg>").Text);

        static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
    }
}
