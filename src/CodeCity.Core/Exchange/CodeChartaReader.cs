using System.Globalization;
using System.Text.Json;
using CodeCity.Files;
using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>Makes a manifest of a cc.json: its attributes become metrics, and its edges stay edges.</summary>
internal sealed class CodeChartaReader
{
    private const int NewestMajor = 2;
    private const int MaxQuoted = 5;

    /// <summary>A tree names a folder just once, so a small map may stand for a huge manifest.</summary>
    private const long MaxPathLetters = UserFile.Gibibyte / sizeof(char);

    private static readonly JsonSerializerOptions Options = JsonInput.Options(CodeChartaJson.Default);

    private readonly UserFile _file;
    private readonly CcMap _map;
    private readonly Dictionary<string, Dictionary<string, double>> _files = [];
    private readonly Dictionary<string, string> _pathOfId = [];
    private readonly List<string> _repeated = [];
    private readonly List<ScanWarning> _warnings = [];
    private string _top = "";
    private long _letters;

    private CodeChartaReader(UserFile file, CcMap map) => (_file, _map) = (file, map);

    public static Manifest Read(UserFile file)
    {
        var head = JsonInput.Read<CcVersion>(file, Options);
        var version = (head.Meta ?? head.Data ?? head).ApiVersion?.Value ?? "";
        if (int.TryParse(version.Split('.')[0], CultureInfo.InvariantCulture, out var major) && major > NewestMajor)
        {
            throw file.Failure($"it is a cc.json of version {Wording.Shorten(version)}, which is newer than the "
                + $"1.x and 2.x that CodeCity {Product.Version} reads. Update CodeCity.");
        }

        var map = JsonInput.Read<CcMap>(file, Options);
        map = map.Data ?? map;
        return new CodeChartaReader(file, map).Read(map.Nodes ?? map.Files ?? throw SavedCity.Foreign(file));
    }

    /// <summary>The attributes that mean what a field of the manifest means fill that field too.</summary>
    private static ManifestFile Describe(string path, Dictionary<string, double> numbers)
    {
        long? Count(long most, params ReadOnlySpan<string> names)
        {
            foreach (var name in names)
            {
                if (numbers.TryGetValue(name, out var value) && double.IsInteger(value) && value >= 0 && value <= most)
                {
                    return (long)value;
                }
            }

            return null;
        }

        return new ManifestFile
        {
            Path = path,
            Bytes = Count(uint.MaxValue * 1024L, "bytes"),
            Lines = Count(uint.MaxValue, "loc"),
            Binary = false,
            Language = Languages.Known.Of(Folders.NameOf(path), interpreter: null),
            Commits = (int?)Count(int.MaxValue, "number_of_commits"),
            CodeLines = (int?)Count(int.MaxValue, "rloc"),
            CommentLines = (int?)Count(int.MaxValue, "comment_lines"),
            Functions = (int?)Count(int.MaxValue, "number_of_functions", "functions"),
            Complexity = (int?)Count(int.MaxValue, "complexity", "sonar_complexity", "mcc"),
            Metrics = numbers.Count > 0 ? numbers.OrderBy(each => each.Key, Utf8Order.Comparer).ToDictionary() : null,
        };
    }

    /// <summary>A name may hold slashes and dots. No path leaves the map.</summary>
    private static string Join(string folder, string name)
    {
        foreach (var part in name.Split('/'))
        {
            folder = part is "" or "." ? folder
                : part == ".." ? folder[..Math.Max(0, folder.LastIndexOf('/'))]
                : folder == "" ? part
                : $"{folder}/{part}";
        }

        return folder;
    }

    private static bool IsFolder(CcNode node) =>
        node.Children is [_, ..] || "Folder".Equals(node.Type?.Trim(), StringComparison.OrdinalIgnoreCase);

    private Manifest Read(List<CcNode> roots)
    {
        if (roots is [var root] && IsFolder(root))
        {
            (_top, roots) = (root.Name, root.Children ?? []);
        }

        Walk(roots, "");
        var folders = Soundness.AlsoFolders([.. _files.Keys]).Order(Utf8Order.Comparer).ToList();
        folders.ForEach(path => _files.Remove(path));
        Warn("map-nodes", "Files that share their name with a folder are left out", folders);
        Warn("map-nodes", "Files that are listed again keep their first values", _repeated);
        var edges = Edges();
        if (_map.Blacklist is [_, ..])
        {
            _warnings.Add(
                new() { Code = "map-blacklist", Message = "The map's blacklist is not applied. Use --exclude." });
        }

        var descriptors = _map.AttributeDescriptors ?? _map.Lenses?.Metrics?.AttributeDescriptors;
        var names = _files.Values.SelectMany(numbers => numbers.Keys).Distinct().Order(Utf8Order.Comparer);
        return new Manifest
        {
            FormatVersion = Manifest.CurrentFormat,
            Name = (_map.Meta?.ProjectName ?? _map.ProjectName) is [_, ..] name ? name : SavedCity.NameOf(_file),
            Repositories = [],
            Authors = [],
            Files = [.. _files.Select(each => Describe(each.Key, each.Value))],
            Metrics = [.. names.Select(each => new CustomMetric { Name = each, Description = Explain(each) })],
            Edges = edges is [] ? null : edges,
            Skipped = [],
            Warnings = _warnings,
        };

        string? Explain(string metric) => descriptors?.GetValueOrDefault(metric) switch
        {
            { Description: [_, ..] text } => text,
            { Title: [_, ..] title } => title,
            _ => null,
        };
    }

    private void Walk(List<CcNode> nodes, string folder)
    {
        foreach (var node in nodes)
        {
            var isTooDeep = node.Name.AsSpan().Count('/') > Soundness.MaxFolders;
            var path = isTooDeep ? "" : Join(folder, node.Name);
            if (isTooDeep || path.AsSpan().Count('/') > Soundness.MaxFolders)
            {
                throw _file.Failure($"{Wording.Quote(node.Name)} lies too deep. {Soundness.DepthLimit}");
            }

            if ((_letters += path.Length) > MaxPathLetters)
            {
                throw _file.Failure("its paths, written out, exceed the limit of 1 GiB.");
            }

            if (IsFolder(node))
            {
                Walk(node.Children ?? [], path);
            }
            else
            {
                Add(node, path != "" ? path : throw _file.Failure("a file at the top of the map has no name."));
            }
        }
    }

    private void Add(CcNode node, string path)
    {
        var id = node.Id?.Value ?? "";
        var attributes = node.Attributes ?? _map.Lenses?.Metrics?.Attributes?.GetValueOrDefault(id);
        _pathOfId.TryAdd(id, path);
        if (!_files.TryAdd(path, attributes?.Numbers ?? []))
        {
            _repeated.Add(path);
        }

        if (_files.Count > Soundness.MaxFiles)
        {
            throw Soundness.TooManyFiles(_file);
        }
    }

    private List<CustomEdge> Edges()
    {
        var edges = new Dictionary<(string From, string To), Dictionary<string, double>>();
        var loose = new List<string>();
        foreach (var edge in _map.Edges ?? _map.Lenses?.Dependency?.Edges ?? [])
        {
            var (from, to) = (End(edge.FromId, edge.FromNodeName), End(edge.ToId, edge.ToNodeName));
            if (from is null || to is null)
            {
                loose.Add((from is null ? edge.FromNodeName ?? edge.FromId : edge.ToNodeName ?? edge.ToId) ?? "");
                continue;
            }

            edges.TryAdd((from, to), []);
            foreach (var (name, value) in edge.Attributes?.Numbers ?? [])
            {
                edges[(from, to)].TryAdd(name, value);
            }
        }

        Warn("map-edges", $"{Wording.Count(loose.Count, "edge")} left out, for an end that is no file", loose);
        return
        [
            .. edges.OrderBy(each => each.Key.From, Utf8Order.Comparer).ThenBy(each => each.Key.To, Utf8Order.Comparer)
                .Select(each => new CustomEdge
                {
                    From = each.Key.From,
                    To = each.Key.To,
                    Metrics = each.Value.Count > 0 ? each.Value : null,
                }),
        ];
    }

    private string? End(string? id, string? written)
    {
        var path = id is not null ? _pathOfId.GetValueOrDefault(id, "") : (written ?? "").TrimStart('/');
        var isBelowTop = id is null && _top != "" && path.StartsWith(_top + "/", StringComparison.Ordinal);
        path = isBelowTop ? path[(_top.Length + 1)..] : path;
        return _files.ContainsKey(path) ? path : null;
    }

    private void Warn(string code, string what, List<string> names)
    {
        if (names is not [])
        {
            var quoted = Wording.Some([.. names.Distinct().Select(Wording.Quote)], MaxQuoted);
            _warnings.Add(new ScanWarning { Code = code, Message = $"{what}: {quoted}." });
        }
    }
}
