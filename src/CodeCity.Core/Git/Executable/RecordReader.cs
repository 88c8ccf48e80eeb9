namespace CodeCity.Git.Executable;

/// <summary>Splits a process's output at delimiters. A span holds until the next call.</summary>
internal sealed class RecordReader(Stream stream)
{
    private const int InitialSize = 64 << 10;

    private byte[] _buffer = new byte[InitialSize];
    private int _start;
    private int _end;

    /// <summary>The next byte, or -1 at the end.</summary>
    public int Peek() => _start < _end || Fill() ? _buffer[_start] : -1;

    /// <summary>False at the end. What follows the last delimiter is an unfinished record, and is dropped.</summary>
    public bool TryRead(char delimiter, out ReadOnlySpan<byte> record)
    {
        int length;
        while ((length = _buffer.AsSpan(_start.._end).IndexOf((byte)delimiter)) < 0)
        {
            if (!Fill())
            {
                record = [];
                return false;
            }
        }

        record = _buffer.AsSpan(_start, length);
        _start += length + 1;
        return true;
    }

    public ReadOnlySpan<byte> Read(char delimiter) => TryRead(delimiter, out var record) ? record : [];

    /// <summary>Null if the output ends first.</summary>
    public byte[]? ReadBytes(int count)
    {
        while (_end - _start < count)
        {
            if (!Fill())
            {
                return null;
            }
        }

        _start += count;
        return _buffer[(_start - count).._start];
    }

    /// <summary>At least one byte, unless the output has ended.</summary>
    public ReadOnlySpan<byte> ReadSome(int most)
    {
        var count = Peek() < 0 ? 0 : Math.Min(most, _end - _start);
        _start += count;
        return _buffer.AsSpan(_start - count, count);
    }

    /// <summary>False if the output ends first.</summary>
    public bool Skip(int count)
    {
        while (count > 0 && ReadSome(count).Length is > 0 and var skipped)
        {
            count -= skipped;
        }

        return count == 0;
    }

    private bool Fill()
    {
        var unread = _buffer.AsSpan(_start.._end);
        var target = unread.Length == _buffer.Length ? new byte[_buffer.Length * 2] : _buffer;
        unread.CopyTo(target);
        (_buffer, _start, _end) = (target, 0, unread.Length);
        var read = stream.Read(_buffer, _end, _buffer.Length - _end);
        _end += read;
        return read > 0;
    }
}
