using System.ComponentModel;
using System.Diagnostics;
using CodeCity.Storage;

namespace CodeCity.Cli.Launch;

/// <summary>Opens an address in the default browser. Where there is none, serving goes on.</summary>
internal sealed class Browser : IDisposable
{
    /// <summary>The opener gets no input and no output, so a text browser cannot take over the terminal.</summary>
    private const string Detached = """exec "$@" </dev/null >/dev/null 2>&1""";

    private static readonly TimeSpan TimeToFail = TimeSpan.FromSeconds(2);

    private DirectoryInfo? _redirectFolder;

    private static bool IsWsl =>
        Environment.GetEnvironmentVariable("WSL_DISTRO_NAME") is not null
        || Environment.GetEnvironmentVariable("WSL_INTEROP") is not null;

    /// <param name="isSecret">
    /// Other users can read a command line, so the address then travels in a private file.
    /// </param>
    /// <param name="scanned">The folder in which that file must not lie.</param>
    public static Browser Open(string address, bool isSecret, string scanned, Action failed)
    {
        var browser = new Browser();
        var target = isSecret && !OperatingSystem.IsWindows() && !IsWsl
            ? browser.WriteRedirect(address, scanned)
            : address;
        _ = Task.Run(() => TryAllAsync(target, failed));
        return browser;
    }

    /// <summary>For a command that then ends. An opener that is still running by then is the browser itself.</summary>
    public static void OpenFile(string fullPath, Action failed) =>
        TryAllAsync(new Uri(fullPath).AbsoluteUri, failed).Wait(TimeToFail);

    public void Dispose() => _redirectFolder?.Delete(recursive: true);

    private static async Task TryAllAsync(string target, Action failed)
    {
        foreach (var opener in Openers(target))
        {
            if (await TryAsync(opener))
            {
                return;
            }
        }

        failed();
    }

    private static IEnumerable<ProcessStartInfo> Openers(string target)
    {
        if (OperatingSystem.IsWindows())
        {
            return [new ProcessStartInfo(target) { UseShellExecute = true }];
        }

        string[][] ofWindows =
            [["wslview"], ["rundll32.exe", "url.dll,FileProtocolHandler"], ["cmd.exe", "/c", "start"]];
        string[][] commands =
            OperatingSystem.IsMacOS() ? [["open"]]
            : IsWsl ? [.. ofWindows, ["xdg-open"]]
            : [["xdg-open"]];
        string[][] chosen = Environment.GetEnvironmentVariable("BROWSER") is [_, ..] browser ? [[browser]] : [];
        return
            from command in chosen.Concat(commands)
            let program = Executables.Find(command[0])
            where program is not null
            select new ProcessStartInfo("/bin/sh", ["-c", Detached, "sh", program, .. command[1..], target]);
    }

    private static async Task<bool> TryAsync(ProcessStartInfo opener)
    {
        try
        {
            using var process = Process.Start(opener);
            if (process is null || opener.UseShellExecute)
            {
                return true;
            }

            await process.WaitForExitAsync();
            return process.ExitCode == 0;
        }
        catch (Win32Exception)
        {
            return false;
        }
    }

    private string WriteRedirect(string address, string scanned)
    {
        _redirectFolder = new DirectoryInfo(UserDirectories.CreateTemporaryOutside(scanned));
        var path = Path.Combine(_redirectFolder.FullName, "open.html");
        File.WriteAllText(path, $"""<!doctype html><meta http-equiv="refresh" content="0;url={address}">""");
        return new Uri(path).AbsoluteUri;
    }
}
