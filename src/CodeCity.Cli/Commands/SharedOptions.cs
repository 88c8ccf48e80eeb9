using System.CommandLine;
using System.Globalization;
using CodeCity.Configs;
using CodeCity.Joins;
using CodeCity.Storage;

namespace CodeCity.Cli.Commands;

/// <summary>What every command takes.</summary>
internal sealed class SharedOptions
{
    private readonly Option<string> _depth = new("--depth")
    {
        Description = "Go at most N folders deep. 1 keeps only the files directly in PATH.",
        HelpName = "N",
    };

    private readonly Option<string[]> _include = new("--include")
    {
        Description = "Keep only files that match. Repeatable. Without a slash it matches a name at any depth.",
        HelpName = "PAT",
    };

    private readonly Option<string[]> _exclude = new("--exclude")
    {
        Description = "Leave out files and folders that match. Repeatable.",
        HelpName = "PAT",
    };

    private readonly Option<string> _at = new("--at")
    {
        Description = "Read a commit, branch, tag or date from git's objects instead of the files on disk.",
        HelpName = "REV",
    };

    private readonly Option<string[]> _coverage = new("--coverage")
    {
        Description = "Add line coverage from an LCOV or Cobertura report. Repeatable.",
        HelpName = "FILE",
    };

    private readonly Option<string[]> _metrics = new("--metrics")
    {
        Description = "Add the numbers of a CSV file that has a column of paths. Repeatable.",
        HelpName = "FILE",
    };

    private readonly Option<string> _decimal = new("--decimal")
    {
        Description = "The decimal mark of --metrics, where the numbers leave it open, as in 1.234.",
        HelpName = "point|comma",
    };

    private readonly Option<string> _config = new("--config")
    {
        Description = $"Take the team's settings from FILE instead of PATH's {ConfigSource.FileName}.",
        HelpName = "FILE",
    };

    private readonly Option<bool> _noConfig = Flag("--no-config", $"Do not read PATH's {ConfigSource.FileName}.");
    private readonly Option<bool> _noGitignore = Flag("--no-gitignore", "Also show what git ignores.");
    private readonly Option<bool> _noHistory = Flag("--no-history", "Do not read commits.");
    private readonly Option<bool> _noParse = Flag("--no-parse", "Do not read imports and symbols.");
    private readonly Option<bool> _noCache = Flag("--no-cache", "Neither read nor write the cache.");
    private readonly Option<bool> _quiet = Flag("--quiet", "Print no progress and no warnings.");

    public static Argument<string> NewPath() => new("PATH")
    {
        Description = "A folder, a git URL, github:owner/name, a saved manifest or a cc.json. The default is the "
            + "current folder.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Option<string> NewOutput() => new("--output", "-o")
    {
        Description = "Write to FILE instead of standard output.",
        HelpName = "FILE",
    };

    public static Option<string> NewCompare() => new("--compare")
    {
        Description = "Show what has changed since a commit, tag or date, or since the merge base with a branch.",
        HelpName = "REV",
    };

    public static Option<bool> Flag(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static int? Number(ParseResult parsed, Option<string> option, int min, int max = int.MaxValue)
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        var range = max == int.MaxValue ? $"of {min} or more" : $"from {min} to {max}";
        return int.TryParse(text, CultureInfo.InvariantCulture, out var number) && number >= min && number <= max
            ? number
            : throw new CodeCityException($"{option.Name} takes a whole number {range}, not '{text}'.");
    }

    public static T? Choice<T>(ParseResult parsed, Option<string> option)
        where T : struct, Enum
    {
        if (parsed.GetValue(option) is not { } text)
        {
            return null;
        }

        var names = Array.ConvertAll(Enum.GetNames<T>(), name => name.ToLowerInvariant());
        return Array.IndexOf(names, text.ToLowerInvariant()) is >= 0 and var index
            ? Enum.GetValues<T>()[index]
            : throw new CodeCityException(
                $"{option.Name} takes {string.Join(", ", names[..^1])} or {names[^1]}, not '{text}'.");
    }

    public void AddTo(RootCommand root)
    {
        Option[] options =
        [
            _depth, _include, _exclude, _at, _coverage, _metrics, _decimal, _config, _noConfig, _noGitignore,
            _noHistory, _noParse, _noCache, _quiet,
        ];
        foreach (var option in options)
        {
            option.Recursive = true;
            root.Add(option);
        }
    }

    public bool IsQuiet(ParseResult parsed) => parsed.GetValue(_quiet);

    public ScanOptions Read(ParseResult parsed) => new()
    {
        At = parsed.GetValue(_at),
        Depth = Number(parsed, _depth, min: 1),
        Include = parsed.GetValue(_include) ?? [],
        Exclude = parsed.GetValue(_exclude) ?? [],
        UseGitignore = !parsed.GetValue(_noGitignore),
        ReadHistory = !parsed.GetValue(_noHistory),
        Parse = !parsed.GetValue(_noParse),
        CacheDirectory = parsed.GetValue(_noCache) ? null : UserDirectories.Cache,
        Outside = ReadOutside(parsed),
        Config = (parsed.GetValue(_config), parsed.GetValue(_noConfig)) switch
        {
            (var file, false) => new ConfigSource(file),
            (null, true) => null,
            _ => throw new CodeCityException("--config and --no-config contradict each other. Give one of them."),
        },
    };

    private OutsideFiles? ReadOutside(ParseResult parsed)
    {
        var (coverage, metrics) = (parsed.GetValue(_coverage) ?? [], parsed.GetValue(_metrics) ?? []);
        var mark = Choice<DecimalMark>(parsed, _decimal);
        return coverage is [] && metrics is [] ? null : new OutsideFiles(coverage, metrics, mark);
    }
}
