using System.Text;

namespace CodeCity.Bench;

/// <summary>Writes a seeded repository for `git fast-import`.</summary>
internal sealed class ImportWriter(Stream output)
{
    // File sizes are log-normal, as in real source trees: half are under 2.5 kB, and the mean is 4.6 kB.
    private const double MedianBytes = 2_500;
    private const double SizeSpread = 1.1;
    private const int MaxBytes = 1 << 20;
    private const int FilesPerFolder = 16;
    private const int FoldersPerFolder = 12;

    private const int FilesWithHistory = 4_000;
    private const int BytesWithHistory = 400;
    private const int Authors = 500;
    private const int CommitsPerMerge = 5;
    private const int CommitsPerRename = 100;
    private const long FirstDate = 1_100_000_000;
    private const int SecondsPerCommit = 3_600;

    private static readonly string[] Extensions = ["c", "c", "h", "ts", "py", "go", "md", "json"];
    private static readonly string[] Words =
        ["if", "(count)", "return", "value;", "{", "}", "=", "total", "next()", "+"];

    private readonly Random _random = new(1);
    private int _marks;

    private byte[] Text => field ??= Encoding.ASCII.GetBytes(string.Concat(
        Enumerable.Range(0, MaxBytes / 2)
            .Select(_ => Words[_random.Next(Words.Length)] + (_random.Next(6) == 0 ? "\n" : " "))));

    public void WriteFiles(int count)
    {
        Commit(parent: null);
        for (var file = 0; file < count; file++)
        {
            var normal = Math.Sqrt(-2 * Math.Log(1 - _random.NextDouble())) * Math.Cos(Math.Tau * _random.NextDouble());
            Put(PathOf(file), (int)Math.Min(MaxBytes, MedianBytes * Math.Exp(SizeSpread * normal)));
        }
    }

    /// <summary>Short branches that are merged back, with a few files a commit, some far hotter than others.</summary>
    public void WriteHistory(int count)
    {
        var paths = Enumerable.Range(0, FilesWithHistory).Select(PathOf).ToArray();
        var main = Commit(parent: null);
        Array.ForEach(paths, path => Put(path, BytesWithHistory));
        while (_marks < count)
        {
            var tip = main;
            for (var step = 1; step < CommitsPerMerge; step++)
            {
                tip = Commit(tip);
                for (var edits = _random.Next(1, 4); edits > 0; edits--)
                {
                    Put(paths[(int)(Math.Pow(_random.NextDouble(), 3) * paths.Length)], BytesWithHistory);
                }

                if (_random.Next(CommitsPerRename) == 0)
                {
                    var moved = _random.Next(paths.Length);
                    Write($"R {paths[moved]} {paths[moved] = $"{FolderOf(_random.Next(paths.Length))}moved{tip}.c"}\n");
                }
            }

            main = Commit(tip, merged: main);
        }
    }

    private static string PathOf(int file) => $"{FolderOf(file)}file{file}.{Extensions[file % Extensions.Length]}";

    private static string FolderOf(int file)
    {
        var path = "";
        for (var folder = file / FilesPerFolder; folder > 0; folder = (folder - 1) / FoldersPerFolder)
        {
            path = $"part{folder}/{path}";
        }

        return path;
    }

    private int Commit(int? parent, int? merged = null)
    {
        var author = _random.Next(Authors);
        var date = FirstDate + ((long)++_marks * SecondsPerCommit);
        Write($"commit refs/heads/main\nmark :{_marks}\n");
        Write($"committer Author {author} <{author}@example.test> {date} +0000\ndata 7\nChange\n");
        Write(parent is null ? "" : $"from :{parent}\n");
        Write(merged is null ? "" : $"merge :{merged}\n");
        return _marks;
    }

    private void Put(string path, int bytes)
    {
        Write($"M 100644 inline {path}\ndata {bytes}\n");
        output.Write(Text, _random.Next(Text.Length - bytes), bytes);
        Write("\n");
    }

    private void Write(string text) => output.Write(Encoding.UTF8.GetBytes(text));
}
