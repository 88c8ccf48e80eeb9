using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CodeCity.Storage;

namespace CodeCity.Server.Settings;

/// <summary>
/// A file of the form `{ "formatVersion": 1, key: { … } }`. A change is read, merged and written under a lock, so two
/// servers lose nothing of each other's.
/// </summary>
internal sealed class SettingsFile(string path, string key)
{
    public const int MaxBytes = 1 << 20;
    public const string TooLarge = "Settings are limited to 1 MiB.";

    private const string VersionKey = "formatVersion";
    private const int Version = 1;

    private static readonly TimeSpan LockPatience = TimeSpan.FromSeconds(10);
    private static readonly JsonSerializerOptions Indented = new() { WriteIndented = true };

    /// <summary>People edit these files by hand.</summary>
    public static JsonDocumentOptions Syntax { get; } = new()
    {
        AllowTrailingCommas = true,
        CommentHandling = JsonCommentHandling.Skip,
        AllowDuplicateProperties = false,
    };

    public JsonObject Read() => Load()?[key] as JsonObject ?? [];

    public JsonObject Patch(JsonObject patch)
    {
        try
        {
            UserDirectories.CreatePrivate(Path.GetDirectoryName(path)!);
            using var patience = new CancellationTokenSource(LockPatience);
            using var held = FileLock.Take(path + ".lock", patience.Token);
            var loaded = Load();
            var content = loaded ?? new JsonObject { [VersionKey] = Version, [key] = new JsonObject() };
            if ((int)content[VersionKey]! > Version)
            {
                throw new CodeCityException($"A newer CodeCity wrote {path}, so this one leaves it as it is.");
            }

            MergePatch.Apply(content[key]!.AsObject(), patch);
            var bytes = Encoding.UTF8.GetBytes(content.ToJsonString(Indented) + "\n");
            if (bytes.Length > MaxBytes)
            {
                throw new CodeCityException(TooLarge);
            }

            if (loaded is null && File.Exists(path))
            {
                File.Move(path, $"{path}.unreadable-{DateTime.UtcNow:yyyyMMdd-HHmmss-fffffff}");
            }

            // Dotfile managers make this file a link, which a rename would replace.
            AtomicFile.Write(Files.Disk.RealPath(path), stream => stream.Write(bytes), flushToDisk: true);
            return content[key]!.AsObject();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            var cause = error is OperationCanceledException ? "another program keeps them locked." : error.Message;
            throw new CodeCityException($"The {key} could not be saved: {cause}", error);
        }
    }

    /// <summary>Null if the file is absent or unreadable.</summary>
    private JsonObject? Load()
    {
        try
        {
            if (new FileInfo(path) is not { Exists: true, Length: <= MaxBytes })
            {
                return null;
            }

            return JsonNode.Parse(File.ReadAllText(path), null, Syntax) is JsonObject content
                && content[VersionKey] is JsonValue value && value.TryGetValue(out int version)
                && (version > Version || content[key] is JsonObject)
                ? content
                : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or JsonException)
        {
            return null;
        }
    }
}
