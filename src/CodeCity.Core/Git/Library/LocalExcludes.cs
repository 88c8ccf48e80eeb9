using CodeCity.Files;
using CodeCity.Storage;
using LibGit2Sharp;

namespace CodeCity.Git.Library;

/// <summary>What git ignores apart from .gitignore files: the user's own list, and `info/exclude`.</summary>
internal static class LocalExcludes
{
    public static IgnoreRules Of(string workTree, string commonDirectory, Configuration? config) =>
        new IgnoreRules(config?.GetValueOrDefault("core.ignorecase", false) ?? false)
            .With(workTree, Disk.RealPath(PersonalListOf(workTree, config)))
            .With(workTree, Disk.RealPath(commonDirectory + "info/exclude"));

    public static string PersonalListOf(string workTree, Configuration? config) =>
        config?.Get<string>("core.excludesfile")?.Value switch
        {
            null => Path.Combine(UserDirectories.XdgConfig, "git", "ignore"),
            ['~', '/', .. var inHome] => Path.Combine(UserDirectories.Home, inHome),
            var path => Path.Combine(workTree, path),
        };

    /// <summary>
    /// For a repository that cannot be opened, whose ignored secrets must stay hidden all the same. Its own
    /// configuration may be another user's, and is left out.
    /// </summary>
    public static IgnoreRules OfUnreadable(string workTree)
    {
        var common = GitDirectories.CommonOf(GitDirectories.OwnOf(workTree));
        try
        {
            using var config = Configuration.BuildFrom(repositoryConfigurationFileLocation: null);
            return Of(workTree, common, config);
        }
        catch (Exception error) when (error is LibGit2SharpException or TypeInitializationException)
        {
            return Of(workTree, common, config: null);
        }
    }
}
