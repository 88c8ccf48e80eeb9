using System.Runtime.InteropServices;

namespace CodeCity.Git.Library;

/// <summary>
/// What LibGit2Sharp does not expose of the native library that it ships: raw objects, index sizes, memory limits.
/// LibGit2Sharp must have been used first, as it initialises the library.
/// </summary>
internal static unsafe partial class Libgit2
{
    public const int NotFound = -3;

    /// <summary>Changes with the version of LibGit2Sharp.NativeBinaries.</summary>
    private const string Name = "git2-5853918";

    /// <summary>`file_size` follows two timestamps and five 32-bit fields in `git_index_entry`.</summary>
    private const int FileSizeOffset = 36;

    private const int SetWindowSize = 1;
    private const int SetMappedLimit = 3;
    private const int WindowBytes = 2 << 20;
    private const int MappedBytes = 32 << 20;

    /// <summary>Left alone, libgit2 maps whole packs, and every page that it has read stays in memory.</summary>
    public static void BoundMappedMemory()
    {
        SetOption(SetWindowSize, WindowBytes);
        SetOption(SetMappedLimit, MappedBytes);
    }

    public static Dictionary<string, uint> StagedSizes(string indexFile, IEnumerable<string> paths)
    {
        Check(git_index_open(out var index, indexFile));
        var sizes = new Dictionary<string, uint>();
        foreach (var path in paths)
        {
            if (git_index_get_bypath(index, path, stage: 0) is not 0 and var entry)
            {
                sizes[path] = (uint)Marshal.ReadInt32(entry, FileSizeOffset);
            }
        }

        git_index_free(index);
        return sizes;
    }

    public static void Check(int result)
    {
        if (result < 0)
        {
            throw new GitException(Marshal.PtrToStringUTF8(*git_error_last()) ?? $"libgit2 failed with {result}");
        }
    }

    /// <summary>
    /// The function is variadic. Apple's arm64 reads such an argument from the stack, after eight registers, and every
    /// other platform from the second register, so the value goes into all of them.
    /// </summary>
    private static void SetOption(int option, nint value) =>
        Check(git_libgit2_opts(option, value, value, value, value, value, value, value, value));

    [LibraryImport(Name, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int git_odb_open(out nint database, string objectsDirectory);

    [LibraryImport(Name)]
    public static partial void git_odb_free(nint database);

    [LibraryImport(Name)]
    public static partial int git_odb_exists(nint database, ReadOnlySpan<byte> id);

    [LibraryImport(Name)]
    public static partial int git_odb_read(out nint item, nint database, ReadOnlySpan<byte> id);

    [LibraryImport(Name)]
    public static partial byte* git_odb_object_data(nint item);

    [LibraryImport(Name)]
    public static partial nuint git_odb_object_size(nint item);

    [LibraryImport(Name)]
    public static partial void git_odb_object_free(nint item);

    [LibraryImport(Name, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int git_index_open(out nint index, string path);

    [LibraryImport(Name, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint git_index_get_bypath(nint index, string path, int stage);

    [LibraryImport(Name)]
    private static partial void git_index_free(nint index);

    [LibraryImport(Name)]
    private static partial int git_libgit2_opts(
        int option, nint x1, nint x2, nint x3, nint x4, nint x5, nint x6, nint x7, nint stack);

    [LibraryImport(Name)]
    private static partial nint* git_error_last();
}
