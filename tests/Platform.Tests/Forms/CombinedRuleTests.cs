using System.ComponentModel.DataAnnotations;

namespace Platform.Tests.Forms;

/// <summary>Where rules meet each other, hooks, rights, translations and history.</summary>
public class CombinedRuleTests(CombinedRuleTests.Host shared) : IClassFixture<CombinedRuleTests.Host>
{
    private const string Type = "ClubMember";

    private readonly TestHost _host = shared.Host;

    [Theory]
    [InlineData(
        "lines: [{ quantity: 1, discount: 50 }], one: { quantity: 1, discount: 50 }",
        "lines.0.discount:disabled",
        "one.discount:disabled"
    )]
    [InlineData("lines: [{ quantity: 10, price: 1000 }]", "total:maximum")]
    [InlineData("lines: [{ quantity: 10, price: 9000000000000000000000000000 }]", "total:overflow")]
    [InlineData("lines: [{ quantity: 100000, price: 0 }]", "lines.0.pairs:overflow")]
    [InlineData("lines: [{ price: 1 }]", "lines.0.quantity:required")]
    [InlineData("""topics: [""]""", "topics.0:option")]
    [InlineData("""extra: true, secret: "bad" """, "secret:refused")]
    [InlineData("""token: "mine" """, "token:disabled")]
    public Task A_new_entry_is_refused(string values, params string[] expected) =>
        _host
            .SendAsync($$"""mutation { createClubMember(data: { title: "Ada", {{values}} }, publish: true) { id } }""")
            .FailsAt(expected);

    [Fact]
    public async Task A_hidden_field_takes_no_new_value_but_can_be_cleared()
    {
        var id = await _host.CreateAsync(
            Type,
            """{ title: "Ada", extra: true, secret: "kept", site: "https://example.com" }"""
        );

        await _host
            .UpdateAsync(Type, id, """{ extra: false, secret: "new", site: null, pin: "a" }""", "secret site pin")
            .Is("{'secret':'kept','site':null,'pin':null}");
        await _host.UpdateAsync(Type, id, """{ site: "javascript:alert(1)" }""", "site").Is("{'site':null}");
    }

    [Fact]
    public async Task Hiding_a_disabled_field_does_not_unlock_it()
    {
        var id = await _host.CreateAsync(Type, """{ title: "Ada", extra: true, secret: "kept", frozen: true }""");

        await _host.UpdateAsync(Type, id, "{ extra: false, secret: null }").FailsAt("secret:disabled");
    }

    [Fact]
    public async Task A_hook_can_refuse_a_hidden_value()
    {
        var member = new Club.Member { Title = "Ada", Secret = "bad" };

        var refusal = await Assert.ThrowsAsync<ContentException>(() =>
            _host.Content.Of<Club.Member>().CreateAsync(member)
        );

        Assert.Equal("refused", Assert.Single(refusal.Fields).Code);
    }

    [Fact]
    public Task What_the_class_cannot_do_without_is_required_even_when_disabled() =>
        _host
            .SendAsync("mutation { createClubMember(data: { frozen: true }, publish: true) { id } }")
            .FailsAt("title:required");

    [Fact]
    public async Task An_error_does_not_give_away_a_hidden_bound()
    {
        var id = await _host.CreateAsync(Type, """{ title: "Ada", cost: 63.17 }""");
        var update = $$"""mutation { updateClubMember(id: "{{id}}", data: { fee: 2 }) { id } }""";

        var hidden = await _host
            .SendAsAsync(await _host.KeyForAsync("editor"), update)
            .Fails("VALIDATION", "not valid");

        Assert.DoesNotContain("63", hidden.ToJsonString());
        await _host.SendAsync(update).Fails("VALIDATION", "63.17");
    }

    [Fact]
    public async Task Going_back_is_not_refused_for_a_field_that_a_hook_keeps()
    {
        var id = await _host.CreateAsync(Type, """{ title: "One" }""");
        await _host.UpdateAsync(Type, id, """{ title: "Two" }""").Id();

        await _host
            .SendAsync($$"""mutation { revertClubMember(id: "{{id}}", version: 1) { title } }""")
            .Is("{'title':'One'}");
    }

    [Fact]
    public Task A_save_reformats_once_and_computes_from_the_slug_that_it_makes() =>
        _host
            .SendAsync("""mutation { createClubMember(data: { title: "Grace", motto: "a&b" }) { motto address } }""")
            .Is("{'motto':'a&&b','address':'/m/grace'}");

    [Fact]
    public async Task A_blank_translation_of_a_required_text_falls_back()
    {
        var id = await _host.CreateAsync(Type, """{ title: "Hello" }""");

        await _host
            .UpdateAsync(Type, id, """{ title: " " }""", "title", """locale: "de", publish: true""")
            .Is("{'title':'Hello'}");
        Assert.Empty(
            await _host.ErrorsAsync(
                "club.member",
                Answers.Json("{'title':null}"),
                $"id: \"{id}\", contentLocale: \"de\""
            )
        );
    }

    [Theory]
    [InlineData("{'name':'a','from':2,'to':1}", "to:invalid")]
    [InlineData("{'name':'a','from':13}", ":invalid")]
    [InlineData("{'name':'needs a reason'}", "reason:neededSometimes")]
    [InlineData("{'name':'a','email':'a@example.com'}", "emailAgain:required")]
    public async Task A_class_can_validate_itself(string data, params string[] expected) =>
        Assert.Equal(expected, await _host.ErrorsAsync("club.request", Answers.Json(data)));

    [Fact]
    public async Task A_retry_is_known_by_what_was_sent_passwords_included()
    {
        var data = Answers.Json("{'name':'a','password':'one'}")!;

        var first = await _host.SubmitAsync("club.request", data, """key: "k" """).Id();

        Assert.Equal(first, await _host.SubmitAsync("club.request", data, """key: "k" """).Id());
        Assert.NotEqual(
            first,
            await _host.SubmitAsync("club.request", data.With("{'password':'two'}"), """key: "k" """).Id()
        );
    }

    public sealed class Host : SharedHost
    {
        protected override void Configure(TestHostOptions options) =>
            options.AddFeature<Club>().Set("Platform:Locales", "en,de");
    }

    private sealed class Club : Feature
    {
        private static readonly AddedField<Member, string> Site = new("site");

        public override void Describe(FeatureBuilder feature) =>
            feature.Extend<Member>(member =>
            {
                member.Add(Site).Url();
                member.Field(m => m.Title).Localized();
                member.When(m => m.Extra).Show(m => m.Secret, m => m.Pin, _ => member.ValueOf(Site));
                member.When(m => m.Frozen).Disable(m => m.Secret, m => m.Title);
                member.Field(m => m.Pin).Strength(12);
                member.Compute(m => m.Total, m => m.Lines.Sum(l => l.Quantity * l.Price)).Field(m => m.Total).Max(5000);
                member.Each(m => m.Lines).Compute(l => l.Pairs, l => l.Quantity * l.Quantity);
                member.Field(m => m.Topics).Each(topic => topic.Options("a", "b"));
                member.Field(m => m.Cost).ReadableWhen(caller => caller.Role == "payroll");
                member.Field(m => m.Fee).Min(m => m.Cost);
                member.Field(m => m.Motto).Reformat(motto => motto.Replace("&", "&&"));
                member.Compute(m => m.Address, m => "/m/" + m.Slug!.Value);
            });

        [ContentObject("club.line")]
        public sealed record Line(
            [Required] int Quantity,
            decimal? Price,
            int? Pairs,
            [property: Editable(false)] decimal? Discount
        );

        [Document("club.member", Drafts = true)]
        public sealed record Member
        {
            public required string Title { get; init; }
            public Slug? Slug { get; init; }
            public string? Address { get; init; }
            public bool Extra { get; init; }
            public bool Frozen { get; init; }
            public string? Secret { get; init; }
            public Password? Pin { get; init; }
            public List<Line> Lines { get; init; } = [];
            public Line? One { get; init; }
            public decimal? Total { get; init; }
            public List<string> Topics { get; init; } = [];
            public decimal? Cost { get; init; }
            public decimal? Fee { get; init; }
            public string? Motto { get; init; }

            [Editable(false)]
            public string Token { get; init; } = Guid.NewGuid().ToString();

            [Editable(false)]
            public int Saves { get; init; }
        }

        [Form("club.request", Anonymous = true)]
        [Lucky]
        public sealed record Request(string Name, int? From, int? To, string? Email, Password? Password)
            : IValidatableObject
        {
            public string Ticket { get; init; } = Guid.NewGuid().ToString();

            [NeededSometimes]
            public string? Reason { get; init; }

            [Compare(nameof(Email))]
            public string? EmailAgain { get; init; }

            public IEnumerable<ValidationResult> Validate(ValidationContext validationContext) =>
                To < From ? [new ValidationResult("Too early.", [nameof(To)])] : [];
        }

        public sealed class Hook : IBeforeSave<Member>
        {
            public Task BeforeSaveAsync(ISaveContext<Member> save, CancellationToken cancellationToken)
            {
                save.Change(new Patch<Member>().Set(m => m.Saves, save.Entry.Get(m => m.Saves) + 1));
                if (save.Entry.Get(m => m.Secret) == "bad")
                {
                    save.Refuse(m => m.Secret, "Not allowed.");
                }

                return Task.CompletedTask;
            }
        }

        [AttributeUsage(AttributeTargets.Class)]
        private sealed class LuckyAttribute : ValidationAttribute
        {
            public override bool IsValid(object? value) => value is not Request { From: 13 };
        }

        [AttributeUsage(AttributeTargets.Property)]
        private sealed class NeededSometimesAttribute : ValidationAttribute
        {
            protected override ValidationResult? IsValid(object? value, ValidationContext validationContext) =>
                value is null && validationContext.ObjectInstance is Request { Name: "needs a reason" }
                    ? new("Say why.")
                    : null;
        }
    }
}
