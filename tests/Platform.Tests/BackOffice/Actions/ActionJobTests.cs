namespace Platform.Tests.BackOffice;

public class ActionJobTests
{
    [Fact]
    public async Task A_long_selection_is_a_job_with_progress_that_can_be_cancelled()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Depot>());
        var dock = host.Services.GetRequiredService<Depot.Dock>();
        var ids = await host.CratesAsync([.. Enumerable.Repeat("a", 22), "slow", "b", "c"]);

        var started = await host.BulkAsync("weigh", ids).Value();
        await dock.Reached.Task.WaitAsync(Hosts.Patience);
        var halfway = await host.RunAsync(started);
        await host.SendAsync($"mutation {{ cancelActionRun(id: \"{started.Text("id")}\") {{ id }} }}").Data();
        await host.RunDueJobsAsync();

        Assert.Equal(("RUNNING", "22", "25"), (halfway.Text("status"), halfway.Text("done"), halfway.Text("total")));
        Assert.EndsWith("DONE RUNNING WAITING WAITING", halfway.Statuses());
        Assert.Matches("^CANCELLED: (DONE ){22}UNKNOWN SKIPPED SKIPPED$", (await host.RunAsync(started)).Statuses());
        Assert.Equal(new string('1', 22) + "000", await host.WeightsAsync(ids));
        await host.SendAsync("{ actionRuns { label entries(status: [SKIPPED], skip: 1) { title } } }")
            .Is("[{'label':'Weigh','entries':[{'title':'c'}]}]");
    }

    [Fact]
    public async Task A_job_carries_on_after_a_restart_with_its_input_and_does_no_entry_twice()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Depot>());
        var ids = await host.CratesAsync("a", "slow", "b");
        var started = await host.BulkAsync("weighLater", ids, more: "input: { times: 4 }").Value();
        await host.Services.GetRequiredService<Depot.Dock>().Reached.Task.WaitAsync(Hosts.Patience);

        await host.RestartAsync();
        await host.RunDueJobsAsync();

        Assert.Equal("FAILED: DONE UNKNOWN DONE", (await host.RunAsync(started)).Statuses());
        Assert.Equal(["b"], host.Services.GetRequiredService<Depot.Dock>().Calls);
        Assert.Equal("404", await host.WeightsAsync(ids));
    }

    [Fact]
    public async Task A_caller_can_have_only_so_many_jobs_open()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Depot>());
        var ids = await host.CratesAsync("slow");
        for (var count = 0; count < 20; count++)
        {
            await host.BulkAsync("weighLater", ids).Data();
        }

        await host.BulkAsync("weighLater", ids).Fails("LIMIT", "20 actions");
        await host.BulkAsync("weighLater", ids, await host.KeyForAsync("editor")).Data();
    }

    [Fact]
    public async Task Cancelling_rolls_back_an_entry_that_is_in_a_transaction()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Depot>());
        var started = await host.BulkAsync("weighWholeLater", await host.CratesAsync("a", "slow", "b")).Value();
        await host.Services.GetRequiredService<Depot.Dock>().Reached.Task.WaitAsync(Hosts.Patience);

        await host.SendAsync($"mutation {{ cancelActionRun(id: \"{started.Text("id")}\") {{ id }} }}").Data();
        await host.RunDueJobsAsync();

        Assert.Equal("CANCELLED: DONE SKIPPED SKIPPED", (await host.RunAsync(started)).Statuses());
    }

    [Fact]
    public async Task A_job_stops_once_its_caller_has_lost_the_right()
    {
        await using var host = await Databases.StartAsync(options => options.AddFeature<Depot>());
        var dock = host.Services.GetRequiredService<Depot.Dock>();
        var ids = await host.CratesAsync([.. Enumerable.Repeat("a", 19), "slow", "b"]);
        var key = await host.KeyForAsync("editor");
        var started = await host.BulkAsync("weigh", ids, key).Value();
        await dock.Reached.Task.WaitAsync(Hosts.Patience);

        await host.SendAsync("mutation { saveRole(name: \"editor\", title: \"Editor\", permissions: []) { name } }")
            .Data();
        dock.Released.SetResult();
        await host.RunDueJobsAsync();

        var run = await host.RunAsync(started, key);
        Assert.Matches("^FAILED: (DONE ){20}SKIPPED$", run.Statuses());
        Assert.Contains("taken away", run.Text("message"));
    }

    [Fact]
    public async Task A_run_whose_process_died_says_so_and_is_forgotten_in_time()
    {
        var clock = Hosts.NewClock();
        await using var host = await Databases.StartAsync(options => options.AddFeature<Depot>().Use(clock));
        var started = await host.BulkAsync("weigh", await host.CratesAsync("a", "b", "c")).Value();

        // As a crash during the second entry would have left it.
        await host.SqlAsync(
            "UPDATE action_runs SET status = 0; UPDATE action_steps SET status = 3 - ordinal WHERE ordinal > 0"
        );
        Assert.Equal("RUNNING: DONE RUNNING WAITING", (await host.RunAsync(started)).Statuses());
        clock.Advance(TimeSpan.FromMinutes(11));
        Assert.Equal("FAILED: DONE UNKNOWN SKIPPED", (await host.RunAsync(started)).Statuses());

        clock.Advance(TimeSpan.FromHours(1));
        await host.BulkAsync("weigh", []).Data();
        Assert.Null(await host.RunAsync(started));
        Assert.Equal(["0"], await host.SqlAsync("SELECT COUNT(*) FROM action_steps"));
    }
}
