using System.Buffers;

namespace CodeCity.Manifests;

/// <summary>
/// Hands bytes to a stream in large blocks. The serializer flushes its writer after each enum and optional number,
/// which on a stream is a system call for every field.
/// </summary>
internal sealed class BlockWriter(Stream output) : IBufferWriter<byte>
{
    private const int BlockSize = 1 << 16;

    private readonly ArrayBufferWriter<byte> _block = new(2 * BlockSize);

    public void Advance(int count) => _block.Advance(count);

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (_block.WrittenCount >= BlockSize)
        {
            Flush();
        }

        return _block.GetMemory(sizeHint);
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public void Flush()
    {
        output.Write(_block.WrittenSpan);
        _block.ResetWrittenCount();
    }
}
