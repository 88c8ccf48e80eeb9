using System.Text.Encodings.Web;
using System.Text.Json;

namespace CodeCity.Reports;

internal static class JsonReport
{
    private static readonly JsonSerializerOptions Options = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
    };

    public static string Render(Document document) => document.Data.ToJsonString(Options) + "\n";
}
