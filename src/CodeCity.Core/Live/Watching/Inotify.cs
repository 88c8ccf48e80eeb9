using System.Runtime.InteropServices;
using System.Text;
using CodeCity.Files;

namespace CodeCity.Live.Watching;

/// <summary>
/// One inotify instance for all folders. A recursive <see cref="FileSystemWatcher"/> would watch the ignored ones too,
/// and one for each folder would use up the 128 instances that a user has.
/// </summary>
internal sealed partial class Inotify : IFolderWatcher
{
    private const string Libc = "libc";
    private const int NonBlockingAndNotInherited = 0x800 | 0x80000;
    private const short Readable = 1;
    private const int NoMemory = 12;
    private const int NoSpace = 28;
    private const int BufferSize = 64 << 10;

    private const Events Wanted = Events.Modify | Events.Attributes | Events.CloseAfterWrite | Events.MovedFrom
        | Events.MovedTo | Events.Create | Events.Delete | Events.DeleteSelf | Events.MoveSelf
        | Events.OnlyFolder | Events.NotUnlinked;

    private readonly Inbox _inbox;
    private readonly int _maxWatches;
    private readonly int _descriptor;
    private readonly int _stop;
    private readonly Task _reading;
    private readonly Lock _lock = new();
    private readonly byte[] _buffer = new byte[BufferSize];
    private readonly Dictionary<int, string> _folders = [];
    private readonly Dictionary<string, int> _watches = [];

    public Inotify(Inbox inbox, int maxWatches)
    {
        (_inbox, _maxWatches) = (inbox, maxWatches);
        _descriptor = inotify_init1(NonBlockingAndNotInherited);
        _stop = _descriptor < 0 ? -1 : eventfd(0, NonBlockingAndNotInherited);
        if (_stop < 0)
        {
            _ = close(_descriptor);
            throw new CannotWatchException(
                "The system allows no more watchers. Raise fs.inotify.max_user_instances.");
        }

        _reading = Workers.Start(ReadUntilStopped);
    }

    [Flags]
    private enum Events : uint
    {
        Modify = 0x2,
        Attributes = 0x4,
        CloseAfterWrite = 0x8,
        MovedFrom = 0x40,
        MovedTo = 0x80,
        Create = 0x100,
        Delete = 0x200,
        DeleteSelf = 0x400,
        MoveSelf = 0x800,
        Overflow = 0x4000,
        WatchEnded = 0x8000,
        OnlyFolder = 0x1000000,
        NotUnlinked = 0x4000000,
    }

    public void Add(string folder)
    {
        lock (_lock)
        {
            var watch = inotify_add_watch(_descriptor, folder, Wanted);
            if (watch < 0 && Marshal.GetLastPInvokeError() is NoSpace or NoMemory)
            {
                throw new CannotWatchException("The system's limit on watched folders is used up. "
                    + "Raise fs.inotify.max_user_watches, or leave folders out with --exclude.");
            }

            if (_watches.GetValueOrDefault(folder, -1) == watch)
            {
                return;
            }

            Remove(folder);
            if (watch >= 0)
            {
                // A watch is on the folder itself, so one that was moved comes back with its old number.
                Forget(watch);
                (_folders[watch], _watches[folder]) = (folder, watch);
            }

            if (_watches.Count > _maxWatches)
            {
                throw WatchOptions.OverLimit(_maxWatches);
            }
        }
    }

    public void Remove(string folder)
    {
        lock (_lock)
        {
            if (_watches.TryGetValue(folder, out var watch))
            {
                Forget(watch);
                _ = inotify_rm_watch(_descriptor, watch);
            }
        }
    }

    /// <summary>The kernel queues an event before the call that caused it returns.</summary>
    public bool Flush()
    {
        lock (_lock)
        {
            // A writer that never rests must not hold this call for ever, so it reads what is queued now.
            var queued = 0;
            _ = ioctl(_descriptor, request: 0x541B /* FIONREAD */, ref queued);
            while (queued > 0 && (int)read(_descriptor, _buffer, BufferSize) is > 0 and var length)
            {
                Deliver(_buffer.AsSpan(0, length));
                queued -= length;
            }
        }

        return true;
    }

    public void Dispose()
    {
        _ = eventfd_write(_stop, 1);
        _reading.WaitQuietly();
        _ = close(_descriptor);
        _ = close(_stop);
    }

    private void ReadUntilStopped()
    {
        Span<Posix.Poll> polls = [new(_descriptor, Readable, 0), new(_stop, Readable, 0)];
        while (Posix.poll(polls, (nuint)polls.Length, Timeout.Infinite) < 0 || polls[1].Happened == 0)
        {
            Flush();
        }
    }

    private unsafe void Deliver(ReadOnlySpan<byte> events)
    {
        while (!events.IsEmpty)
        {
            var header = MemoryMarshal.Read<Header>(events);
            var name = events.Slice(sizeof(Header), header.NameLength).TrimEnd((byte)0);
            events = events[(sizeof(Header) + header.NameLength)..];
            if (header.Events.HasFlag(Events.Overflow))
            {
                _inbox.Overflow();
            }
            else if (_folders.TryGetValue(header.Watch, out var folder))
            {
                _inbox.Add(name.IsEmpty ? folder[..^1] : folder + Encoding.UTF8.GetString(name));
            }

            if (header.Events.HasFlag(Events.WatchEnded))
            {
                Forget(header.Watch);
            }
        }
    }

    private void Forget(int watch)
    {
        if (_folders.Remove(watch, out var folder))
        {
            _watches.Remove(folder);
        }
    }

    [LibraryImport(Libc)]
    private static partial int inotify_init1(int flags);

    [LibraryImport(Libc, SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int inotify_add_watch(int descriptor, string path, Events events);

    [LibraryImport(Libc)]
    private static partial int inotify_rm_watch(int descriptor, int watch);

    [LibraryImport(Libc)]
    private static partial int eventfd(uint count, int flags);

    [LibraryImport(Libc)]
    private static partial int eventfd_write(int descriptor, ulong count);

    [LibraryImport(Libc)]
    private static partial int ioctl(int descriptor, nuint request, ref int answer);

    [LibraryImport(Libc)]
    private static partial nint read(int descriptor, Span<byte> buffer, nuint length);

    [LibraryImport(Libc)]
    private static partial int close(int descriptor);

    [StructLayout(LayoutKind.Sequential)]
    private readonly record struct Header(int Watch, Events Events, uint Cookie, int NameLength);
}
