namespace CodeCity.Bench;

/// <summary>The repositories to scan. Generated ones are seeded, and are kept for the next run.</summary>
internal sealed class Inputs(string home)
{
    public const string Git = "git -c user.name=Bench -c user.email=bench@example.test -c gc.auto=0";

    /// <summary>
    /// Git compares the content of a file that is as new as the index. A checkout in use is past that.
    /// </summary>
    private const string Settle = "sleep 3 && git update-index -q --really-refresh --force-write-index";

    public string WithFiles(int count) => Generated($"{count}-files", writer => writer.WriteFiles(count));

    public string WithCommits(int count) => Generated($"{count}-commits", writer => writer.WriteHistory(count));

    /// <summary>A clone, since the benchmark adds commits.</summary>
    public string CopyOf(string repository)
    {
        Directory.CreateDirectory(home);
        Shell.Run(home, $"rm -rf copy && {Git} clone -q {Shell.Quote(repository)} copy && cd copy && {Settle}");
        return Path.Combine(home, "copy");
    }

    private string Generated(string name, Action<ImportWriter> write)
    {
        if (Directory.Exists(Path.Combine(home, name)))
        {
            return Path.Combine(home, name);
        }

        Console.Error.WriteLine($"Generating {name}");
        Directory.CreateDirectory(home);
        Shell.Run(home, "rm -rf unfinished && git init -q -b main unfinished");
        using (var import = Shell.Start(home, "git -C unfinished fast-import --quiet", piped: true))
        {
            using (var input = new BufferedStream(import.StandardInput.BaseStream))
            {
                write(new ImportWriter(input));
            }

            Shell.Finish(import);
        }

        Shell.Run(home, $"(cd unfinished && git reset -q --hard && {Settle}) && mv unfinished {name}");
        return Path.Combine(home, name);
    }
}
