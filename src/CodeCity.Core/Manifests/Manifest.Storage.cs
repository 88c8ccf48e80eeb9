using CodeCity.Exchange;
using CodeCity.Files;
using CodeCity.Storage;

namespace CodeCity.Manifests;

public sealed partial record Manifest
{
    /// <summary>Reads a manifest or a CodeCharta map, plain or gzipped, in UTF-8 or UTF-16.</summary>
    /// <exception cref="CodeCityException">It is missing, damaged, of a newer format, or past a limit.</exception>
    public static Manifest Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new SavedCity(UserFile.Read(path, UserFile.Gibibyte)).Manifest;
    }

    /// <summary>As <see cref="Load"/>. It reads the stream to its end, and leaves it open.</summary>
    /// <exception cref="CodeCityException">It is damaged, of a newer format, or past a limit.</exception>
    public static Manifest Read(Stream input)
    {
        ArgumentNullException.ThrowIfNull(input);
        return new SavedCity(UserFile.Read("stream", input, UserFile.Gibibyte)).Manifest;
    }

    /// <summary>Writes JSON to a file, which is replaced whole or not at all.</summary>
    public void Save(string path) => AtomicFile.Write(Disk.RealPath(path), Write);

    /// <summary>Writes JSON in UTF-8, and leaves the stream open.</summary>
    public void Write(Stream output) => ManifestJson.Write(this, output);
}
