namespace CodeCity.Storage;

internal static class AtomicFile
{
    /// <summary>A reader sees the old content or the new, whole. A failure leaves the old file as it was.</summary>
    public static void Write(string path, Action<Stream> write, bool flushToDisk = false)
    {
        var temporary = Path.Combine(Path.GetDirectoryName(path) ?? "", $".codecity-{Guid.NewGuid():N}.tmp");
        try
        {
            using (var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write))
            {
                if (!OperatingSystem.IsWindows() && File.Exists(path))
                {
                    File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(path));
                }

                write(stream);
                stream.Flush(flushToDisk);
            }

            File.Move(temporary, path, overwrite: true);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }
}
