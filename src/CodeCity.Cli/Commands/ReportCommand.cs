using System.CommandLine;
using System.Text;
using CodeCity.Changes;
using CodeCity.Cli.Terminal;
using CodeCity.Manifests;
using CodeCity.Reports;

namespace CodeCity.Cli.Commands;

internal sealed class ReportCommand(SharedOptions shared, CancellationToken stop)
{
    private readonly Argument<string> _path = SharedOptions.NewPath();
    private readonly Option<string> _output = SharedOptions.NewOutput();
    private readonly Option<string> _format = new("--format")
    {
        Description = "The default is text, or what the name of the output says: .md or .json.",
        HelpName = "text|markdown|json",
    };

    private readonly Option<string[]> _failOn = new("--fail-on")
    {
        Description = $"Exit with 1 if there is a finding of such a kind: {string.Join(", ", FindingKinds.All)}.",
        HelpName = "KIND,…",
    };

    private readonly Option<string> _compare = SharedOptions.NewCompare();

    private enum Format
    {
        Text,
        Markdown,
        Json,
    }

    public Command AddTo(Command command)
    {
        command.Add(_path);
        command.Add(_output);
        command.Add(_format);
        command.Add(_compare);
        command.Add(_failOn);
        command.SetAction(Run);
        return command;
    }

    private static int Conclude(List<Check> checks, string age)
    {
        var blind = checks.FindAll(check => check.Verdict == Verdict.Unchecked);
        foreach (var cause in blind.GroupBy(check => check.Caveat, check => check.Kind))
        {
            Messages.Error($"--fail-on could not check {string.Join(", ", cause)}. {cause.Key}");
        }

        var failed = checks.FindAll(check => check.Verdict == Verdict.Failed);
        if (failed is [])
        {
            return blind is [] ? ExitCode.Done : ExitCode.CouldNotRun;
        }

        var found = failed.Select(check => $"{age}{check.Kind} ({check.Count:N0})");
        Messages.Error($"--fail-on found {string.Join(", ", found)}.");
        return ExitCode.Found;
    }

    private int Run(ParseResult parsed)
    {
        var kinds = Check.ParseKinds(parsed.GetValue(_failOn) ?? []);
        var format = SharedOptions.Choice<Format>(parsed, _format)
            ?? Path.GetExtension(parsed.GetValue(_output))?.ToLowerInvariant() switch
            {
                ".md" or ".markdown" => Format.Markdown,
                ".json" => Format.Json,
                _ => Format.Text,
            };
        var compare = parsed.GetValue(_compare);
        var options = shared.Read(parsed) with { AllBranches = compare is not null };
        using var target = ScanTarget.Parse(parsed.GetValue(_path) ?? ".", options);
        var output = new Output(parsed.GetValue(_output));
        using var status = new ScanStatus(shared.IsQuiet(parsed));
        var (scan, compared) = SingleScan.Run(target, options, compare, status, stop);

        var comparison = compared?.Comparison;
        var manifest = comparison is null ? scan.Manifest : ChangeReport.WithNewFindings(scan.Manifest, comparison);
        var checks = kinds.Select(kind => Check.Of(manifest, kind)).ToList();
        var document = comparison is null
            ? CityReport.Of(manifest, checks)
            : ChangeReport.Of(manifest, comparison, checks);
        var text = format switch
        {
            Format.Markdown => MarkdownReport.Render(document.Blocks),
            Format.Json => JsonReport.Render(document),
            _ => Screen.Render(document.Blocks, output.IsStandard),
        };
        output.Write(stream => stream.Write(Encoding.UTF8.GetBytes(text)));
        return Conclude(checks, comparison is null ? "" : "new ");
    }
}
