using System.CommandLine;
using CodeCity.Cli.Launch;
using CodeCity.Cli.Terminal;
using CodeCity.Configs;
using CodeCity.Git;
using CodeCity.Server;
using CodeCity.Server.Export;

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
            "Write to FILE, in which {name}, {date} and {commit} are filled in. The default is the config's output, "
            + "or else {name}-city.html here, or in a temporary folder if here is inside PATH.";
        command.Add(_path);
        command.Add(_output);
        command.Add(_withSource);
        command.Add(_open);
        command.Add(_compare);
        command.SetAction(Run);
        return command;
    }

    /// <summary>A clone in the cache, a bare repository and a saved city have no folder to put it in.</summary>
    private static string? ConfiguredName(ScanTarget target, ScanOptions options, ScanStatus status)
    {
        if (options.Applied?.Config is not { Output: { } name } config)
        {
            return null;
        }

        if (!target.IsRemote && Directory.Exists(target.Root) && !GitRepositories.IsBare(target.Root))
        {
            return name;
        }

        status.Say($"warning: The output of {config.Name} is passed over, because PATH is no folder of files on disk.");
        return null;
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

        using var status = new ScanStatus(shared.IsQuiet(parsed));
        // The config comes first: it may name the output, and the exclusions below must not replace its own.
        target.Prepare(options, status.Report, stop);
        options = ConfigSource.Apply(options, target.SourceFor(options, stop));
        var typed = parsed.GetValue(_output);
        var name = new ExportName(typed, typed is null ? ConfiguredName(target, options, status) : null, target);
        options = options with { Exclude = [.. options.Exclude, .. name.EarlierWithin(target.Root)] };
        var (scan, compared) = SingleScan.Run(target, options, compare, status, stop);

        var path = name.Resolve(scan.Manifest, target.Root);
        var configured = name.IsConfigured ? new ConfigOutput(target.Root, path) : null;
        var output = configured is null ? new Output(path) : null;
        var contents = Contents.Of(scan, Workspace.Of(target, scan, compare), compared, withSource, stop);
        configured?.Write(stream => ExportedPage.Write(contents, stream));
        output?.Write(stream => ExportedPage.Write(contents, stream));
        foreach (var warning in contents.Warnings)
        {
            status.Say($"warning: {warning.Message}");
        }

        if (withSource && !options.UseGitignore)
        {
            status.Say("warning: With --no-gitignore the page holds the text of ignored files, such as .env.");
        }

        path = configured?.FullPath ?? path;
        if (output is not { IsStandard: true })
        {
            Console.Out.WriteLine(path);
        }

        if (!name.IsTyped && !name.IsConfigured && Path.IsPathRooted(path))
        {
            status.Say("That folder is temporary, as PATH gets no file unasked. To keep it here, add -o city.html.");
        }

        if (parsed.GetValue(_open))
        {
            Browser.OpenFile(Path.GetFullPath(path), () => status.Say("Open the file above in a browser."));
        }

        return ExitCode.Done;
    }
}
