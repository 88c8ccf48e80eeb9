using System.Globalization;
using System.Text.RegularExpressions;
using CodeCity.Configs;
using CodeCity.Files;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity.Cli.Commands;

/// <summary>The path of an export, in which `{name}`, `{date}` and `{commit}` are still to be filled in.</summary>
internal sealed partial class ExportName
{
    private const string Usual = "{name}-city.html";
    private const int LongestName = 60;

    private readonly string _template;
    private readonly string _name;

    /// <summary>The scanned folder, if a config gave the name, which then counts from there.</summary>
    private readonly string? _base;
    private readonly string _date = DateTime.Now.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture);

    /// <summary>Refuses a hopeless name now, and not after a long scan.</summary>
    /// <param name="configured">The config's name for it, which a typed one replaces.</param>
    public ExportName(string? typed, string? configured, ScanTarget target)
    {
        (_template, _name, IsTyped) = (typed ?? configured ?? Usual, Harmless(target.Name), typed is not null);
        _base = IsTyped || configured is null ? null : target.Root;
        if (Placeholder().Matches(Path.GetFileName(_template))
            .FirstOrDefault(match => match.Value is not ("{name}" or "{date}" or "{commit}")) is { } unknown)
        {
            throw new CodeCityException($"{(IsTyped ? "An output name" : "The config's output")} takes {{name}}, "
                + $"{{date}} and {{commit}}, not {Wording.Quote(unknown.Value)}.");
        }

        if (IsTyped && Folder is not null)
        {
            _ = new Output(Fill(commit: "0"));
        }
        else if (_base is not null)
        {
            _ = new ConfigOutput(_base, Fill(commit: "0"));
        }
        else if (!IsTyped && !IsWithin(".", target.Root))
        {
            EnsureReplaceable(Fill(commit: "0"));
        }
    }

    public bool IsTyped { get; }

    public bool IsConfigured => _base is not null;

    /// <summary>Null while it waits for the commit.</summary>
    private string? Folder =>
        Path.GetDirectoryName(_template)?.Contains("{commit}", StringComparison.Ordinal) == true ? null
        : Path.GetDirectoryName(_base + Fill(commit: "0")) is [_, ..] folder ? folder
        : ".";

    /// <summary>
    /// Patterns for the exports that already lie where this one goes. As files of the city, each would make the next
    /// export differ, and with the source hold all those before it.
    /// </summary>
    public IEnumerable<string> EarlierWithin(string root)
    {
        if (!(IsTyped || IsConfigured) || _template == "-" || !Directory.Exists(Folder) || !IsWithin(Folder, root))
        {
            return [];
        }

        var below = Disk.FolderPath(Folder)[root.Length..];
        var pattern = Placeholder().Replace(Path.GetFileName(_template), "*");
        return Directory.EnumerateFiles(Folder, pattern, new EnumerationOptions { AttributesToSkip = 0 })
            .Where(ExportMark.IsAt).Order(StringComparer.Ordinal)
            .Select(path => Wildcard().Replace($"/{below}{Path.GetFileName(path)}", "?"));
    }

    /// <param name="root">The scanned folder, which gets no file that nobody named.</param>
    /// <returns>From <paramref name="root"/> if <see cref="IsConfigured"/>.</returns>
    public string Resolve(Manifest manifest, string root)
    {
        var head = manifest.Repositories.FirstOrDefault(repository => repository.Path == "")?.Head;
        var path = Fill(head is null ? "no-commit" : Harmless(Wording.ShortId(head)));
        if (IsTyped || IsConfigured)
        {
            return path;
        }

        if (IsWithin(".", root))
        {
            return Path.Join(UserDirectories.CreateTemporaryOutside(root), path);
        }

        EnsureReplaceable(path);
        return path;
    }

    private static void EnsureReplaceable(string path)
    {
        if (Disk.Stat(path).Kind != EntryKind.Missing && !ExportMark.IsAt(path))
        {
            throw new CodeCityException($"'{path}' is no export of CodeCity's, so it stays. Name a file with -o.");
        }
    }

    private static bool IsWithin(string folder, string root) =>
        root != "" && Disk.FolderPath(folder).StartsWith(root, StringComparison.Ordinal);

    /// <summary>A saved manifest may have any name, and it must not lead to another folder or a hidden file.</summary>
    private static string Harmless(string text) =>
        Unsafe().Replace(text[..Math.Min(text.Length, LongestName)], "-").Trim('.', '-') is [_, ..] name
            ? name
            : "city";

    [GeneratedRegex(@"\{\w+\}")]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"[^\p{L}\p{M}\p{N}._-]+")]
    private static partial Regex Unsafe();

    [GeneratedRegex(@"[*\[\]{}\\]")]
    private static partial Regex Wildcard();

    private string Fill(string commit) => Placeholder().Replace(_template, match => match.Value switch
    {
        "{name}" => _name,
        "{date}" => _date,
        "{commit}" => commit,
        var other => other,
    });
}
