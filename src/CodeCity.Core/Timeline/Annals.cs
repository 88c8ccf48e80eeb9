using System.Text.Json.Serialization;
using CodeCity.Files;
using CodeCity.History;
using CodeCity.Manifests;

namespace CodeCity.Timeline;

/// <summary>A chronicle as the page gets it: in columns, with each path and author spelled once.</summary>
internal sealed record Annals
{
    public string Run { get; init; } = "";

    public string Head { get; init; } = "";

    /// <summary>Earlier commits exist, but this clone cannot show them.</summary>
    public bool IsCut { get; init; }

    public required string[] Paths { get; init; }

    /// <summary>For each path, that of the last file that it held.</summary>
    public required string?[] Languages { get; init; }

    /// <summary>Indices into <see cref="Paths"/>.</summary>
    public required int[] Generated { get; init; }

    public required int[] Vendored { get; init; }

    public required string[] Names { get; init; }

    /// <summary>This and the next four have an entry for each commit, oldest first.</summary>
    public required string[] Ids { get; init; }

    /// <summary>Seconds since the commit before, or for the first since 1970.</summary>
    public required long[] Intervals { get; init; }

    /// <summary>Indices into <see cref="Names"/>.</summary>
    public required int[] Authors { get; init; }

    public required string[] Subjects { get; init; }

    /// <summary>How many of <see cref="Editions"/> are each commit's.</summary>
    public required int[] Counts { get; init; }

    /// <summary>An index into <see cref="Paths"/>, or its bitwise complement where the file goes.</summary>
    public required int[] Editions { get; init; }

    /// <summary>Pairs of an edition and the path that it was renamed from.</summary>
    public required int[] Moves { get; init; }

    public Milestone[] Tags { get; init; } = [];

    public static Annals Of(Chronicle chronicle, CityBounds bounds, BlobMeasures measures, Mailmap mailmap)
    {
        var (commits, editions, paths) = (chronicle.Commits, chronicle.Editions, chronicle.Paths);
        var names = new Numbering<string>();
        int[] authors = [.. commits.Select(step => names.NumberOf(mailmap.NameOf(step.Author)))];
        long[] times = [.. commits.Select(step => new DateTimeOffset(UnixTime.ToDate(step.Time)).ToUnixTimeSeconds())];
        var numbers = paths.Index().ToDictionary(path => path.Item, path => path.Index);
        var counts = new int[commits.Count];
        editions.ForEach(edition => counts[edition.Commit]++);

        int[] Those(Func<string, bool> holds) => [.. paths.Where(holds).Select(path => numbers[path])];
        Measure? LastMeasure(string path) => measures.Find(chronicle.LastEditions[path].Blob!.Value);
        return new Annals
        {
            Paths = paths,
            Languages = Array.ConvertAll(paths, path => CityBounds.LanguageOf(path, LastMeasure(path))),
            Generated = Those(path => bounds.IsGenerated(path, LastMeasure(path))),
            Vendored = Those(bounds.IsVendored),
            Names = [.. names.Values.Select(ManifestBuilder.PublicName)],
            Ids = [.. commits.Select(step => step.Id.ToString())],
            Intervals = [.. times.Select((time, at) => time - (at > 0 ? times[at - 1] : 0))],
            Authors = authors,
            Subjects = [.. commits.Select(step => step.Subject)],
            Counts = counts,
            Editions = [.. editions.Select(each => each.Blob is null ? ~numbers[each.Path] : numbers[each.Path])],
            Moves =
            [
                .. editions.Index().Where(each => each.Item.From is not null)
                    .SelectMany(each => new[] { each.Index, numbers[each.Item.From!] }),
            ],
        };
    }
}

internal sealed record Milestone(string Name, int Commit);

/// <summary>Some editions' measures.</summary>
/// <param name="Counted">How many are known with these, which is where to ask from next.</param>
/// <param name="Gaps">Each edition's number, less that of the one before.</param>
internal sealed record Sizes(int Counted, int Total, int[] Gaps, long[] Lines, long[] Bytes)
{
    public const long Binary = -1;

    /// <summary>A partial clone lacks the blob.</summary>
    public const long Missing = -2;
}

/// <summary>How far a timeline is from being playable.</summary>
internal sealed record Preparation(string Phase, int Done, int Total);

[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(Annals))]
[JsonSerializable(typeof(Sizes))]
[JsonSerializable(typeof(Preparation))]
internal sealed partial class TimelineJson : JsonSerializerContext;
