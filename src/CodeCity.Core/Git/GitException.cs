using System.Text.RegularExpressions;

namespace CodeCity.Git;

/// <summary>A repository could not be read. The message goes into the manifest, so it holds no absolute path.</summary>
internal sealed partial class GitException(string cause, string code = "unreadable-repository")
    : Exception(AbsoluteFolders().Replace(cause.Trim(), ""))
{
    public string Code { get; } = code;

    /// <summary>
    /// Null for an error that says nothing about a repository, and so is no cause to go on without it.
    /// </summary>
    public static GitException? From(Exception error) => error switch
    {
        GitException failure => failure,
        IOException or UnauthorizedAccessException => new GitException(error.Message),
        _ => null,
    };

    public static GitException OwnedByAnotherUser() => new(
        "Another user owns this repository, so git will not read it. If you trust it, run this in its top folder: "
        + "git config --global --add safe.directory \"$PWD\"",
        "unsafe-repository");

    [GeneratedRegex("""(?<=['"])([A-Za-z]:)?[/\\][^'"]*[/\\]|(?<=^|[\s(])([A-Za-z]:)?[/\\]\S*[/\\]""")]
    private static partial Regex AbsoluteFolders();
}
