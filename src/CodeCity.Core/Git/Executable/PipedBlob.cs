namespace CodeCity.Git.Executable;

/// <summary>One answer of `cat-file --batch`, read as git sends it.</summary>
/// <param name="abandon">Ends the process, which can then give no further answer.</param>
internal sealed class PipedBlob(GitProcess git, long length, Action abandon) : ReadOnlyStream(length)
{
    /// <summary>Passing over more takes longer than starting git again.</summary>
    private const int MaxSkippedBytes = 1 << 20;

    private bool _isClosed;

    public override int Read(Span<byte> buffer)
    {
        var wanted = (int)Math.Min(buffer.Length, Length - Position);
        var piece = wanted == 0 ? [] : git.Output.ReadSome(wanted);
        if (piece.IsEmpty && wanted > 0)
        {
            git.WaitForExit();
            throw git.Failure();
        }

        piece.CopyTo(buffer);
        Position += piece.Length;
        return piece.Length;
    }

    protected override void Dispose(bool disposing)
    {
        // A line feed follows the content.
        if (!_isClosed && (Length - Position > MaxSkippedBytes || !git.Output.Skip((int)(Length - Position) + 1)))
        {
            abandon();
        }

        _isClosed = true;
        base.Dispose(disposing);
    }
}
