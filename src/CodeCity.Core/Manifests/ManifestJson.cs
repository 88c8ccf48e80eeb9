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
            // JsonSerializer would call the same generated method, but first has a thousand generic ones compiled to
            // describe every property.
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
