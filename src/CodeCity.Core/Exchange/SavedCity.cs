using System.Text;
using System.Text.Json;
using CodeCity.Configs;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.History;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity.Exchange;

/// <summary>
/// A city from a file: a manifest, or a map of CodeCharta's. As a source of files it has none, so whatever paths it
/// lists, nothing on this disk is opened for it.
/// </summary>
internal sealed class SavedCity(UserFile file) : IFileSource
{
    private const string Remedy = "Give a folder, a manifest from codecity scan, or a cc.json.";

    public string FileName { get; } = file.Name;

    public Manifest Manifest { get; } = Read(file);

    public string Root => "";

    public Revision? Revision => null;

    public IReadOnlyList<ScanWarning> Warnings => [];

    /// <summary>For a city that has no name of its own.</summary>
    public static string NameOf(UserFile file) => file.Name.Split('.')[0] is [_, ..] stem ? stem : "city";

    public static CodeCityException Foreign(UserFile file) =>
        file.Failure($"this JSON has neither a manifest's formatVersion nor a cc.json's nodes. {Remedy}");

    public static CodeCityException NoRevisions() =>
        new("A saved city has no revisions. Give its repository as PATH to use --at or --compare.");

    /// <summary>Refuses what only a scan could obey. Somebody may count on --no-history to drop the authors.</summary>
    public SavedCity For(ScanOptions options)
    {
        var flag = !options.ReadHistory ? "--no-history"
            : !options.Parse ? "--no-parse"
            : !options.UseGitignore ? "--no-gitignore"
            : null;
        return options.At is not null ? throw NoRevisions()
            : flag is null ? this
            : throw new CodeCityException($"A saved city is scanned already, so {flag} cannot apply. Give its folder.");
    }

    public ScanResult Show(ScanOptions options)
    {
        options = ConfigSource.Apply(options, For(options));
        var shown = Narrowing.Apply(Manifest, options);
        var ofConfig = options.Applied?.Warnings ?? [];
        shown = shown with { Warnings = [.. ofConfig.Except(shown.Warnings), .. shown.Warnings] };
        var commits = new CommitSummary[shown.Files.Count][];
        return new ScanResult(shown, this, new Dictionary<string, RepositoryInfo>(), commits) { Options = options }
            .JoinedTo(options.Outside);
    }

    public bool HasRepository(string folder) => false;

    public IGitRepository? OpenRepository(string folder, CancellationToken cancellation) => throw NoRevisions();

    public bool IsBlocked(string path) => true;

    public string[] ReadLines(string fullPath) => [];

    public IEnumerable<string> FilesIn(string folder) => [];

    public Stream? Open(string path) => null;

    public ObjectId? BlobOf(string path) => null;

    public IMeasures OpenMeasures(Cache? cache, DateTime started) => throw new NotSupportedException();

    /// <summary>The content tells the format, whatever the file is called.</summary>
    private static Manifest Read(UserFile file)
    {
        if (file.Head is not ['{', ..])
        {
            throw file.Head == ""
                ? file.Failure($"it is empty. {Remedy}")
                : file.Failure(
                    1, $"it starts with {Wording.Quote(Wording.Shorten(file.Head.Split('\r', '\n')[0], 24))}, "
                    + $"and not with a JSON object. {Remedy}");
        }

        var isManifest = IsManifest(file);
        if (ListsTooManyFiles(file))
        {
            throw Soundness.TooManyFiles(file);
        }

        return Soundness.Ensure(isManifest ? ManifestReader.Read(file) : CodeChartaReader.Read(file), file);
    }

    /// <summary>The version is looked at first, since a newer format may have any other shape.</summary>
    private static bool IsManifest(UserFile file)
    {
        var reader = new Utf8JsonReader(file.Bytes, JsonInput.Syntax);
        var isMap = false;
        try
        {
            reader.Read();
            while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
            {
                if (reader.ValueSpan.SequenceEqual("formatVersion"u8) && reader.Read())
                {
                    EnsureKnown(file, reader.TokenType == JsonTokenType.Number ? reader.GetDouble() : 0);
                    return true;
                }

                isMap |= Encoding.UTF8.GetString(reader.ValueSpan) is "nodes" or "data" or "meta";
                reader.Skip();
            }
        }
        catch (JsonException error)
        {
            throw JsonInput.SyntaxFailure(file) ?? file.Failure(error.Message);
        }

        return isMap ? false : throw Foreign(file);
    }

    /// <summary>Counting first refuses a huge city quickly, and without the memory that it would take.</summary>
    private static bool ListsTooManyFiles(UserFile file)
    {
        if (file.Bytes.AsSpan().Count((byte)'{') <= Soundness.MaxFiles)
        {
            return false;
        }

        var reader = new Utf8JsonReader(file.Bytes, JsonInput.Syntax);
        var (count, isInFiles) = (0, false);
        try
        {
            while (count <= Soundness.MaxFiles && reader.Read())
            {
                if (reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 })
                {
                    isInFiles = reader.ValueSpan.SequenceEqual("files"u8);
                }

                var isManifestFile = isInFiles && reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 3 }
                    && reader.ValueSpan.SequenceEqual("path"u8);
                var isMapFile =
                    reader.TokenType == JsonTokenType.PropertyName && reader.ValueSpan.SequenceEqual("type"u8)
                    && reader.Read() && reader.ValueSpan.SequenceEqual("File"u8);
                count += isManifestFile || isMapFile ? 1 : 0;
            }
        }
        catch (JsonException)
        {
            // The reader of the format tells where.
        }

        return count > Soundness.MaxFiles;
    }

    private static void EnsureKnown(UserFile file, double format)
    {
        if (format != Manifest.CurrentFormat)
        {
            throw file.Failure(format > Manifest.CurrentFormat
                ? $"it is a manifest of format {format}, which is newer than the format {Manifest.CurrentFormat} that "
                    + $"CodeCity {Product.Version} reads. Update CodeCity."
                : $"its formatVersion must be the number {Manifest.CurrentFormat}.");
        }
    }
}
