using System.Text.RegularExpressions;

namespace CodeCity.Remotes;

/// <summary>The address of a git remote. Only forms that no one types for a folder count as one.</summary>
/// <param name="Url">As git is given it.</param>
/// <param name="Host">With its port, if it is a web address. Empty for `file://`.</param>
/// <param name="Path">The repository on its host, such as `owner/name`.</param>
internal sealed partial record RemoteAddress(string Url, string Host, string Path)
{
    private const string GitHub = "github:";

    /// <summary>Without any password or token.</summary>
    public string Display => WithoutCredentials(Url);

    public string Name => Path[(Path.LastIndexOf('/') + 1)..] is [_, ..] name ? name : Host;

    /// <summary>What a user may type: a URL, or `github:owner/name`. Null for anything else.</summary>
    public static RemoteAddress? Parse(string text)
    {
        if (!text.StartsWith(GitHub, StringComparison.Ordinal))
        {
            return FromUrl(text);
        }

        return OwnerAndName().IsMatch(text.AsSpan(GitHub.Length))
            ? FromUrl($"https://github.com/{Trim(text[GitHub.Length..])}.git")
            : throw new CodeCityException($"'{text}' is not of the form github:owner/name.");
    }

    public static RemoteAddress? FromUrl(string text)
    {
        var match = UrlForm().Match(text) is { Success: true } url ? url : ScpForm().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var port = text.StartsWith("http", StringComparison.Ordinal) ? match.Groups["port"].Value : "";
        return new RemoteAddress(text, match.Groups["host"].Value + port, Trim(match.Groups["path"].Value));
    }

    /// <summary>Removes credentials from every URL in a text. An SSH user name is none.</summary>
    public static string WithoutCredentials(string text) => Credentials().Replace(text, "");

    private static string Trim(string path)
    {
        var trimmed = Uri.UnescapeDataString(path).Trim('/');
        return (trimmed.EndsWith(".git", StringComparison.Ordinal) ? trimmed[..^".git".Length] : trimmed).TrimEnd('/');
    }

    [GeneratedRegex(@"^\w[\w.-]*/[\w.-]+/?\z")]
    private static partial Regex OwnerAndName();

    [GeneratedRegex(
        @"^(https?|ssh|git|file)://([^/]*@)?(?<host>\w[\w.-]*|\[[\da-fA-F:]+\]|)(?<port>:\d+)?(?<path>/.*)\z")]
    private static partial Regex UrlForm();

    [GeneratedRegex(@"^\w[\w.-]*@(?<host>\w[\w.-]*):(?<path>.+)\z")]
    private static partial Regex ScpForm();

    [GeneratedRegex(@"(?<=https?://)[^/\s]*@|(?<=://[^/\s:@]*):[^/\s]*(?=@)")]
    private static partial Regex Credentials();
}
