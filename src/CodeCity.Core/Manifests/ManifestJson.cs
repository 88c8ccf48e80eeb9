using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;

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

    public static void Write(Manifest manifest, Stream output)
    {
        using (var writer = new Utf8JsonWriter(output, WriterOptions))
        {
            // The source generator writes this method into our half of the class. JsonSerializer would end up in it
            // too, but first describes every property, which compiles hundreds of generic methods at each start. Its
            // name is no promise of the SDK's: if it goes, use JsonSerializer.Serialize, which writes the same bytes.
            Default.ManifestSerializeHandler(writer, manifest);
        }

        output.WriteByte((byte)'\n');
    }

    public static byte[] ToBytes(Manifest manifest)
    {
        using var bytes = new MemoryStream();
        Write(manifest, bytes);
        return bytes.ToArray();
    }
}

internal sealed class CamelCaseEnumConverter<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase, false)
    where T : struct, Enum;
