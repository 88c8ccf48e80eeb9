using System.Net;
using System.Security.Cryptography;
using System.Text;
using CodeCity.Storage;

namespace CodeCity.Server.Export;

/// <summary>The HTML around the bundled page and its data.</summary>
internal static class ExportedPage
{
    public static void Write(Contents contents, Stream output)
    {
        var (script, style) = (TextOf("page.js"), TextOf("page.css"));
        var policy = $"default-src 'none'; script-src '{HashOf(script)}'; style-src '{HashOf(style)}'; "
            + "img-src blob: data:; worker-src blob:; base-uri 'none'; form-action 'none'";
        using var html = new StreamWriter(output, leaveOpen: true) { NewLine = "\n" };
        html.WriteLine($"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            {ExportMark.Tag}
            <meta http-equiv="Content-Security-Policy" content="{policy}">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta name="color-scheme" content="dark light">
            <meta name="referrer" content="no-referrer">
            <title>{WebUtility.HtmlEncode(Wording.Visible(contents.Name))} · CodeCity</title>
            <link rel="icon" href="data:image/svg+xml;base64,{Convert.ToBase64String(BytesOf("logo.svg"))}">
            <style>{style}</style>
            </head>
            <body>
            <p id="opening">Opening the city. If this stays, the file is incomplete or JavaScript is off.</p>
            <div id="app"></div>
            <script type="text/plain" id="notices">
            The page's script holds the following software. These licences do not speak of the city's data.

            {TextOf("notices.txt")}</script>
            """.Replace("\r", "", StringComparison.Ordinal));
        foreach (var (id, type, content) in contents.Blocks.Concat(WorkersFor(contents)))
        {
            html.WriteLine($"""<script type="{type}" id="block-{id}">{Convert.ToBase64String(content)}</script>""");
        }

        // The script comes last, so that it never runs on half a file.
        html.WriteLine($"<script>{script}</script>\n</body>\n</html>");
    }

    private static IEnumerable<Block> WorkersFor(Contents contents)
    {
        yield return new Block("layout", "text/plain", BytesOf("layout.js"));
        if (contents.HasSource)
        {
            yield return Block.Packed("highlight", BytesOf("highlight.js"));
        }
    }

    private static string HashOf(string text) =>
        $"sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(text)))}";

    private static string TextOf(string name) => Encoding.UTF8.GetString(BytesOf(name));

    private static byte[] BytesOf(string name)
    {
        using var resource = typeof(ExportedPage).Assembly.GetManifestResourceStream("export/" + name)
            ?? throw new CodeCityException("This build of CodeCity has no page to export.");
        var bytes = new byte[resource.Length];
        resource.ReadExactly(bytes);
        return bytes;
    }
}
