using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace CodeCity.Manifests;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(Manifest))]
internal sealed partial class ManifestJson : JsonSerializerContext
{
    /// <summary>Leaves `+`, `&lt;` and letters of any script as they are. Not for embedding in HTML.</summary>
    private static readonly JsonWriterOptions WriterOptions = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        SkipValidation = true,
    };

    private static readonly Lazy<Task> Warming = new(() => Workers.Start(WriteOneOfEach));

    public static void Write(Manifest manifest, Stream output)
    {
        var blocks = new BlockWriter(output);
        using (var writer = new Utf8JsonWriter(blocks, WriterOptions))
        {
            // The source generator writes this method into our half of the class. JsonSerializer would end up in it
            // too, but first describes every property, which compiles hundreds of generic methods at each start. Its
            // name is no promise of the SDK's: if it goes, use JsonSerializer.Serialize, which writes the same bytes.
            Default.ManifestSerializeHandler(writer, manifest);
        }

        blocks.Write("\n"u8);
        blocks.Flush();
    }

    /// <summary>
    /// Enums and optional numbers go through generic code that cannot be compiled ahead, which costs the first
    /// <see cref="Write"/> a tenth of a second. This pays it on another thread, once.
    /// </summary>
    public static void WarmUp() => _ = Warming.Value;

    public static byte[] ToBytes(Manifest manifest)
    {
        using var bytes = new MemoryStream();
        Write(manifest, bytes);
        return bytes.ToArray();
    }

    private static void WriteOneOfEach()
    {
        using var writer = new Utf8JsonWriter(Stream.Null, WriterOptions);
        void Warm<T>(JsonTypeInfo<T> type, T value) => JsonSerializer.Serialize(writer, value, type);

        Warm(Default.NullableBoolean, true);
        Warm(Default.NullableInt32, 0);
        Warm(Default.NullableInt64, 0);
        Warm(Default.NullableDouble, 0.5);
        Warm(Default.NullableDateTime, System.DateTime.UnixEpoch);
        Warm(Default.NullableFileStatus, default(FileStatus));
        Warm(Default.NullableFileRole, default(FileRole));
        Warm(Default.NullableKnowledge, default(Knowledge));
        Warm(Default.HistoryExtent, default);
        Warm(Default.ImportKind, default);
        Warm(Default.Severity, default);
        Warm(Default.PeriodLength, default);
        Warm(Default.GapSubject, default);
    }
}

internal sealed class CamelCaseEnumConverter<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, false)
    where T : struct, Enum;
