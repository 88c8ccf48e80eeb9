using System.Xml;
using System.Xml.Linq;

namespace CodeCity.Code.Linking;

/// <summary>Reads XML project files, which may be broken and may or may not use a namespace.</summary>
internal static class ProjectXml
{
    private const int MaxDepth = 64;

    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Ignore };

    /// <summary>An empty element for a file that is missing or broken.</summary>
    public static XElement Parse(string? text)
    {
        try
        {
            // Building a tree takes time that grows with the square of its depth.
            using var probe = XmlReader.Create(new StringReader(text ?? ""), Settings);
            while (probe.Read())
            {
                if (probe.Depth > MaxDepth)
                {
                    return new XElement("none");
                }
            }

            using var reader = XmlReader.Create(new StringReader(text!), Settings);
            return XElement.Load(reader);
        }
        catch (XmlException)
        {
            return new XElement("none");
        }
    }

    public static IEnumerable<XElement> Children(this XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);
}
