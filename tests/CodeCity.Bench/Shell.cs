using System.Diagnostics;

namespace CodeCity.Bench;

/// <summary>Runs command lines in `sh`, so that the tool and its baselines start and write in the same way.</summary>
internal static class Shell
{
    public static string Quote(string word) => $"'{word.Replace("'", @"'\''", StringComparison.Ordinal)}'";

    public static Process Start(string folder, string command, bool piped = false)
    {
        var start = new ProcessStartInfo("sh", ["-c", command])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = piped,
            RedirectStandardOutput = piped,
        };
        start.Environment["GIT_CONFIG_GLOBAL"] = "/dev/null";
        start.Environment["GIT_CONFIG_NOSYSTEM"] = "1";
        return Process.Start(start)!;
    }

    public static void Finish(Process process)
    {
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"Code {process.ExitCode} from: {process.StartInfo.ArgumentList[1]}");
        }
    }

    public static void Run(string folder, string command)
    {
        using var process = Start(folder, command);
        Finish(process);
    }

    public static string Read(string folder, string command)
    {
        using var process = Start(folder, command, piped: true);
        var output = process.StandardOutput.ReadToEnd();
        Finish(process);
        return output.Trim();
    }
}
