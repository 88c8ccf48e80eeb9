using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace CodeCity.Files;

/// <summary>The C library's file calls on Linux and macOS.</summary>
internal static partial class Posix
{
    private const string Libc = "libc";
    private const int NoSuchEntry = 2;
    private const int NotADirectory = 20;
    private const int CurrentDirectory = -100;
    private const int DoNotFollowOrMount = 0x900;
    private const uint StatxBasic = 0x7FF;
    private const uint StatxBirthTime = 0x800;
    private const short Writable = 0x4;
    private const short FailedOrHungUp = 0x8 | 0x10;

    /// <summary>O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC, in case the file was swapped since it was looked at.</summary>
    private static readonly int OpenFlags =
        OperatingSystem.IsMacOS() ? 0x100 | 0x4 | 0x1000000
        : RuntimeInformation.ProcessArchitecture is Architecture.Arm64 or Architecture.Arm ? 0x8000 | 0x800 | 0x80000
        : 0x20000 | 0x800 | 0x80000;

    public static DiskEntry Stat(string path) => OperatingSystem.IsMacOS() ? StatOnMac(path) : StatOnLinux(path);

    public static SafeFileHandle? Open(string path) =>
        open(path, OpenFlags) is >= 0 and var descriptor ? new SafeFileHandle(descriptor, ownsHandle: true) : null;

    public static unsafe string? RealPath(string path)
    {
        var resolved = realpath(path, 0);
        var text = Marshal.PtrToStringUTF8(resolved);
        NativeMemory.Free((void*)resolved);
        return text;
    }

    /// <summary>Whether a pipe or a socket has lost its reader.</summary>
    public static bool IsHungUp(int descriptor)
    {
        Span<Poll> polls = [new(descriptor, Writable, 0)];
        return poll(polls, 1, timeout: 0) > 0 && (polls[0].Happened & FailedOrHungUp) != 0;
    }

    [LibraryImport(Libc)]
    public static partial int poll(Span<Poll> polls, nuint count, int timeout);

    private static DiskEntry StatOnLinux(string path)
    {
        if (statx(CurrentDirectory, path, DoNotFollowOrMount, StatxBasic | StatxBirthTime, out var stat) != 0)
        {
            return Failure();
        }

        var born = (stat.Mask & StatxBirthTime) != 0 && stat.Born.Seconds != 0 ? stat.Born : stat.Modified;
        return new(KindOf(stat.Mode), stat.Size, stat.Modified.Ticks, stat.Changed.Ticks, born.Ticks, stat.Inode);
    }

    private static DiskEntry StatOnMac(string path)
    {
        var isIntel = RuntimeInformation.ProcessArchitecture == Architecture.X64;
        if ((isIntel ? lstat64(path, out var stat) : lstat(path, out stat)) != 0)
        {
            return Failure();
        }

        return new(KindOf(stat.Mode), stat.Size, stat.Modified.Ticks, stat.Changed.Ticks, stat.Born.Ticks, stat.Inode);
    }

    private static DiskEntry Failure() =>
        new(Marshal.GetLastPInvokeError() is NoSuchEntry or NotADirectory ? EntryKind.Missing : EntryKind.Unreadable);

    private static EntryKind KindOf(ushort mode) => (mode & 0xF000) switch
    {
        0x8000 => EntryKind.File,
        0x4000 => EntryKind.Directory,
        0xA000 => EntryKind.Symlink,
        _ => EntryKind.Special,
    };

    [LibraryImport(Libc, SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int statx(int directory, string path, int flags, uint mask, out LinuxStat stat);

    [LibraryImport(Libc, SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int lstat(string path, out MacStat stat);

    [LibraryImport(Libc, EntryPoint = "lstat$INODE64", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int lstat64(string path, out MacStat stat);

    [LibraryImport(Libc, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int open(string path, int flags);

    [LibraryImport(Libc, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint realpath(string path, nint resolved);

    [StructLayout(LayoutKind.Sequential)]
    public readonly record struct Poll(int Descriptor, short Wanted, short Happened);

    [StructLayout(LayoutKind.Sequential, Size = 16)]
    private readonly record struct Timestamp(long Seconds, uint Nanoseconds)
    {
        public long Ticks => UnixTime.ToDate(Seconds).Ticks + (Nanoseconds / TimeSpan.NanosecondsPerTick);
    }

    [StructLayout(LayoutKind.Explicit, Size = 256)]
    private struct LinuxStat
    {
        [FieldOffset(0)] public uint Mask;
        [FieldOffset(28)] public ushort Mode;
        [FieldOffset(32)] public ulong Inode;
        [FieldOffset(40)] public long Size;
        [FieldOffset(80)] public Timestamp Born;
        [FieldOffset(96)] public Timestamp Changed;
        [FieldOffset(112)] public Timestamp Modified;
    }

    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private struct MacStat
    {
        [FieldOffset(4)] public ushort Mode;
        [FieldOffset(8)] public ulong Inode;
        [FieldOffset(48)] public Timestamp Modified;
        [FieldOffset(64)] public Timestamp Changed;
        [FieldOffset(80)] public Timestamp Born;
        [FieldOffset(96)] public long Size;
    }
}
