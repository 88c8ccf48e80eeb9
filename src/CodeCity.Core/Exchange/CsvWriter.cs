using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using CodeCity.Manifests;

namespace CodeCity.Exchange;

/// <summary>Writes a row for each file, as RFC 4180 has it. No cell can be taken for a formula.</summary>
internal static partial class CsvWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create("\",;\t\r\n");

    /// <param name="isForSpreadsheet">
    /// Excel takes a file for UTF-8 only if it has a byte-order mark, which trips scripts. So one is written only if
    /// this is set and some letter needs it.
    /// </param>
    public static void Write(Manifest manifest, Stream output, bool isForSpreadsheet)
    {
        static string? Name(Enum? value) => value?.ToString().ToLowerInvariant();
        static string? Date(DateTime? date) =>
            date?.ToString("s", CultureInfo.InvariantCulture) is { } text ? text + "Z" : null;
        (string Name, Func<ManifestFile, string?> Of)[] texts =
        [
            ("path", file => file.Path),
            ("language", file => file.Language),
            ("role", file => Name(file.Role)),
            ("binary", file => file.Binary ? "true" : "false"),
            ("status", file => Name(file.Status)),
            ("created", file => Date(file.Created)),
            ("modified", file => Date(file.Modified)),
            ("mainAuthor", file => file.MainAuthor is { } index ? manifest.Authors[index].Name : null),
        ];
        string[] fixedNames = [.. texts.Select(text => text.Name), .. FileNumber.BuiltIn.Select(number => number.Name)];
        FileNumber[] numbers = [.. FileNumber.BuiltIn, .. FileNumber.Further(manifest, fixedNames)];
        var names = texts.Select(text => text.Name).Concat(numbers.Select(number => number.Name));
        var header = string.Join(',', names.Select(Cell));
        var isMarked = isForSpreadsheet && !(Ascii.IsValid(header)
            && manifest.Files.All(file => texts.All(text => Ascii.IsValid(text.Of(file) ?? ""))));

        using var writer =
            new StreamWriter(output, new UTF8Encoding(false), 1 << 16, leaveOpen: true) { NewLine = "\r\n" };
        writer.WriteLine(isMarked ? '\uFEFF' + header : header);
        foreach (var file in manifest.Files)
        {
            writer.WriteLine(string.Join(',', texts.Select(text => Cell(text.Of(file) ?? ""))
                .Concat(numbers.Select(number => number.Of(file)?.ToString(CultureInfo.InvariantCulture)))));
        }
    }

    private static string Cell(string text)
    {
        var safe = FormulaStart().Replace(text, "'");
        return safe.AsSpan().ContainsAny(NeedQuotes) || safe != safe.Trim()
            ? $"\"{safe.Replace("\"", "\"\"")}\"" : safe;
    }

    /// <summary>A spreadsheet with another separator ignores our quotes, and starts a cell after each.</summary>
    [GeneratedRegex("""^(?=['\t\r\n])|(?<=^|[;\t\r\n])(?=[ "]{0,255}[-=+@＝＋－＠])""")]
    private static partial Regex FormulaStart();
}
