using System.Text;

namespace CodeCity.Git;

internal static class Coauthors
{
    private static ReadOnlySpan<byte> Key => "Co-authored-by:"u8;

    /// <summary>
    /// Any line of the message counts. Git's trailers are those of the last paragraph alone, and so miss half of the
    /// lines in a project that puts its reviewers after them.
    /// </summary>
    public static Identity[] In(ReadOnlySpan<byte> message, string? encoding = null)
    {
        List<Identity>? found = null;
        while (!message.IsEmpty)
        {
            var end = message.IndexOf((byte)'\n');
            var line = end < 0 ? message : message[..end];
            message = end < 0 ? [] : message[(end + 1)..];
            if (line is [(byte)'C' or (byte)'c', ..] && line.Length > Key.Length
                && Ascii.EqualsIgnoreCase(line[..Key.Length], Key)
                && Parse(LooseText.Decode(line[Key.Length..], encoding)) is { } identity)
            {
                (found ??= []).Add(identity);
            }
        }

        return found?.ToArray() ?? [];
    }

    private static Identity? Parse(string text)
    {
        var open = text.IndexOf('<');
        var close = open < 0 ? -1 : text.IndexOf('>', open);
        return close > 0 && text[..open].Trim() is not "" and var name
            ? new Identity(name, text[(open + 1)..close].Trim())
            : null;
    }
}
