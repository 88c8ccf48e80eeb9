namespace CodeCity.Joins;

/// <summary>One path of a coverage report, over all the records or classes that name it.</summary>
internal sealed class CoveredFile(string path, int line)
{
    /// <summary>As the report spells it.</summary>
    public string Path => path;

    /// <summary>Where the report first names it.</summary>
    public int Line => line;

    /// <summary>The lines that can run, and whether each did.</summary>
    public Dictionary<int, bool> Ran { get; } = [];

    /// <summary>For a record that gives its sums and no lines.</summary>
    public (int Lines, int Covered) Sums { get; set; }

    /// <summary>A line is covered if it ran in any of them. Sums cannot be merged, so the best stands.</summary>
    public static (int Lines, int Covered) Merge(IReadOnlyList<CoveredFile> parts)
    {
        var all = parts[0];
        if (parts.Count > 1)
        {
            all = new CoveredFile("", 0) { Sums = parts.Max(part => part.Sums) };
            foreach (var (number, ran) in parts.SelectMany(part => part.Ran))
            {
                all.Add(number, ran);
            }
        }

        return all.Ran.Count > 0 ? (all.Ran.Count, all.Ran.Values.Count(ran => ran)) : all.Sums;
    }

    public void Add(int number, bool ran) => Ran[number] = ran || Ran.GetValueOrDefault(number);
}

/// <summary>Line coverage, as one file tells it.</summary>
internal sealed class CoverageReport
{
    private readonly OrderedDictionary<string, CoveredFile> _files = [];

    public IReadOnlyList<CoveredFile> Files => _files.Values;

    /// <summary>The folders that its relative paths may start from.</summary>
    public List<string> Sources { get; } = [];

    /// <summary>The content tells the format, whatever the file is called.</summary>
    public static CoverageReport Read(UserFile file) => file.Head switch
    {
        "" => throw file.Failure("it is empty. Did the tests run with coverage on?"),
        ['<', ..] => Cobertura.Read(file),
        ['{' or '[', ..] => throw file.Failure("it is JSON. Have the tool write LCOV or Cobertura XML."),
        var head when head.StartsWith("mode:", StringComparison.Ordinal) =>
            throw file.Failure("it is a Go cover profile. Convert it with gocover-cobertura or gcov2lcov."),
        _ => Lcov.Read(file),
    };

    public CoveredFile FileAt(string path, int line) =>
        _files.TryGetValue(path, out var known) ? known : _files[path] = new CoveredFile(path, line);
}
