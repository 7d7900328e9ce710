using Platform;

namespace Showcase;

internal sealed class SurveyConfiguration : EntityConfiguration<Survey>
{
    public override void Configure(EntityBuilder<Survey> survey)
    {
        survey.SubmitLabel("Send answers").SuccessMessage("Thank you for your answers.").Form(Arrange);
        survey.Apply(Account).Apply(Choices).Apply(Dates).Apply(Order).Apply(Technical);
        survey.Field(s => s.Comment).Multiline(rows: 4).HideLabel().Placeholder("Anything else?").MaxLength(200);
        survey.Field(s => s.Consent).Label("I agree to be counted").MustBeTicked();
    }

    private static void Arrange(FormLayout<Survey> form) =>
        form.Markdown("A **short** survey. See [the terms](https://example.com/terms), not <script>alert(1)</script>.")
            .Section("Account", account =>
                account.Grid(2, grid =>
                    grid.Field(s => s.UserName)
                        .Span(2)
                        .Fields(s => s.Email, s => s.Phone, s => s.Password, s => s.PasswordAgain)
                        .Field(s => s.Website)
                        .Span(2)
                )
            )
            .Description("Who you are.")
            .Setting("collapsible", true)
            .Tab("Choices", tab =>
                tab.Fields(s => s.Plan, s => s.Tones, s => s.Tags, s => s.CopiesTo, s => s.Country, s => s.City)
                    .Fields(s => s.Favourite, s => s.Newsletter, s => s.Frequency)
            )
            .Tab("Dates", tab =>
                tab.Grid(3, grid => grid.Fields(s => s.Arrival, s => s.Departure, s => s.Nights))
                    .Fields(s => s.CallAt, s => s.RemindAt, s => s.Rating)
            )
            .Tab("Order", tab =>
                tab.Fields(s => s.Lines, s => s.Total, s => s.Discount, s => s.Voucher, s => s.Locked, s => s.Delivery)
            )
            .Divider()
            .Field(s => s.Technical)
            .Stack(stack =>
                stack
                    .Text("Only <b>machines</b> enjoy this part.")
                    .Fields(s => s.Uuid, s => s.Host, s => s.Ipv4, s => s.Ipv6, s => s.Uri, s => s.Day, s => s.Clock)
                    .Fields(s => s.Stamp, s => s.Duration, s => s.Bits, s => s.Magic)
            )
            .VisibleWhen(s => s.Technical)
            .Fields(s => s.Comment, s => s.Consent)
            .Button("reset", "Start again")
            .Button("preview", "Preview");

    private static void Account(FormBuilder<Survey> form)
    {
        form.Field(s => s.UserName)
            .Prefix("@")
            .Help("Others see it beside your answers.")
            .Check(new ReservedNames("admin", "root"));
        form.Field(s => s.Phone).Reformat(phone => Rule.Mask(phone, "(###) ###-####")).Phone();
        form.Field(s => s.Website)
            .Url()
            .Must("insecure", url => !url.StartsWith("http:", StringComparison.Ordinal))
            .AsWarning();
        form.Field(s => s.Password)
            .Strength(
                8,
                PasswordCriteria.Uppercase
                    | PasswordCriteria.Lowercase
                    | PasswordCriteria.Digit
                    | PasswordCriteria.Symbol
            )
            .ValidateOn(FormEvents.Change);
    }

    private static void Choices(FormBuilder<Survey> form)
    {
        form.Field(s => s.Plan)
            .Radio()
            .Options(
                new("free", "Free") { Description = "For trying it out." },
                new("team", "Team"),
                new("legacy", "Legacy") { Disabled = true }
            );
        form.Field(s => s.Tones).MultiSelect().MaxItems(2);
        form.Field(s => s.Tags)
            .Tags(maxLength: 8)
            .MaxItems(3)
            .Setting("tint", "teal")
            .TextSetting("hint", "Press Enter");
        form.Field(s => s.CopiesTo).Each(copy => copy.Reformat(email => email.Trim()).Email()).UniqueItems();
        form.Field(s => s.Country).Width(50).Options("de", "es");
        form.Field(s => s.City).Width(50).OptionsFrom(new Cities(), s => s.Country);
        form.When(s => s.Country == null).Clear(s => s.City).Disable(s => s.City);
        form.Field(s => s.Favourite)
            .OptionsFrom(request => request.Content.Of<Specimen>().Query().Where(s => s.Active));
        form.Field(s => s.Newsletter).Toggle();
        form.When(s => s.Newsletter).Enable(s => s.Frequency).Require(s => s.Frequency, s => s.Email);
        form.Field(s => s.Frequency).Suffix("days").OneOf(1, 7, 30);
        form.When(s => s.Plan == "team").Field(s => s.Email).Label("Work email");
    }

    private static void Dates(FormBuilder<Survey> form)
    {
        form.Field(s => s.Arrival).Min(new DateOnly(2020, 1, 1)).Below(_ => form.Context.Today.AddYears(10));
        form.Field(s => s.Departure).Above(s => s.Arrival);
        form.Compute(s => s.Nights, s => s.Departure!.Value.DayNumber - s.Arrival!.Value.DayNumber);
        form.Field(s => s.CallAt).Min(new TimeOnly(9, 0)).Max(new TimeOnly(17, 30));
        form.Field(s => s.RemindAt).Min(new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero));
        form.Field(s => s.Rating).MultipleOf(0.1);
    }

    private static void Order(FormBuilder<Survey> form)
    {
        var mostLines = form.FromClient("mostLines", 3);
        var mostDiscount = form.FromServer("mostDiscount", (_, caller) => caller.IsSignedIn ? 50m : 10m);
        form.Field(s => s.Lines)
            .Must("tooManyLines", lines => lines.Count() <= form.Context.Get(mostLines))
            .WithMessage("Order at most {most} things.")
            .WithData("most", _ => form.Context.Get(mostLines));

        var line = form.Each(s => s.Lines);
        line.Field(l => l.Item).Must("repeated", item => form.Values.Lines.Count(other => other.Item == item) == 1);
        line.Field(l => l.Quantity).Above(0).Below(100);
        line.Field(l => l.Price).Min(0).Precision(2).MultipleOf(0.05m);
        line.When(l => l.Gift).Set(l => l.Price, 0).Show(l => l.Note);
        line.Compute(l => l.Amount, l => l.Quantity * l.Price);
        line.Compute(l => l.Share, l => l.Amount / form.Values.Lines.Sum(other => other.Amount));

        form.Compute(s => s.Total, s => s.Lines.Sum(l => l.Amount) * (1 - ((s.Discount ?? 0) / 100)));
        form.Field(s => s.Discount).Suffix("%").Min(0).Max(_ => form.Context.Get(mostDiscount));
        form.Field(s => s.Voucher).Must("voucher", code => code.Sum(letter => letter) % 7 == 0).OnServer();
        form.When(s => s.Total == 0).Hide(s => s.Voucher);
        form.When(s => s.Locked).At(s => s.Delivery).DisableAll();
    }

    private static void Technical(FormBuilder<Survey> form)
    {
        form.Field(s => s.Uuid).Format(TextFormat.Uuid);
        form.Field(s => s.Host).Format(TextFormat.Hostname);
        form.Field(s => s.Ipv4).Format(TextFormat.Ipv4);
        form.Field(s => s.Ipv6).Format(TextFormat.Ipv6);
        form.Field(s => s.Uri).Format(TextFormat.Uri);
        form.Field(s => s.Day).Format(TextFormat.Date);
        form.Field(s => s.Clock).Format(TextFormat.Time);
        form.Field(s => s.Stamp).Format(TextFormat.DateTime);
        form.Field(s => s.Duration).Format(TextFormat.Duration);
        form.Field(s => s.Bits).MultipleOf(8);
        form.Field(s => s.Magic).EqualTo("please").Pattern(@"^(?=.*[aeiou])(?!.*\s)\p{L}.{0,9}$");
    }

    private sealed class ReservedNames(params string[] names) : ServerCheck<string>("reserved", WhenUnreachable.Fail)
    {
        public override Task CheckAsync(string name, CheckContext context, CancellationToken cancellationToken)
        {
            if (names.Contains(name))
            {
                context.Fail("reserved", "{name} is reserved.", new { name });
            }
            else if (names.Any(name.Contains))
            {
                context.Warn("confusing", "It could be taken for a reserved name.");
            }

            return Task.CompletedTask;
        }
    }

    private sealed class Cities : OptionSource<string>
    {
        public override Task<OptionPage<string>> ListAsync(OptionQuery query, CancellationToken cancellationToken)
        {
            FieldOption<string>[] cities = query.Get((Survey s) => s.Country) switch
            {
                "de" => [new("ber", "Berlin"), new("cgn", "Köln"), new("bon", "Bonn") { Disabled = true }],
                "es" =>
                [
                    .. Enumerable
                        .Range(1, 45)
                        .Select(number => new FieldOption<string>($"es{number}", $"Pueblo {number}")),
                ],
                _ => [],
            };
            return Task.FromResult(query.PageOf(cities));
        }
    }
}
