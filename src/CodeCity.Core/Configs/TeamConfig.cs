using System.Text.Json.Nodes;
using CodeCity.Manifests;

namespace CodeCity.Configs;

/// <summary>What a codecity.json says.</summary>
/// <param name="name">The file's, without its folders.</param>
/// <param name="settings">Only what fits <see cref="ConfigFormat"/>.</param>
internal sealed class TeamConfig(string name, JsonObject settings, IReadOnlyList<string> mistakes)
{
    private const int PatternsNamed = 5;

    public string Name => name;

    public IReadOnlyList<string> Mistakes => mistakes;

    /// <summary>It is untrusted, so write to it through <see cref="ConfigOutput"/> alone.</summary>
    public string? Output => (string?)settings["output"];

    public string[] Include => Patterns("include");

    public string[] Exclude => Patterns("exclude");

    public JsonObject CopySettings() => settings.DeepClone().AsObject();

    /// <summary>Fills in what the flags leave open.</summary>
    /// <param name="isSaved">The city comes from a file, so only its set of files can still change.</param>
    public ScanOptions Under(ScanOptions flags, bool isSaved)
    {
        var scan = settings["scan"];
        var options = flags with
        {
            Depth = flags.Depth ?? (int?)(double?)scan?["depth"],
            Include = flags.Include is [] ? Include : flags.Include,
            Exclude = flags.Exclude is [] ? Exclude : flags.Exclude,
            ReadHistory = flags.ReadHistory && (isSaved || (bool?)scan?["history"] != false),
            Parse = flags.Parse && (isSaved || (bool?)scan?["parse"] != false),
        };
        var moved = new List<string>();
        foreach (var threshold in ConfigFormat.Thresholds)
        {
            if ((double?)settings["thresholds"]?[threshold.Key] is { } value)
            {
                options = options with { Thresholds = threshold.Set(options.Thresholds, value) };
                moved.Add($"{threshold.Key} {value:#,0.####}");
            }
        }

        var warnings = mistakes.Select(Warnings.ConfigMistake).ToList();
        if (Narrowings(flags, options) is [_, ..] narrowings)
        {
            warnings.Add(Warnings.ConfigNarrows(name, narrowings));
        }

        if (moved is not [])
        {
            warnings.Add(isSaved
                ? Warnings.ConfigMistake($"The thresholds of {name} do not change the findings of a saved city.")
                : Warnings.ConfigThresholds(name, moved));
        }

        return options with { Applied = new AppliedConfig(this, flags, warnings) };
    }

    /// <summary>In words, how the options leave out files that others keep.</summary>
    public static List<string> FiltersOf(ScanOptions options, ScanOptions beyond)
    {
        static string Some(IReadOnlyList<string> patterns) =>
            Wording.Some([.. patterns.Select(Wording.Quote)], PatternsNamed);

        string?[] all =
        [
            options.Include.Count > beyond.Include.Count ? $"only {Some(options.Include)}" : null,
            options.Exclude.Count > beyond.Exclude.Count ? $"without {Some(options.Exclude)}" : null,
            options.Depth != beyond.Depth ? $"depth {options.Depth}" : null,
        ];
        return [.. all.OfType<string>()];
    }

    private static List<string> Narrowings(ScanOptions flags, ScanOptions options)
    {
        string?[] layers =
        [
            options.ReadHistory != flags.ReadHistory ? "no history" : null,
            options.Parse != flags.Parse ? "no parsing" : null,
        ];
        return [.. FiltersOf(options, beyond: flags), .. layers.OfType<string>()];
    }

    private string[] Patterns(string key) => [.. settings["scan"]?[key]?.AsArray().GetValues<string>() ?? []];
}

/// <param name="Flags">The options as they were before it.</param>
/// <param name="Warnings">Its mistakes, and what it does to the scan.</param>
internal sealed record AppliedConfig(TeamConfig Config, ScanOptions Flags, IReadOnlyList<ScanWarning> Warnings);
