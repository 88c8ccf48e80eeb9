using System.Buffers;
using System.Runtime.InteropServices;

namespace CodeCity.Git;

/// <summary>A SHA-1 or SHA-256 id, held without an allocation.</summary>
internal readonly struct ObjectId : IEquatable<ObjectId>
{
    public const int Sha1Length = 20;
    public const int Sha256Length = 32;

    private readonly ulong _a, _b, _c, _d;

    public ObjectId(ReadOnlySpan<byte> bytes)
    {
        Span<ulong> words = [0, 0, 0, 0];
        bytes.CopyTo(MemoryMarshal.AsBytes(words));
        (_a, _b, _c, _d, Length) = (words[0], words[1], words[2], words[3], bytes.Length);
    }

    public int Length { get; }

    public static bool operator ==(ObjectId left, ObjectId right) => left.Equals(right);

    public static bool operator !=(ObjectId left, ObjectId right) => !left.Equals(right);

    public static ObjectId Parse(ReadOnlySpan<byte> hex)
    {
        Span<byte> bytes = stackalloc byte[Sha256Length];
        Convert.FromHexString(hex, bytes, out _, out var length);
        return new ObjectId(bytes[..length]);
    }

    public static ObjectId? TryParse(ReadOnlySpan<char> hex)
    {
        Span<byte> bytes = stackalloc byte[Sha256Length];
        return Convert.FromHexString(hex, bytes, out _, out var length) == OperationStatus.Done
            && length is Sha1Length or Sha256Length
            ? new ObjectId(bytes[..length])
            : null;
    }

    public ReadOnlySpan<byte> CopyTo(Span<byte> buffer)
    {
        ReadOnlySpan<ulong> words = [_a, _b, _c, _d];
        MemoryMarshal.AsBytes(words)[..Length].CopyTo(buffer);
        return buffer[..Length];
    }

    public bool Equals(ObjectId other) => _a == other._a && _b == other._b && _c == other._c && _d == other._d;

    public override bool Equals(object? obj) => obj is ObjectId other && Equals(other);

    public override int GetHashCode() => (int)_a;

    public override string ToString() => Convert.ToHexStringLower(CopyTo(stackalloc byte[Sha256Length]));
}
