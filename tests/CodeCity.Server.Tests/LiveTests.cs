using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class LiveTests : IDisposable
{
    private readonly Tool _tool = new();
    private readonly TestFolder _repo = TestFolder.Repository();

    public void Dispose()
    {
        _tool.Dispose();
        _repo.Dispose();
    }

    [Fact]
    public async Task After_random_edits_the_manifest_is_a_fresh_scan()
    {
        Processes.NeedsUnix();
        var edits = new RandomEdits(_repo, seed: 7);
        using var server = _tool.Serve(_repo.Path);
        // The first edits race with the first scan. A short round has few listings that could hide a lost event.
        foreach (var count in (int[])[30, 2, 20, 3, 1, 20])
        {
            var editing = Task.Run(() => edits.Make(count), TestContext.Current.CancellationToken);
            while (!editing.IsCompleted)
            {
                (await server.Http.GetAsync("/api/manifest")).EnsureSuccessStatusCode().Dispose();
            }

            await editing;
            var served = await server.Http.GetStringAsync("/api/manifest");
            Assert.Equal(_tool.ScanText(_repo.Path), served);
        }
    }

    [Fact]
    public async Task A_burst_that_overflows_the_kernels_queue_ends_in_the_right_city()
    {
        Processes.NeedsUnix();
        using var server = _tool.Serve(_repo.Write("src/first.txt").Commit().Path);
        await server.Http.GetStringAsync("/api/manifest");
        // Three events each, while nobody reads them: the queue holds 16,384.
        server.Signal("STOP");
        _repo.Shell("cd src && for n in $(seq 10000); do echo $n >$n; done; echo >>first.txt; mkdir ../late");
        server.Signal("CONT");
        await server.Http.GetStringAsync("/api/manifest");
        _repo.Write("late/last.txt");
        var served = await server.Http.GetStringAsync("/api/manifest");
        Assert.Equal(_tool.ScanText(_repo.Path), served);
    }

    [Theory]
    [InlineData(null, "0", "polling")]
    [InlineData("--no-watch", "0", null)]
    [InlineData("--at=HEAD", "", null)]
    public async Task The_page_is_told_how_the_files_are_followed(string? flag, string maxWatches, string? live)
    {
        _tool.Variables["CODECITY_MAX_WATCHES"] = maxWatches;
        using var server = _tool.Serve(_repo.Write("a.txt").Commit().Path, flag is null ? [] : [flag]);
        await server.Http.GetStringAsync("/api/manifest");
        using var events = new StreamReader(await server.Http.GetStreamAsync("/api/internal/events"));
        var data = events.ReadLine() + events.ReadLine() + events.ReadLine();
        var state = JsonNode.Parse(data[data.IndexOf('{')..])!;
        Assert.Equal((live, live is not null), ((string?)state["live"], state["pollingBecause"] is not null));
        if (live is not null)
        {
            server.WaitForMessage("Polling for changes");
        }
    }
}
