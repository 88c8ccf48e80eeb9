using CodeCity.Changes;

namespace CodeCity.Tests;

internal static class Comparing
{
    public static Comparison Compare(
        this TestFolder folder, string with, ScanOptions? options = null, Source source = Source.Executable) =>
        folder.Compared(with, compared => compared.Comparison, options, source);

    public static T Compared<T>(
        this TestFolder folder, string with, Func<Compared, T> ask, ScanOptions? options = null,
        Source source = Source.Executable)
    {
        options ??= new ScanOptions { Parse = false, ReadHistory = false };
        options = source == Source.Library ? options with { GitExecutable = null } : options;
        using var target = ScanTarget.Parse(folder.Path);
        return ask(new Comparisons(target, options).Compare(CodeCity.Scan.Run(target, options), with));
    }

    /// <summary>In the form of <see cref="Numstat"/>.</summary>
    public static string[] Counts(this Comparison comparison) =>
    [
        .. comparison.Files
            .Select(file => $"{file.From}>{file.Path} " + (file.LinesAdded is null
                ? "- -"
                : $"{file.LinesAdded} {file.LinesRemoved}"))
            .Order(StringComparer.Ordinal),
    ];

    public static string[] Numstat(this TestFolder folder, params string[] arguments)
    {
        var fields = new Queue<string>(folder.Git(["diff", "--numstat", "-z", "-M", .. arguments]).Split('\0')[..^1]);
        var rows = new List<string>();
        while (fields.TryDequeue(out var field) && field.Split('\t') is [var added, var removed, var path])
        {
            var (from, to) = path == "" ? (fields.Dequeue(), fields.Dequeue()) : ("", path);
            rows.Add($"{from}>{to} {added} {removed}");
        }

        return [.. rows.Order(StringComparer.Ordinal)];
    }

    public static string Kinds(this Comparison comparison) =>
        string.Join(' ', comparison.Files.Select(file => $"{file.Path}:{file.Kind}"));
}
