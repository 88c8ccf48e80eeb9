using System.Diagnostics;
using System.Text;

namespace CodeCity.Tests;

public sealed record Outcome(int ExitCode, string Output, string Errors);

public static class Processes
{
    /// <summary>Only a hang takes this long.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromMinutes(2);

    /// <summary>Keeps the settings of whoever runs the tests away from a process.</summary>
    public static void Isolate(ProcessStartInfo start)
    {
        string[] personal = ["GIT_", "XDG_", "WSL_", "CODECITY_", "BROWSER"];
        foreach (var name in start.Environment.Keys.ToArray())
        {
            if (personal.Any(prefix => name.StartsWith(prefix, StringComparison.Ordinal)))
            {
                start.Environment.Remove(name);
            }
        }

        start.Environment["GIT_CONFIG_NOSYSTEM"] = "1";
        start.Environment["GIT_TERMINAL_PROMPT"] = "0";
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
    }

    public static Outcome Run(ProcessStartInfo start, byte[]? input = null)
    {
        using var process = Process.Start(start)!;
        var output = ReadToEnd(process.StandardOutput);
        var errors = ReadToEnd(process.StandardError);
        process.StandardInput.BaseStream.Write(input);
        process.StandardInput.Close();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            throw new TimeoutException($"{start.FileName} hangs.");
        }

        return new Outcome(process.ExitCode, output.Result, errors.Result);
    }

    public static Task<string> ReadToEnd(StreamReader reader) =>
        Task.Factory.StartNew(reader.ReadToEnd, default, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    /// <summary>Waits for something that gives no signal of its own, such as a file that a script writes.</summary>
    public static void WaitUntil(Func<bool> condition) => Assert.True(SpinWait.SpinUntil(condition, Patience));

    public static void NeedsUnix() => Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs Unix files or a shell.");
}
