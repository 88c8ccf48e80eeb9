using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using LibGit2Sharp;

namespace CodeCity.Git.Library;

/// <summary>A run of lines that gives way to another. Lines count from 0, and either run may be empty.</summary>
internal readonly record struct Hunk(int Before, int Removed, int After, int Added);

internal static unsafe partial class Libgit2
{
    private const uint IndentHeuristic = 1 << 18;
    private const uint ForceText = 1 << 20;

    /// <summary>
    /// libgit2 holds git's own xdiff. Its shortcuts make a diff longer than the shortest now and then, so no other
    /// library would count the lines that git counts.
    /// </summary>
    public static List<Hunk> Diff(ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        // Initialises the library.
        _ = GlobalSettings.Version.Features;
        var hunks = new List<Hunk>();
        var handle = GCHandle.Alloc(hunks);
        try
        {
            var options = new DiffOptions { Version = 1, Flags = IndentHeuristic | ForceText };
            Check(git_diff_buffers(
                before, (nuint)before.Length, 0, after, (nuint)after.Length, 0,
                &options, 0, 0, &AddHunk, 0, GCHandle.ToIntPtr(handle)));
            return hunks;
        }
        finally
        {
            handle.Free();
        }
    }

    /// <summary>`git_diff_hunk` starts with the four numbers of a hunk's header.</summary>
    [UnmanagedCallersOnly(CallConvs = [typeof(CallConvCdecl)])]
    private static int AddHunk(nint delta, Hunk* header, nint hunks)
    {
        // A header counts from 1, except that an empty run is named by the line before it.
        var (before, removed, after, added) = *header;
        ((List<Hunk>)GCHandle.FromIntPtr(hunks).Target!).Add(
            new Hunk(removed == 0 ? before : before - 1, removed, added == 0 ? after : after - 1, added));
        return 0;
    }

    [LibraryImport(Name)]
    private static partial int git_diff_buffers(
        ReadOnlySpan<byte> before, nuint beforeLength, nint beforePath,
        ReadOnlySpan<byte> after, nuint afterLength, nint afterPath,
        DiffOptions* options, nint onFile, nint onBinary,
        delegate* unmanaged[Cdecl]<nint, Hunk*, nint, int> onHunk, nint onLine, nint payload);

    /// <summary>`git_diff_options`, with room to spare. Its other fields stay zero, which means no context.</summary>
    [StructLayout(LayoutKind.Sequential, Size = 256)]
    private struct DiffOptions
    {
        public uint Version;
        public uint Flags;
    }
}
