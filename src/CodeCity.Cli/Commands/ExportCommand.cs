using System.CommandLine;
using CodeCity.Changes;
using CodeCity.Cli.Launch;
using CodeCity.Cli.Terminal;
using CodeCity.Server.Export;
using CodeCity.Server.Routes;

namespace CodeCity.Cli.Commands;

internal sealed class ExportCommand(SharedOptions shared, CancellationToken stop)
{
    private readonly Argument<string> _path = SharedOptions.NewPath();
    private readonly Option<string> _output = SharedOptions.NewOutput();
    private readonly Option<bool> _withSource =
        SharedOptions.Flag("--with-source", "Include the files' content, their symbols and the text of diffs.");

    private readonly Option<bool> _open = SharedOptions.Flag("--open", "Open the page in the browser.");
    private readonly Option<string> _compare = SharedOptions.NewCompare();

    public Command AddTo(Command command)
    {
        _output.Description =
            "Write to FILE, in which {name}, {date} and {commit} are filled in. The default is {name}-city.html.";
        command.Add(_path);
        command.Add(_output);
        command.Add(_withSource);
        command.Add(_open);
        command.Add(_compare);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        var (compare, withSource) = (parsed.GetValue(_compare), parsed.GetValue(_withSource));
        if (parsed.GetValue(_open) && parsed.GetValue(_output) == "-")
        {
            throw new CodeCityException("--open needs a file, and '-o -' writes to standard output.");
        }

        var options = shared.Read(parsed) with { AllBranches = compare is not null };
        using var target = ScanTarget.Parse(parsed.GetValue(_path) ?? ".", options);
        if (withSource && target.Saved is not null)
        {
            throw new CodeCityException("A saved city has no source. Give its folder as PATH to use --with-source.");
        }

        var name = new ExportName(parsed.GetValue(_output), target.Name);
        options = options with { Exclude = [.. options.Exclude, .. name.EarlierWithin(target.Root)] };
        using var status = new ScanStatus(shared.IsQuiet(parsed));
        var comparisons = new Comparisons(target, options);
        if (compare is not null)
        {
            comparisons.Check(compare, status.Report, stop);
        }

        var scan = Scan.Run(target, options, status.Report, cancellation: stop);
        var compared = compare is null ? null : comparisons.Compare(scan, compare, null, status.Report, stop);
        status.Finish(scan.Manifest);

        var path = name.Resolve(scan.Manifest, target.Root);
        var output = new Output(path);
        var contents = Contents.Of(
            scan, Workspace.Of(target, scan, compare), compared, withSource ? new SourceLimits() : null, stop);
        output.Write(stream => ExportedPage.Write(contents, stream));
        foreach (var warning in contents.Warnings)
        {
            status.Say($"warning: {warning.Message}");
        }

        if (withSource && !options.UseGitignore)
        {
            status.Say("warning: With --no-gitignore the page holds the text of ignored files, such as .env.");
        }

        if (!output.IsStandard)
        {
            Console.Out.WriteLine(path);
        }

        if (!name.IsTyped && Path.IsPathRooted(path))
        {
            status.Say("It lies outside the scanned folder, which gets only a file that you name with -o.");
        }

        if (parsed.GetValue(_open))
        {
            Browser.OpenFile(Path.GetFullPath(path), () => status.Say("Open the file above in a browser."));
        }

        return ExitCode.Done;
    }
}
