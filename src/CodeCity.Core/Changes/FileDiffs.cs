using System.Text;
using CodeCity.Code;
using CodeCity.Git.Library;
using CodeCity.Manifests;

namespace CodeCity.Changes;

/// <summary>The two texts of a changed file, and where they differ.</summary>
/// <param name="Withheld">Why there are no texts: `binary` or `large`.</param>
internal sealed record FileDiff(string Before, string After, IReadOnlyList<Hunk> Hunks, string? Withheld = null);

/// <summary>Reads the texts of a comparison's files, when somebody wants to see them.</summary>
internal static class FileDiffs
{
    /// <summary>For each of a diff's two texts.</summary>
    public const int MaxBytes = 4 << 20;

    /// <summary>Null for a path that neither state has. An unchanged file has no hunks.</summary>
    public static FileDiff? Of(Compared compared, string path, CancellationToken cancellation = default) =>
        WithSides(compared, (before, after) =>
            Of(before, after, path, compared.Comparison.Files.FirstOrDefault(file => file.Path == path)),
            cancellation);

    /// <summary>Gives <paramref name="work"/> the two states, whose repository is opened once.</summary>
    public static T WithSides<T>(Compared compared, Func<Side, Side, T> work, CancellationToken cancellation) =>
        Comparisons.WithRepository(compared.After.Source, repository =>
        {
            using var reader = repository.OpenReader();
            return work(
                new Side(compared.Before, compared.Picks.BaseCommit, reader),
                new Side(compared.After, compared.Picks.TargetCommit, reader));
        }, cancellation);

    public static FileDiff? Of(Side before, Side after, string path, ChangedFile? change)
    {
        var (old, now) = (change is null ? null : before.File(change.From ?? path), after.File(path));
        if ((old ?? now) is null)
        {
            return null;
        }

        if (old?.Binary == true || now?.Binary == true)
        {
            return new FileDiff("", "", [], "binary");
        }

        if (old?.Bytes > MaxBytes || now?.Bytes > MaxBytes)
        {
            return new FileDiff("", "", [], "large");
        }

        var newText = TextOf(after, now);
        var oldText = change is null ? newText : TextOf(before, old);
        return new FileDiff(
            oldText, newText, Libgit2.Diff(Encoding.UTF8.GetBytes(oldText), Encoding.UTF8.GetBytes(newText)));
    }

    private static string TextOf(Side side, ManifestFile? file) =>
        file is null ? "" : SourceText.Decode(side.VersionOf(file).Read()!);
}
