using System.Diagnostics;
using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public enum Source
{
    Executable,
    Library,
}

public sealed class BothSources : TheoryData<Source>
{
    public BothSources() => AddRange(Source.Executable, Source.Library);
}

/// <summary>The real executable, run as a user with a home folder of their own.</summary>
public sealed class Tool : IDisposable
{
    public Tool(Source source = Source.Executable)
    {
        Variables["HOME"] = Variables["USERPROFILE"] = Home.Path;
        Variables["TMPDIR"] = Variables["TEMP"] = Variables["TMP"] = Home.Folder("temp").Path;
        Variables["CODECITY_CACHE"] = Home.PathOf("cache");
        Variables["CODECITY_CONFIG_DIR"] = Home.PathOf("config");
        if (source == Source.Library)
        {
            Variables["PATH"] = Home.Folder("bin").Path;
        }
    }

    public static string ProjectRoot { get; } = Path.GetFullPath(Path.Combine(AppContext.BaseDirectory, "../../../.."));

    public static string Executable { get; } = Path.Combine(
        AppContext.BaseDirectory.Replace(
            typeof(Tool).Assembly.GetName().Name!, "CodeCity.Cli", StringComparison.Ordinal),
        OperatingSystem.IsWindows() ? "codecity.exe" : "codecity");

    public TestFolder Home { get; } = new();

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>What the command line starts with.</summary>
    public string[] Command { get; set; } = [Executable];

    /// <summary>Root may read everything, so under root the tool gives up that right.</summary>
    public Tool HeedingPermissions()
    {
        if (Environment.IsPrivilegedProcess)
        {
            Command = ["setpriv", "--bounding-set=-dac_override,-dac_read_search", "--inh-caps=-all", Executable];
        }

        return this;
    }

    /// <summary>Puts a script on PATH, ahead of any real program of that name.</summary>
    public Tool WithProgram(string name, string commands)
    {
        var bin = Home.Folder("bin").WriteScript(name, commands).Path;
        Variables.TryAdd("PATH", bin + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH"));
        return this;
    }

    public ProcessStartInfo Describe(params string[] arguments)
    {
        var start = new ProcessStartInfo(Command[0], [.. Command[1..], .. arguments]) { WorkingDirectory = Home.Path };
        Processes.Isolate(start);
        foreach (var (name, value) in Variables)
        {
            start.Environment[name] = value;
        }

        return start;
    }

    public Outcome Run(params string[] arguments) => Processes.Run(Describe(arguments));

    public string ScanText(string path, params string[] flags)
    {
        var outcome = Run(["scan", path, .. flags]);
        Assert.True(outcome.ExitCode == 0, outcome.Errors);
        return outcome.Output;
    }

    public JsonNode Scan(string path, params string[] flags) => JsonNode.Parse(ScanText(path, flags))!;

    public RunningServer Serve(string path, params string[] flags) => new(Describe([path, "--no-window", .. flags]));

    public void Dispose() => Home.Dispose();
}

public static class JsonManifest
{
    public static string[] Paths(this JsonNode manifest) => manifest.Column("files", "path");

    public static string[] Column(this JsonNode manifest, string list, string field) =>
        [.. manifest[list]!.AsArray().Select(item => item![field]?.ToString() ?? "")];
}
