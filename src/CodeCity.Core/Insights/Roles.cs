using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Insights;

/// <summary>Tells what a file is for, by the conventions in conventions.json.</summary>
internal static class Roles
{
    public static readonly WordLists Conventions = new("conventions.json");

    private static readonly HashSet<string> TestFolders = Conventions["testFolders"];
    private static readonly HashSet<string> ExampleFolders = Conventions["exampleFolders"];
    private static readonly HashSet<string> DocsFolders = Conventions["docsFolders"];
    private static readonly HashSet<string> DataFolders = Conventions["dataFolders"];
    private static readonly HashSet<string> PackageRoots = Conventions["packageRoots"];
    private static readonly HashSet<string> ConfigNames = Conventions["configNames"];
    private static readonly HashSet<string> DocsLanguages = Conventions["docsLanguages"];
    private static readonly HashSet<string> ConfigLanguages = Conventions["configLanguages"];
    private static readonly HashSet<string> DataLanguages = Conventions["dataLanguages"];
    private static readonly string[] TestFolderEndings = [.. Conventions["testFolderEndings"]];
    private static readonly string[] TestNameEndings = [.. Conventions["testNameEndings"]];
    private static readonly string[] TestNameBeginnings = [.. Conventions["testNameBeginnings"]];
    private static readonly string[] ExampleFolderBeginnings = [.. Conventions["exampleFolderBeginnings"]];

    /// <summary>Files come sorted, so most lie in the folder of the one before.</summary>
    [ThreadStatic]
    private static (string? Path, FileRole? Role) _lastFolder;

    public static FileRole Of(string path, string? language, bool isGenerated, bool isVendored)
    {
        var name = Folders.NameOf(path);
        var folder = path.AsSpan(0, path.Length - name.Length);
        if (_lastFolder.Path is null || !folder.SequenceEqual(_lastFolder.Path))
        {
            _lastFolder = (folder.ToString(), OfFolder(folder));
        }

        return isVendored ? FileRole.Vendored
            : isGenerated ? FileRole.Generated
            : _lastFolder.Role ?? OfName(name, language);
    }

    /// <summary>Parsing knows tests and config that their names do not give away.</summary>
    public static FileRole Of(ManifestFile file) =>
        (file.Role ?? Of(file.Path, file.Language, file.Generated is true, file.Vendored is true)) switch
        {
            FileRole.Source when file.Test is true => FileRole.Test,
            FileRole.Source when file.Config is true => FileRole.Config,
            var role => role,
        };

    /// <summary>Such as main.go, index.ts or common-main.c.</summary>
    public static bool IsNamedAsEntry(string path)
    {
        var stem = Path.GetFileNameWithoutExtension(Folders.NameOf(path));
        return Conventions["entryStems"].Has(stem) || stem.EndsWith("-main") || stem.EndsWith("_main");
    }

    public static bool IsCode(string? language) => OfLanguage(language) == FileRole.Source;

    public static bool IsOwn(FileRole? role) => role is not (FileRole.Generated or FileRole.Vendored);

    /// <summary>The outermost folder with a meaning decides.</summary>
    private static FileRole? OfFolder(ReadOnlySpan<char> folder)
    {
        for (var isAtRoot = true; folder.IndexOf('/') is >= 0 and var end; isAtRoot = false)
        {
            var name = folder[..end];
            folder = folder[(end + 1)..];
            if (TestFolders.Has(name) || EndsWithAny(name, TestFolderEndings)
                || (isAtRoot && Conventions["testFoldersAtRoot"].Has(name)))
            {
                return FileRole.Test;
            }

            FileRole? role = ExampleFolders.Has(name) || BeginsWithAny(name, ExampleFolderBeginnings) ? FileRole.Example
                : DocsFolders.Has(name) ? FileRole.Docs
                : DataFolders.Has(name) ? FileRole.Data
                : isAtRoot && name is ['.', ..] ? FileRole.Config
                : null;
            // Below src/main/java the folders spell a package, such as com.example.demo.
            if (role is not null || (!isAtRoot && PackageRoots.Has(name)))
            {
                return role;
            }
        }

        return null;
    }

    private static FileRole OfName(ReadOnlySpan<char> name, string? language)
    {
        if (name is ['.', ..] || ConfigNames.Has(name))
        {
            return FileRole.Config;
        }

        var role = OfLanguage(language);
        var stem = Path.GetFileNameWithoutExtension(name);
        return role != FileRole.Source ? role
            : BeginsWithAny(stem, TestNameBeginnings) || EndsWithAny(stem, TestNameEndings) ? FileRole.Test
            : stem.EndsWith(".config") && !stem.StartsWith("app.") ? FileRole.Config
            : role;
    }

    private static FileRole OfLanguage(string? language) =>
        language is null || DataLanguages.Contains(language) ? FileRole.Data
        : DocsLanguages.Contains(language) ? FileRole.Docs
        : ConfigLanguages.Contains(language) ? FileRole.Config
        : FileRole.Source;

    private static bool EndsWithAny(ReadOnlySpan<char> name, string[] endings)
    {
        foreach (var ending in endings)
        {
            if (name.EndsWith(ending))
            {
                return true;
            }
        }

        return false;
    }

    private static bool BeginsWithAny(ReadOnlySpan<char> name, string[] beginnings)
    {
        foreach (var beginning in beginnings)
        {
            if (name.StartsWith(beginning))
            {
                return true;
            }
        }

        return false;
    }
}
