using System.Globalization;
using System.Xml;

namespace CodeCity.Joins;

/// <summary>Reads the lines of a Cobertura report, as a stream: it may be far larger than the code.</summary>
internal static class Cobertura
{
    /// <summary>Most reports name a DTD on the web. It is never fetched, and no entity is expanded.</summary>
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        CheckCharacters = false,
    };

    public static CoverageReport Read(UserFile file)
    {
        using var text = file.OpenText();
        var linesBefore = 0;
        while (text.Peek() is ' ' or '\t' or '\r' or '\n')
        {
            linesBefore += text.Read() == '\n' ? 1 : 0;
        }

        try
        {
            using var xml = XmlReader.Create(text, Settings);
            return Read(file, xml, () => linesBefore + ((IXmlLineInfo)xml).LineNumber);
        }
        catch (XmlException error)
        {
            var cause = error.Message.Split($" Line {error.LineNumber},")[0];
            throw file.Failure(
                linesBefore + Math.Max(1, error.LineNumber),
                Math.Max(1, error.LinePosition),
                $"the XML is broken or cut off. {Wording.Shorten(cause, 160)}");
        }
    }

    private static CoverageReport Read(UserFile file, XmlReader xml, Func<int> line)
    {
        xml.MoveToContent();
        if (xml.LocalName != "coverage")
        {
            throw Foreign(file, xml.LocalName switch
            {
                "report" => "a JaCoCo report",
                "CoverageSession" => "an OpenCover report",
                var root => $"XML that starts with <{Wording.Shorten(root)}>",
            });
        }

        var report = new CoverageReport();
        CoveredFile? current = null;
        var element = "";
        while (xml.Read())
        {
            if (xml.NodeType is XmlNodeType.Text or XmlNodeType.CDATA && element == "source")
            {
                report.Sources.Add(xml.Value.Trim());
            }

            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : "";
            switch (element)
            {
                case "project" or "file" when xml.Depth == 1:
                    throw Foreign(file, element == "project" ? "a Clover report" : "a SonarQube report");
                case "class":
                    current = xml.GetAttribute("filename") is { } path ? report.FileAt(path.Trim(), line()) : null;
                    break;
                case "line" when current is not null:
                    var (number, hits) = (xml.GetAttribute("number"), xml.GetAttribute("hits"));
                    if (!int.TryParse(number, CultureInfo.InvariantCulture, out var at)
                        || !double.TryParse(hits, NumberStyles.Float, CultureInfo.InvariantCulture, out var count))
                    {
                        throw file.Failure(line(), "a <line> needs numbers in its attributes number and hits.");
                    }

                    current.Add(at, count > 0);
                    break;
            }
        }

        return report;
    }

    private static CodeCityException Foreign(UserFile file, string what) =>
        file.Failure($"it is {what}, not Cobertura. Have the tool write LCOV or Cobertura XML.");
}
