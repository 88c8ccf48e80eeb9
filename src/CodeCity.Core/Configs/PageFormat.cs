namespace CodeCity.Configs;

/// <summary>The part of the config that the page obeys. A test holds its words and limits to the page's own.</summary>
internal static class PageFormat
{
    private const int LongestLensName = 40;
    private const int LongestViewName = 80;
    private const int LongestText = 200;

    private static readonly string[] Metrics =
    [
        "lines", "bytes", "codeLines", "commentLines", "functions", "complexity", "commits", "authors", "created",
        "modified", "commitsWeek", "commitsMonth", "commitsQuarter", "commitsYear", "churn", "hotspot", "mainShare",
        "people", "activePeople", "knowledgeRisk", "fanIn", "fanOut", "coverage", "coverageRisk",
    ];

    private static readonly string[] Groupings =
        ["extension", "owner", "knowledge", "truckFactor", "pair", "cycle", "orphan"];

    private static readonly string[] Lists =
        ["territory", "islands", "abandoned", "folders", "pairs", "hiddenPairs", "cycles", "orphans"];

    private static readonly string[] BuiltInLenses =
    [
        "languages", "activity", "hotspots", "owners", "knowledge", "knowledge risk", "coupling", "structure",
        "coverage",
    ];

    private static readonly Text CustomMetric = new(LongestText, "^custom:");
    private static readonly Number Share = new(0, 1);

    private static readonly Field Metric =
        new("metric", new Choice(Metrics, CustomMetric) { Name = "metric" }, "A metric, or custom:NAME.");

    private static readonly Field Scale =
        new("scale", new Choice(["linear", "sqrt", "log"]), "How values are spread over the range.");

    private static readonly Field[] Bindings =
    [
        new(
            "height",
            new Group(Metric, Scale, new("range", new Ends(new(0.5, 160)), "The lowest and the tallest."))
            {
                Name = "height",
            },
            "What makes a building tall."),
        new(
            "width",
            new Group(Metric, Scale, new("range", new Ends(new(1, 30)), "The narrowest and the widest."))
            {
                Name = "width",
            },
            "What makes a building wide."),
        new(
            "colour",
            new Group(
                new("metric", new Choice([.. Groupings, .. Metrics], CustomMetric), "A grouping or a metric."),
                Scale,
                new("range", new Ends(Share), "The part of the ramp in use."),
                new("ramp", new Choice(["spectrum", "heat", "fresh", "shortfall"]), "Which values stand out."))
            {
                Name = "colour",
            },
            "What colours a building."),
    ];

    private static readonly Group Mapping = new(
    [
        .. Bindings,
        new("depthBlend", Share, "At 0 a building's depth follows its width, and at 1 its height."),
        new("saturation", new Ends(Share), "From the oldest file to the newest."),
        new("lightness", new Ends(new(0.2, 0.95)), "From the longest untouched file to the latest modified."),
        new(
            "hues",
            new MapOf(
                new Text(LongestText, "^(?![.*])[^A-Z]*$", "an extension in lower case and without its dot"),
                new Number(0, 360),
                Most: 1000),
            "OKLCH degrees by extension, such as { \"ts\": 250 }."),
        new("streetWidth", new Ends(new(0.8, 40)), "From a street of one file to the widest."),
        new("buildingGap", new Number(0.1, 6), "Between buildings."),
        new("blockGap", new Number(0, 10), "Around blocks."),
        new("palette", new Choice(["standard", "colour-blind"]), "The set of colours."),
    ]);

    private static readonly Field[] Look =
    [
        new("mapping", new Group(Bindings), "What is left out stays as it is beneath the lens."),
        new(
            "ranking",
            new Group(
                new("by", new Choice([.. Metrics, .. Lists], CustomMetric), "A metric, or a built-in list."),
                new("order", new Choice(["lowest"]), "Puts the lowest value first."))
            {
                Name = "ranking",
                Required = "by",
            },
            "The order of the list in the Lenses pane."),
        new("arcs", new Choice(["none", "imports", "coupling", "cycles"]), "The arcs that are drawn."),
    ];

    private static readonly Group LensOption = new(
    [
        new("id", new Text(LongestLensName, @"\S"), "Names it in a link."),
        new("label", new Text(LongestLensName), "Names it in the page."),
        .. Look,
    ])
    {
        Required = "id",
    };

    private static readonly Group Lens = new(
    [
        new("question", new Text(LongestText), "What the lens answers."),
        .. Look,
        new("options", new ListOf(LensOption, Most: 6), "Choices within the lens."),
        new("option", new Text(LongestLensName), "The id of the choice to start with."),
        new("person", new Text(LongestText), "Whose files to light, where colour is by owner."),
    ]);

    private static readonly Text LensName = new(
        LongestLensName,
        $@"^(?!({string.Join('|', BuiltInLenses.Select(InAnyCase))})$)\S(.*\S)?$",
        "one that no built-in lens has, with no space at either end");

    private static readonly Group View = new(
        new Field("hash", new Text(1 << 16, "^#", "the part of a link from its # on"), "The link, from its # on."))
    {
        Required = "hash",
    };

    public static Field[] Fields { get; } =
    [
        new("layout", new Choice(["streets", "districts"]), "How directories are laid out."),
        new("hideGenerated", new Switch(), "Hides generated and vendored files."),
        new("overview", new Switch(), "Draws arcs between folders."),
        new("mapping", Mapping, "How facts become shapes and colours."),
        new("lenses", new MapOf(LensName, Lens, Most: 100), "The team's lenses, by name."),
        new("views", new MapOf(new(LongestViewName, @"\S"), View, Most: 1000), "The team's saved views, by name."),
    ];

    /// <summary>A pattern in a JSON Schema has no flags.</summary>
    private static string InAnyCase(string word) =>
        string.Concat(word.Select(letter => letter == ' ' ? " " : $"[{char.ToUpperInvariant(letter)}{letter}]"));
}
