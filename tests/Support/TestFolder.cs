using System.Diagnostics;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace CodeCity.Tests;

/// <summary>A temporary folder, in which real git builds real repositories with fixed dates.</summary>
public sealed class TestFolder : IDisposable
{
    private readonly bool _isOwner;
    private int _day;

    public TestFolder()
    {
        Path = Directory.CreateTempSubdirectory("codecity-test-").FullName;
        _isOwner = true;
    }

    private TestFolder(string path) => Path = Directory.CreateDirectory(path).FullName;

    public string Path { get; }

    public string Url => new Uri(Path).AbsoluteUri;

    public string Head => Git("rev-parse", "HEAD");

    public static TestFolder Repository(params string[] initFlags) => new TestFolder().Init(initFlags);

    /// <summary>The author date of a repository's commits: the first is day 1.</summary>
    public static DateTime Day(int day) => new DateTime(2020, 1, 1, 12, 0, 0, DateTimeKind.Utc).AddDays(day - 1);

    /// <summary>Twenty lines like no other topic's, so that renames are found where they are meant.</summary>
    public static string Text(string topic, string lastLine = "") =>
        string.Concat(Enumerable.Range(0, 20).Select(line =>
            Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{line} {topic}"))) + "\n")) + lastLine;

    public string PathOf(string name) => System.IO.Path.Combine(Path, name);

    public TestFolder Folder(string name) => new(PathOf(name));

    public TestFolder Init(params string[] flags)
    {
        Git(["init", "--initial-branch=main", .. flags]);
        return this;
    }

    public TestFolder Write(string name, string? text = null) =>
        Write(name, Encoding.UTF8.GetBytes(text ?? Text(name)));

    public TestFolder Write(string name, byte[] bytes)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(PathOf(name))!);
        File.WriteAllBytes(PathOf(name), bytes);
        return this;
    }

    public TestFolder WriteScript(string name, string commands)
    {
        Write(name, $"#!/bin/sh\n{commands}\n").Shell($"chmod +x '{name}'");
        return this;
    }

    public TestFolder Edit(string name)
    {
        File.AppendAllText(PathOf(name), $"edit {_day}\n");
        return this;
    }

    public TestFolder Delete(string name)
    {
        File.Delete(PathOf(name));
        return this;
    }

    public TestFolder Move(string from, string to)
    {
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(PathOf(to))!);
        Git("mv", from, to);
        return this;
    }

    public TestFolder Switch(params string[] arguments)
    {
        Git(["switch", .. arguments]);
        return this;
    }

    public TestFolder Commit(string author = "Author One", string? date = null, string subject = "Change")
    {
        var identity = author.Contains('<') ? author : $"{author} <{author.Replace(' ', '.')}@example.com>";
        _day++;
        Git("add", "--all");
        Git("commit", "--allow-empty", "-m", subject, "--author", identity, "--date", date ?? Today);
        return this;
    }

    public TestFolder Merge(params string[] arguments)
    {
        _day++;
        Git(["merge", "--no-ff", "--no-edit", .. arguments]);
        return this;
    }

    public TestFolder CloneTo(TestFolder target, params string[] flags)
    {
        Git("config", "uploadpack.allowFilter", "true");
        Git("config", "uploadpack.allowAnySHA1InWant", "true");
        Git(["clone", .. flags, Url, target.Path]);
        return target;
    }

    public string Git(params string[] arguments) => Run("git", arguments, null);

    public string GitWithInput(byte[] input, params string[] arguments) => Run("git", arguments, input);

    public string Shell(string script) => Run("/bin/sh", ["-c", script], null);

    /// <summary>Every entry with its size and time, to show that nothing was written.</summary>
    public string[] Snapshot() =>
    [
        .. new DirectoryInfo(Path).EnumerateFileSystemInfos("*", SearchOption.AllDirectories)
            .Select(entry => $"{entry.FullName} {(entry as FileInfo)?.Length} {entry.LastWriteTimeUtc.Ticks}").Order(),
    ];

    public void Dispose()
    {
        if (!_isOwner)
        {
            return;
        }

        if (!OperatingSystem.IsWindows())
        {
            // .NET cannot name a file whose name is not UTF-8, nor enter a folder of mode 000.
            Shell("chmod -R u+rwX . && rm -rf \"$PWD\"");
            return;
        }

        foreach (var file in Directory.EnumerateFiles(Path, "*", SearchOption.AllDirectories))
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(Path, recursive: true);
    }

    private string Today => Day(Math.Max(_day, 1)).ToString("O", CultureInfo.InvariantCulture)[..19] + "Z";

    private string Run(string program, string[] arguments, byte[]? input)
    {
        var start = new ProcessStartInfo(program, arguments) { WorkingDirectory = Path };
        Processes.Isolate(start);
        var settings = "'protocol.file.allow=always' 'gc.auto=0' 'maintenance.auto=false' 'user.name=Committer' "
            + "'user.email=committer@example.com'";
        start.Environment["GIT_CONFIG_PARAMETERS"] = settings;
        start.Environment["GIT_CONFIG_GLOBAL"] = PathOf("no-such-file");
        start.Environment["GIT_AUTHOR_DATE"] = start.Environment["GIT_COMMITTER_DATE"] = Today;
        var result = Processes.Run(start, input);
        return result.ExitCode == 0
            ? result.Output.TrimEnd('\n')
            : throw new InvalidOperationException($"{program} {string.Join(' ', arguments)}: {result.Errors}");
    }
}
