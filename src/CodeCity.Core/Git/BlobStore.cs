using System.Collections.Concurrent;

namespace CodeCity.Git;

/// <summary>A repository's objects for many threads: each borrows a reader, and a few idle ones are kept.</summary>
internal sealed class BlobStore(IGitRepository repository) : IDisposable
{
    private readonly ConcurrentStack<IObjectReader> _idle = new();
    private volatile bool _isDisposed;

    public IGitRepository Repository => repository;

    public T With<T>(Func<IObjectReader, T> read)
    {
        var reader = Borrow();
        try
        {
            var result = read(reader);
            Return(reader);
            return result;
        }
        catch
        {
            // It may be in the middle of an answer.
            reader.Dispose();
            throw;
        }
    }

    /// <summary>Seekable, at the cost of reading all that comes before. Null if the blob is missing.</summary>
    public Stream? Open(ObjectId id)
    {
        var reader = Borrow();
        try
        {
            if (reader.OpenBlob(id) is { } content)
            {
                return new SeekableBlob(this, reader, id, content);
            }
        }
        catch
        {
            reader.Dispose();
            throw;
        }

        Return(reader);
        return null;
    }

    public void Dispose()
    {
        _isDisposed = true;
        CloseIdle();
        repository.Dispose();
    }

    private void CloseIdle()
    {
        while (_idle.TryPop(out var reader))
        {
            reader.Dispose();
        }
    }

    private IObjectReader Borrow()
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        return _idle.TryPop(out var reader) ? reader : repository.OpenReader();
    }

    private void Return(IObjectReader reader)
    {
        if (_idle.Count > Environment.ProcessorCount)
        {
            reader.Dispose();
            return;
        }

        // The flag is read after the push, since the store may be disposed at any moment before it.
        _idle.Push(reader);
        if (_isDisposed)
        {
            CloseIdle();
        }
    }

    private sealed class SeekableBlob(BlobStore store, IObjectReader reader, ObjectId id, Stream content)
        : ReadOnlyStream(content.Length)
    {
        private Stream _content = content;
        private bool _isClosed;

        public override bool CanSeek => true;

        public override long Seek(long offset, SeekOrigin origin) => Position =
            offset + origin switch { SeekOrigin.Current => Position, SeekOrigin.End => Length, _ => 0 };

        public override int Read(Span<byte> buffer)
        {
            if (buffer.IsEmpty || Position >= Length)
            {
                return 0;
            }

            if (Position < _content.Position)
            {
                _content.Dispose();
                _content = reader.OpenBlob(id) ?? throw new GitException($"blob {id} is missing");
            }

            while (_content.Position < Position)
            {
                _content.ReadExactly(buffer[..(int)Math.Min(buffer.Length, Position - _content.Position)]);
            }

            var read = _content.Read(buffer);
            Position += read;
            return read;
        }

        protected override void Dispose(bool disposing)
        {
            if (!_isClosed)
            {
                _isClosed = true;
                _content.Dispose();
                store.Return(reader);
            }

            base.Dispose(disposing);
        }
    }
}
