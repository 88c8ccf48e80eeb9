using System.Buffers.Binary;
using System.Runtime.InteropServices;
using System.Text;

namespace CodeCity.Files;

/// <summary>
/// Counts the lines of a text that arrives in pieces, in the encoding that its byte-order mark names.
/// </summary>
internal struct LineCounter
{
    private const int BytesThatDecideBinary = 8000;

    private readonly int _unitSize;
    private readonly bool _bigEndian;
    private int _markLeft;
    private long _feeds;
    private long _returns;
    private int? _lastUnit;

    /// <param name="start">The first piece, which is then given to <see cref="Add"/> like the others.</param>
    public LineCounter(ReadOnlySpan<byte> start)
    {
        (_unitSize, _bigEndian, _markLeft) = start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => (4, false, 4),
            [0, 0, 0xFE, 0xFF, ..] => (4, true, 4),
            [0xFF, 0xFE, ..] => (2, false, 2),
            [0xFE, 0xFF, ..] => (2, true, 2),
            _ => (1, false, start.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0),
        };
        IsBinary = _unitSize == 1 && start[..Math.Min(start.Length, BytesThatDecideBinary)].Contains((byte)0);
    }

    public bool IsBinary { get; }

    public readonly long Lines
    {
        get
        {
            var (count, terminator) = _feeds > 0 ? (_feeds, '\n') : (_returns, '\r');
            return _lastUnit is null || _lastUnit == terminator ? count : count + 1;
        }
    }

    /// <summary>Every piece but the last must be a multiple of four bytes long.</summary>
    public void Add(ReadOnlySpan<byte> piece)
    {
        piece = piece[_markLeft..];
        _markLeft = 0;
        if (piece.IsEmpty)
        {
            return;
        }

        _feeds += Count(piece, '\n');
        if (_feeds == 0)
        {
            _returns += Count(piece, '\r');
        }

        var last = piece.Length % _unitSize == 0 ? piece[^_unitSize..] : [];
        _lastUnit = Count(last, '\n') == 1 ? '\n' : Count(last, '\r') == 1 ? '\r' : 0;
    }

    private readonly int Count(ReadOnlySpan<byte> piece, char letter)
    {
        var swap = _bigEndian == BitConverter.IsLittleEndian;
        return _unitSize switch
        {
            1 => piece.Count((byte)letter),
            2 => MemoryMarshal.Cast<byte, ushort>(piece)
                .Count(swap ? BinaryPrimitives.ReverseEndianness((ushort)letter) : letter),
            _ => MemoryMarshal.Cast<byte, uint>(piece)
                .Count(swap ? BinaryPrimitives.ReverseEndianness((uint)letter) : letter),
        };
    }
}
