using System.Runtime.CompilerServices;
using System.Text;
using LibGit2Sharp;

namespace CodeCity.Tests;

internal static class Scanning
{
    public static Manifest Scan(this TestFolder folder, Source source = Source.Executable, ScanOptions? options = null)
    {
        options ??= new ScanOptions();
        using var target = ScanTarget.Parse(folder.Path);
        return CodeCity.Scan.Run(target, source == Source.Library ? options with { GitExecutable = null } : options)
            .Manifest;
    }

    public static string Json(this Manifest manifest) => Encoding.UTF8.GetString(ManifestJson.ToBytes(manifest));

    public static string[] Paths(this Manifest manifest) => [.. manifest.Files.Select(file => file.Path)];

    public static ManifestFile File(this Manifest manifest, string path) =>
        Assert.Single(manifest.Files, file => file.Path == path);

    /// <summary>As `name:commits`, in the manifest's order.</summary>
    public static string AuthorsOf(this Manifest manifest, string path) => string.Join(
        ' ', manifest.File(path).Authors!.Select(share => $"{manifest.Authors[share.Author].Name}:{share.Commits}"));

    public static void AssertHistory(this Manifest manifest, string path, int commits, int firstDay, int lastDay)
    {
        var file = manifest.File(path);
        Assert.Equal(
            (commits, TestFolder.Day(firstDay), TestFolder.Day(lastDay)), (file.Commits, file.Created, file.Modified));
    }

    /// <summary>Scans in this process must not see the git settings of whoever runs the tests.</summary>
    [ModuleInitializer]
    internal static void ForgetPersonalSettings()
    {
        var nowhere = Path.Combine(AppContext.BaseDirectory, "no-settings");
        Environment.SetEnvironmentVariable("GIT_CONFIG_NOSYSTEM", "1");
        Environment.SetEnvironmentVariable("GIT_CONFIG_GLOBAL", nowhere);
        Environment.SetEnvironmentVariable("XDG_CONFIG_HOME", nowhere);
        foreach (var level in new[] { ConfigurationLevel.Global, ConfigurationLevel.Xdg, ConfigurationLevel.System })
        {
            GlobalSettings.SetConfigSearchPaths(level, nowhere);
        }
    }
}
