using System.CommandLine;
using System.IO.Compression;
using CodeCity.Cli.Terminal;
using CodeCity.Exchange;
using CodeCity.Manifests;

namespace CodeCity.Cli.Commands;

internal sealed class ScanCommand(SharedOptions shared, CancellationToken stop)
{
    private const string Packed = ".gz";

    private readonly Argument<string> _path = SharedOptions.NewPath();
    private readonly Option<string> _output = SharedOptions.NewOutput();
    private readonly Option<string> _format = new("--format")
    {
        Description = "The default is manifest, or what the name of the output says: .cc.json, .csv or .mmd.",
        HelpName = "manifest|codecharta|csv|mermaid",
    };

    private enum Format
    {
        Manifest,
        CodeCharta,
        Csv,
        Mermaid,
    }

    public Command AddTo(Command command)
    {
        command.Add(_path);
        command.Add(_output);
        command.Add(_format);
        command.SetAction(Run);
        return command;
    }

    private static Format FormatOf(string name) =>
        name.EndsWith(".cc.json", StringComparison.OrdinalIgnoreCase) ? Format.CodeCharta
        : name.EndsWith(".csv", StringComparison.OrdinalIgnoreCase) ? Format.Csv
        : name.EndsWith(".mmd", StringComparison.OrdinalIgnoreCase) ? Format.Mermaid
        : Format.Manifest;

    private static void Pack(Action<Stream> write, Stream output)
    {
        using var packed = new GZipStream(output, CompressionLevel.Optimal, leaveOpen: true);
        write(packed);
    }

    private int Run(ParseResult parsed)
    {
        var name = parsed.GetValue(_output) ?? "";
        var isPacked = name.EndsWith(Packed, StringComparison.OrdinalIgnoreCase);
        var format =
            SharedOptions.Choice<Format>(parsed, _format) ?? FormatOf(isPacked ? name[..^Packed.Length] : name);
        var options = shared.Read(parsed);
        using var target = ScanTarget.Parse(parsed.GetValue(_path) ?? ".", options);
        var output = new Output(parsed.GetValue(_output));
        using var status = new ScanStatus(shared.IsQuiet(parsed));
        var manifest = SingleScan.Run(target, options, compare: null, status, stop).Scan.Manifest;
        Action<Stream> write = format switch
        {
            Format.CodeCharta => stream => CodeChartaWriter.Write(manifest, stream),
            Format.Csv => stream => CsvWriter.Write(manifest, stream, isForSpreadsheet: !output.IsStandard),
            Format.Mermaid => stream => MermaidWriter.Write(manifest, stream),
            _ => stream => ManifestJson.Write(manifest, stream),
        };
        output.Write(isPacked ? stream => Pack(write, stream) : write);
        return ExitCode.Done;
    }
}
