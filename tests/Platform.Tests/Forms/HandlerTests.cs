namespace Platform.Tests.Forms;

public sealed class HandlerTests : IAsyncLifetime
{
    private const string Form = "desk.booking";

    private TestHost _host = null!;

    public async ValueTask InitializeAsync() =>
        _host = await Databases.StartAsync(options => options.AddFeature<Desk>());

    public ValueTask DisposeAsync() => _host.DisposeAsync();

    [Fact]
    public async Task A_form_is_closed_unless_it_says_otherwise_and_submitting_gives_no_right_to_read()
    {
        var submitter = await _host.KeyWithAsync("""[{ type: "desk.booking", operations: [CREATE] }]""");
        var data = Answers.Json("{'name':'Ada'}");

        await _host.SubmitAsync(Form, data).Fails("UNAUTHENTICATED");
        await _host.AnonymousAsync("""{ form(name: "desk.booking") }""").Fails("UNAUTHENTICATED");
        await _host
            .AnonymousAsync("""{ validateForm(name: "desk.booking", data: {}) { code } }""")
            .Fails("UNAUTHENTICATED");
        await _host.SubmitAsync(Form, data, apiKey: await _host.KeyForAsync("viewer")).Fails("FORBIDDEN");
        await _host.SubmitAsync(Form, data, apiKey: submitter).Id();
        await _host.SendAsAsync(submitter, "{ deskBookings { totalCount } }").Fails("FORBIDDEN");
    }

    [Fact]
    public async Task What_a_handler_writes_is_stored_with_the_submission_once()
    {
        var id = await SubmitAsync("{'name':'Ada'}").Id();
        await SubmitAsync("{'name':'Ada'}").Id();

        await _host.SendAsync("{ deskNotes { nodes { text } } }").Is($"{{'nodes':[{{'text':'Ada {id}'}}]}}");
    }

    [Fact]
    public async Task A_handler_refuses_at_a_field_or_as_a_whole_and_its_writes_are_undone()
    {
        var before = await _host.StoredStateAsync();

        var error = await SubmitAsync("{'name':'Ada','seats':[1,13]}").Fails("VALIDATION");

        error["extensions"]!
            ["fields"]
            .Is(
                "[{'path':'seats.1','code':'taken','message':'Seats: that one is taken.'},{'path':'','code':'full','message':'We are full.'}]"
            );
        Assert.Equal(before, await _host.StoredStateAsync());
    }

    [Fact]
    public async Task A_handler_runs_for_a_submission_made_in_code_and_never_for_an_invalid_one()
    {
        await SubmitAsync("{}").FailsAt("name:required");

        await _host.Content.Of<Desk.Booking>().CreateAsync(new Desk.Booking("Bo", []));

        Assert.Equal(1, await _host.Content.Of<Desk.Note>().Query().CountAsync());
    }

    private Task<JsonObject> SubmitAsync(string data) =>
        _host.SubmitAsync(Form, Answers.Json(data), """key: "k" """, _host.AdministratorKey);

    private sealed class Desk : Feature
    {
        [Form(Form)]
        public sealed record Booking(string Name, int[] Seats);

        [Document("desk.note")]
        public sealed record Note(string Text);

        public sealed class Handler : IFormHandler<Booking>
        {
            public async Task HandleAsync(ISubmission<Booking> submission, CancellationToken cancellationToken)
            {
                var note = new Note($"{submission.Value.Name} {submission.Id}");
                await submission.Content.AsSystem().Of<Note>().CreateAsync(note, null, cancellationToken);
                if (Array.IndexOf(submission.Value.Seats, 13) is var index and >= 0)
                {
                    submission.Refuse(booking => booking.Seats[index], "taken", "{label}: that one is taken.");
                    submission.Refuse("full", "We are full.");
                }
            }
        }
    }
}
