using System.Text;

namespace CodeCity.Git.Executable;

/// <summary>Reads git's `--raw -z` format: `:mode mode id id status`, then one path, or two for a rename.</summary>
internal static class RawDiff
{
    private const int ModeLength = 6;
    private const int IdsStart = 1 + (2 * (ModeLength + 1));

    public static string[] Flags(Renames renames) => renames switch
    {
        Renames.None => ["--raw", "-z", "--no-abbrev", "--no-renames"],
        Renames.Exact => ["--raw", "-z", "--no-abbrev", "-M100%"],
        _ => ["--raw", "-z", "--no-abbrev", "-M", $"-l{FileChange.RenameLimit}"],
    };

    /// <summary>Reads up to the first record that is no change. Submodules are not files, and are left out.</summary>
    public static FileChange[] Read(RecordReader output)
    {
        var changes = new List<FileChange>();
        while (output.Peek() == ':' && output.TryRead('\0', out var line))
        {
            var wasFile = IsFile(line.Slice(1, ModeLength));
            var isFile = IsFile(line.Slice(2 + ModeLength, ModeLength));
            var isLink = line[(2 + ModeLength)..].StartsWith("12"u8);
            var idLength = line[IdsStart..].IndexOf((byte)' ');
            var blob = ObjectId.Parse(line.Slice(isFile ? IdsStart + idLength + 1 : IdsStart, idLength));
            var status = line[IdsStart + (2 * (idLength + 1))];
            var from = status == 'R' ? Encoding.UTF8.GetString(output.Read('\0')) : null;
            var path = Encoding.UTF8.GetString(output.Read('\0'));
            if (wasFile || isFile || status == 'U')
            {
                var kind = status == 'R' ? ChangeKind.Renamed
                    : status == 'U' || wasFile == isFile ? ChangeKind.Modified
                    : isFile ? ChangeKind.Added
                    : ChangeKind.Deleted;
                changes.Add(new FileChange(kind, path, blob, from) { IsLink = isLink });
            }
        }

        return [.. changes];
    }

    private static bool IsFile(ReadOnlySpan<byte> mode) => mode.StartsWith("10"u8) || mode.StartsWith("12"u8);
}
