using System.Diagnostics;
using System.Net;
using System.Text.Json.Nodes;

namespace CodeCity.Bench;

/// <summary>Opens the timeline of a running server, with the requests that the page makes.</summary>
internal sealed class TimelineSuite(string tool, string home)
{
    private const int Rounds = 3;

    private readonly string _cache = Shell.Quote(Path.Combine(home, "cache"));

    public void Run(string repository)
    {
        var name = Path.GetFileName(Path.TrimEndingDirectorySeparator(repository));
        var rounds = new List<double[]>();
        while (rounds.Count < Rounds)
        {
            var log = new Job(repository, "git log -M --name-status", $"rm -rf {_cache}").Seconds();
            var (playable, exact) = OpenAsync(repository).GetAwaiter().GetResult();
            rounds.Add([log, playable, exact, OpenAsync(repository).GetAwaiter().GetResult().Playable]);
        }

        double Median(int column) => rounds.Select(round => round[column]).Order().ElementAt(Rounds / 2);
        Report.Time($"{name}, timeline playable, no cache", Median(1), Median(0), 3);
        Report.Time($"{name}, timeline playable, cached", Median(3), Median(0), 0.3);
        Report.Time($"{name}, timeline exact throughout, no cache", Median(2), Median(0));
    }

    /// <summary>The seconds until all of it can be played, and until every state is exact.</summary>
    private async Task<(double Playable, double Exact)> OpenAsync(string repository)
    {
        var command = $"exec env CODECITY_CACHE={_cache} {Shell.Quote(tool)} serve --no-window --quiet --no-parse";
        using var server = Shell.Start(repository, command, piped: true);
        try
        {
            using var http = new HttpClient(
                new SocketsHttpHandler { UseProxy = false, AutomaticDecompression = DecompressionMethods.GZip });
            http.BaseAddress = new Uri($"{await server.StandardOutput.ReadLineAsync()}api/");
            async Task<JsonNode> GetAsync(string route) => JsonNode.Parse(await http.GetByteArrayAsync(route))!;

            await GetAsync("manifest");
            var started = Stopwatch.GetTimestamp();
            string? run = null;
            while (run is null)
            {
                run = (string?)(await GetAsync("internal/timeline"))["run"];
            }

            var sizes = await GetAsync($"internal/timeline/sizes?run={run}");
            var playable = Stopwatch.GetElapsedTime(started).TotalSeconds;
            while ((int)sizes["counted"]! < (int)sizes["total"]!)
            {
                sizes = await GetAsync($"internal/timeline/sizes?run={run}&known={sizes["counted"]}");
            }

            return (playable, Stopwatch.GetElapsedTime(started).TotalSeconds);
        }
        finally
        {
            Shell.Run(repository, $"kill {server.Id}");
            await server.WaitForExitAsync();
        }
    }
}
