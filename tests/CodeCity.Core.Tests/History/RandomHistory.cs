using System.Globalization;
using System.Text;

namespace CodeCity.Tests;

/// <summary>
/// A random history for `git fast-import`, made by a model that knows which file each change is to. Any branch may edit
/// a file that it has. Only a branch that has seen a name's last change may change it again, so merges never conflict
/// over names, and there is one right answer.
/// </summary>
internal sealed class RandomHistory
{
    private static readonly string[] Paths =
        [.. from folder in new[] { "", "x/", "x/y/" } from name in "abcd" select folder + name];

    private readonly Random _random;
    private readonly StringBuilder _stream = new();
    private readonly Dictionary<string, int> _lastChangeOfName = [];
    private readonly List<Touch> _touches = [];
    private readonly List<Branch> _branches = [new Branch(0, [], [], [])];
    private int _commits;
    private int _files;

    public RandomHistory(int seed, int steps)
    {
        _random = new Random(seed);
        Change(0);
        for (var step = 0; step < steps; step++)
        {
            var branch = _random.Next(_branches.Count);
            switch (_random.Next(10))
            {
                case 0 when _branches.Count < 5:
                    _branches.Add(_branches[branch]);
                    break;
                case 1 or 2 or 3:
                    Merge(branch, _random.Next(_branches.Count));
                    break;
                default:
                    Change(branch);
                    break;
            }
        }

        Merge(0, _branches.Count - 1);
        _stream.Append(CultureInfo.InvariantCulture, $"reset refs/heads/main\nfrom :{_branches[0].Tip}\n");
    }

    public byte[] Stream => Encoding.UTF8.GetBytes(_stream.ToString());

    /// <summary>For each file on main: its path, first and last date, and each author's commits.</summary>
    public IEnumerable<string> Expected =>
        from name in _branches[0].Names.OrderBy(each => each.Key, StringComparer.Ordinal)
        where name.Value.IsPresent
        let touches = _touches.Where(each => each.File == name.Value.File && _branches[0].Seen.Contains(each.Commit))
        let authors = touches.CountBy(each => each.Author).OrderByDescending(each => each.Value)
            .ThenBy(each => each.Key)
        select $"{name.Key} {touches.Min(each => each.Date):s} {touches.Max(each => each.Date):s} {touches.Count()} "
            + string.Join(' ', authors.Select(each => $"{each.Key}:{each.Value}"));

    private void Change(int index)
    {
        var before = _branches[index];
        var commit = ++_commits;
        var (names, edits) = (new Dictionary<string, Name>(before.Names), new Dictionary<int, int>(before.Edits));
        var (author, date) = ($"Author{_random.Next(3)}", TestFolder.Day(_random.Next(1000)));
        bool MayChange(string path) =>
            (before.Names.GetValueOrDefault(path)?.Commit ?? 0) == _lastChangeOfName.GetValueOrDefault(path);
        void Set(string path, int? file, bool isPresent) =>
            names[path] = new Name(file, isPresent, _lastChangeOfName[path] = commit);

        var paths = Paths.ToArray();
        _random.Shuffle(paths);
        foreach (var pair in paths.Chunk(2).Take(_random.Next(1, 4)))
        {
            var (path, other) = (pair[0], pair[1]);
            var name = names.GetValueOrDefault(path);
            var action = _random.Next(6);
            if (name?.IsPresent != true && !MayChange(path))
            {
                continue;
            }

            // A deleted name remembers its file, and one that was moved away does not.
            var file = name?.File ?? ++_files;
            var isEdited = true;
            if (name?.IsPresent != true)
            {
                Set(path, file, isPresent: true);
            }
            else if (action == 0 && MayChange(path))
            {
                Set(path, file, isPresent: false);
            }
            else if (action <= 3
                && MayChange(path) && MayChange(other) && names.GetValueOrDefault(other)?.IsPresent != true)
            {
                Set(path, null, isPresent: false);
                Set(other, file, isPresent: true);
                isEdited = action == 1;
            }

            edits[file] = isEdited ? commit : edits[file];
            _touches.Add(new Touch(file, commit, author, date));
        }

        Write(_branches[index] = new Branch(commit, names, edits, [.. before.Seen, commit]), author, date, before.Tip);
    }

    private void Merge(int index, int otherIndex)
    {
        var (ours, theirs) = (_branches[index], _branches[otherIndex]);
        if (ours.Seen.Contains(theirs.Tip))
        {
            return;
        }

        var commit = ++_commits;
        var names = ours.Names.Concat(theirs.Names).GroupBy(each => each.Key, each => each.Value)
            .ToDictionary(same => same.Key, same => same.MaxBy(name => name.Commit)!);
        var edits = ours.Edits.Concat(theirs.Edits).GroupBy(each => each.Key, each => each.Value)
            .ToDictionary(same => same.Key, same => same.Max());
        _branches[index] = new Branch(commit, names, edits, [.. ours.Seen, .. theirs.Seen, commit]);
        Write(_branches[index], "Merger", TestFolder.Day(2000), ours.Tip, theirs.Tip);
    }

    private void Write(Branch branch, string author, DateTime date, int parent, int merged = 0)
    {
        var who = $"{author} <{author}@example.com> {new DateTimeOffset(date).ToUnixTimeSeconds()} +0000";
        _stream.Append(CultureInfo.InvariantCulture, $"commit refs/heads/c{branch.Tip}\nmark :{branch.Tip}\n")
            .Append(CultureInfo.InvariantCulture, $"author {who}\ncommitter {who}\ndata <<END\n{branch.Tip}\nEND\n")
            .Append(parent > 0 ? $"from :{parent}\n" : "").Append(merged > 0 ? $"merge :{merged}\n" : "")
            .Append("deleteall\n");
        foreach (var (path, name) in branch.Names.Where(each => each.Value.IsPresent))
        {
            var text = TestFolder.Text($"file {name.File}", $"edit {branch.Edits[name.File!.Value]}\n");
            _stream.Append(CultureInfo.InvariantCulture, $"M 644 inline {path}\ndata {text.Length}\n{text}");
        }
    }

    /// <param name="Commit">The commit that last changed what this name holds.</param>
    private sealed record Name(int? File, bool IsPresent, int Commit);

    private sealed record Touch(int File, int Commit, string Author, DateTime Date);

    /// <param name="Edits">For each file, the commit that gave it its content.</param>
    private sealed record Branch(
        int Tip, Dictionary<string, Name> Names, Dictionary<int, int> Edits, HashSet<int> Seen);
}
