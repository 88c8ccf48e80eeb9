using System.IO.Hashing;
using System.Text;
using CodeCity.Files;

namespace CodeCity.Storage;

internal static class UserDirectories
{
    public static string Cache => FromEnvironment("CODECITY_CACHE") ?? Path.Combine(
        OperatingSystem.IsWindows() ? Special(Environment.SpecialFolder.LocalApplicationData)
        : OperatingSystem.IsMacOS() ? Path.Combine(Home, "Library", "Caches")
        : FromEnvironment("XDG_CACHE_HOME") ?? Path.Combine(Home, ".cache"),
        "codecity");

    public static string Config => FromEnvironment("CODECITY_CONFIG_DIR") ?? Path.Combine(
        OperatingSystem.IsWindows() ? Special(Environment.SpecialFolder.ApplicationData)
        : OperatingSystem.IsMacOS() ? Path.Combine(Home, "Library", "Application Support")
        : XdgConfig,
        "codecity");

    public static string XdgConfig => FromEnvironment("XDG_CONFIG_HOME") ?? Path.Combine(Home, ".config");

    public static string Home => Special(Environment.SpecialFolder.UserProfile);

    /// <summary>
    /// A file name that stands for a path or an address. Saved views are found by it: keep it stable.
    /// </summary>
    public static string NameFor(string key) => Convert.ToHexStringLower(XxHash128.Hash(Encoding.UTF8.GetBytes(key)));

    /// <summary>Creates a folder that other users cannot read, since it will hold facts about private code.</summary>
    public static void CreatePrivate(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(path);
        }
        else
        {
            Directory.CreateDirectory(path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }

    /// <summary>
    /// A new private folder. The temporary folder may be missing, read-only, or part of what is scanned, as under a
    /// home folder.
    /// </summary>
    /// <param name="scanned">Ends in a slash. Null if no folder is to be kept clear.</param>
    public static string CreateTemporaryOutside(string? scanned)
    {
        string[] places = [Path.GetTempPath(), "/tmp", "/var/tmp", Cache, Home];
        foreach (var place in places.Where(Directory.Exists).Select(Disk.FolderPath)
            .OrderBy(place => scanned is [_, ..] && place.StartsWith(scanned, StringComparison.Ordinal)))
        {
            try
            {
                var path = $"{place}codecity-{Guid.NewGuid():N}";
                CreatePrivate(path);
                return path;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // The next place may do.
            }
        }

        throw new IOException("A temporary folder is needed, and none can be written. Set TMPDIR to one that can.");
    }

    private static string Special(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);

    private static string? FromEnvironment(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? Path.GetFullPath(value) : null;
}
