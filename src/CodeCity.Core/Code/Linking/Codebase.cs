using System.Collections.Concurrent;
using CodeCity.Files;

namespace CodeCity.Code.Linking;

/// <summary>All that a resolver may know of the scanned folder.</summary>
internal sealed class Codebase
{
    private readonly IFileSource _origin;
    private readonly HashSet<string> _listed = [];
    private readonly Dictionary<string, List<string>> _byFolder = new() { [""] = [] };
    private readonly Dictionary<string, SourceFile> _sources;
    private readonly HashSet<string> _beside = [];
    private readonly HashSet<string> _readableBeside = [];
    private readonly bool _isFiltered;

    /// <summary>The project files that were read, with what the disk said of each just before.</summary>
    private ConcurrentDictionary<string, DiskEntry> _read = [];

    /// <param name="leftOut">What patterns keep out of the city may still say how imports resolve.</param>
    public Codebase(
        IFileSource origin, IReadOnlyList<string> files, IEnumerable<SourceFile> sources, IReadOnlySet<string>? leftOut)
    {
        (_origin, Files, _isFiltered) = (origin, files, leftOut is not null);
        _sources = sources.ToDictionary(source => source.Path);
        foreach (var path in files)
        {
            _listed.Add(path);
            var folder = Paths.FolderOf(path);
            if (!_byFolder.ContainsKey(folder))
            {
                Paths.Upward(folder).ToList().ForEach(each => _byFolder.TryAdd(each, []));
            }

            _byFolder[folder].Add(path);
        }

        if (leftOut is not null)
        {
            _beside = [.. ListBeside()];
            // A pattern only narrows, so it is no way to a file that git ignores.
            _readableBeside = [.. _beside.Where(leftOut.Contains)];
        }
    }

    /// <summary>The name of the scanned folder.</summary>
    public string Name => Paths.NameOf(_origin.Root.TrimEnd('/'));

    /// <summary>Every file of the manifest, in its order.</summary>
    public IReadOnlyList<string> Files { get; }

    public bool Has(string path) => _listed.Contains(path);

    public bool HasFolder(string folder) => _byFolder.ContainsKey(folder);

    /// <summary>The files directly in a folder.</summary>
    public IReadOnlyList<string> FilesIn(string folder) => _byFolder.GetValueOrDefault(folder) ?? [];

    /// <summary>Null for a file that was not parsed.</summary>
    public SourceFile? Source(string path) => _sources.GetValueOrDefault(path);

    /// <summary>Those whose name passes the test, even if <c>--include</c> keeps them out of the city.</summary>
    public IEnumerable<string> ProjectFiles(Func<string, bool> isNamed) =>
        Files.Concat(_readableBeside).Where(path => isNamed(Paths.NameOf(path))).Order(StringComparer.Ordinal);

    public bool HasProjectFile(string path) => _listed.Contains(path) || _readableBeside.Contains(path);

    /// <summary>The project file of that name in the folder, or else in the nearest one above.</summary>
    public string? Nearest(string folder, string name) =>
        Paths.Upward(folder).Select(each => each + name).FirstOrDefault(HasProjectFile);

    /// <summary>Null if it is no project file here, is over 1 MiB or cannot be read.</summary>
    public string? Read(string path)
    {
        if (!HasProjectFile(path))
        {
            return null;
        }

        _read.TryAdd(path, StampOf(path));
        return SourceText.Read(_origin, path) is { } bytes ? SourceText.Decode(bytes) : null;
    }

    /// <summary>The same codebase, with a record of its own of what is read through it.</summary>
    /// <param name="earlier">Links that were made through it are kept, so what it has read still counts.</param>
    public Codebase ForOneLanguage(Codebase? earlier)
    {
        var view = (Codebase)MemberwiseClone();
        view._read = new(earlier?._read ?? []);
        return view;
    }

    public bool HasRead(string path) => _read.ContainsKey(path);

    /// <summary>Whether a change to this file matters, though the city leaves it out.</summary>
    public bool Heeds(string path) => _isFiltered && !Has(path) && HasFolder(Paths.FolderOf(path))
        && (HasRead(path) || _beside.Contains(path) != File.Exists(_origin.Root + path));

    /// <summary>Whether the files that the city leaves out are as they were, as far as they matter.</summary>
    public bool IsSameBeside() => !_isFiltered || (_beside.SetEquals(ListBeside())
        && _read.All(read => StampOf(read.Key) == read.Value));

    /// <summary>A listed file needs none: a scan tells when it has read one again.</summary>
    private DiskEntry StampOf(string path) => Has(path) ? default : Disk.Stat(_origin.Root + path);

    private IEnumerable<string> ListBeside() =>
        _byFolder.Keys.SelectMany(_origin.FilesIn).Where(path => !_listed.Contains(path));
}
