using System.CommandLine;
using CodeCity.Cli.Terminal;
using CodeCity.Manifests;

namespace CodeCity.Cli.Commands;

internal sealed class ScanCommand(SharedOptions shared, CancellationToken stop)
{
    private readonly Argument<string> _path = SharedOptions.NewPath();
    private readonly Option<string> _output = SharedOptions.NewOutput();

    public Command AddTo(Command command)
    {
        command.Add(_path);
        command.Add(_output);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var options = shared.Read(parsed);
        using var target = ScanTarget.Parse(parsed.GetValue(_path) ?? ".", options);
        var output = new Output(parsed.GetValue(_output));
        using var status = new ScanStatus(shared.IsQuiet(parsed));
        var manifest = Scan.Run(target, options, status.Report, cancellation: stop).Manifest;
        status.Finish(manifest);
        output.Write(stream => ManifestJson.Write(manifest, stream));
        return ExitCode.Done;
    }
}
