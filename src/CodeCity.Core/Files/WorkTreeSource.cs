using CodeCity.Git;
using CodeCity.Manifests;
using CodeCity.Storage;

namespace CodeCity.Files;

/// <summary>The files as they are on disk.</summary>
internal sealed class WorkTreeSource(string root, string? gitExecutable) : IFileSource
{
    public string Root => root;

    public Revision? Revision => null;

    public IReadOnlyList<ScanWarning> Warnings => [];

    public bool HasRepository(string folder) => Path.Exists($"{root}{folder}.git");

    public IGitRepository? OpenRepository(string folder, CancellationToken cancellation) =>
        GitRepositories.Open(root + folder, gitExecutable, cancellation);

    public bool IsBlocked(string path) =>
        Disk.Stat(root + path).Kind is EntryKind.Symlink or EntryKind.File or EntryKind.Special;

    public string[] ReadLines(string fullPath) => Disk.ReadLines(fullPath);

    public IEnumerable<string> FilesIn(string folder)
    {
        try
        {
            return Disk.Stat(root + folder.TrimEnd('/')).Kind == EntryKind.Directory
                ? Array.ConvertAll(Directory.GetFiles(root + folder), path => folder + Path.GetFileName(path))
                : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    public Stream? Open(string path) =>
        Disk.OpenWithin(root, path) is { } handle ? new FileStream(handle, FileAccess.Read, bufferSize: 0) : null;

    public ObjectId? BlobOf(string path) => null;

    public IMeasures OpenMeasures(Cache? cache, DateTime started) =>
        new Measures(root, new MeasureCache(cache, root, started));

    private sealed class Measures(string root, MeasureCache cache) : IMeasures
    {
        public void Take(ListedFile file, byte[] buffer, CancellationToken cancellation)
        {
            var fullPath = root + file.Path;
            file.Disk = Disk.Stat(fullPath);
            if (file.Disk.Kind == EntryKind.File)
            {
                file.Measure = cache.Find(file.Path, file.Disk) ?? Read(fullPath, file.Disk.Size, buffer, cancellation);
                if (file.Measure is null)
                {
                    file.Disk = new DiskEntry(File.Exists(fullPath) ? EntryKind.Unreadable : EntryKind.Missing);
                }
            }
            else if (file.Disk.Kind == EntryKind.Missing && file.Path.Contains('\uFFFD'))
            {
                // Its name is not UTF-8, so it cannot be spelled again to open it.
                file.Disk = new DiskEntry(EntryKind.Unreadable);
            }
        }

        public void Save(IReadOnlyList<ListedFile> files) => cache.Save(files);

        private static Measure? Read(string fullPath, long size, byte[] buffer, CancellationToken cancellation)
        {
            try
            {
                using var handle = Disk.Open(fullPath);
                return handle is null ? null : Measure.Take(handle, size, buffer, cancellation);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
            {
                return null;
            }
        }
    }
}
