using CodeCity.Code;
using CodeCity.Files;
using CodeCity.Git;
using CodeCity.Manifests;

namespace CodeCity.Live;

/// <summary>The short way for a plain save: a few listed files are read again, and nothing else is looked at.</summary>
internal static class Retouch
{
    /// <summary>Their paths must fit on git's command line.</summary>
    private const int MaxFiles = 50;

    /// <summary>False, with the survey as it was, if there is more to it, as when a file is gone.</summary>
    public static bool TryApply(Survey survey, IReadOnlySet<string> paths, CancellationToken cancellation)
    {
        var files = survey.Inventory.Files;
        var places = paths.Take(MaxFiles + 1).Select(path => survey.Inventory.IndexOf(path) ?? -1).ToList();
        if (survey.CodeFailure is not null || places.Exists(place => place < 0 || files[place].Measure is null))
        {
            return false;
        }

        places.AddRange(OtherNames(files, places));
        if (places.Count > MaxFiles)
        {
            return false;
        }

        var started = DateTime.UtcNow;
        var before = places.ConvertAll(place => files[place]);
        var after = before.ConvertAll(file => file.Unmeasured());
        new Measurer(survey.Source.OpenMeasures(cache: null, started), _ => { }, cancellation).MeasureAll(after);
        if (after.Exists(file => file.Measure is null) || before.Zip(after).Any(IsOtherLanguage))
        {
            return false;
        }

        var parsing = Workers.Start(() => Parse(survey, after, before, started, cancellation));
        var statuses = Workers.Start(() => SetStatuses(survey, after, cancellation));
        Task.WhenAll(parsing, statuses).WaitQuietly();
        // A whole scan knows what to make of a failure.
        if (!parsing.IsCompletedSuccessfully || !statuses.IsCompletedSuccessfully)
        {
            return false;
        }

        foreach (var (place, file) in places.Zip(after))
        {
            files[place] = file;
        }

        return true;
    }

    private static bool IsOtherLanguage((ListedFile Was, ListedFile Now) file) =>
        CodeLayer.LanguageOf(file.Was) != CodeLayer.LanguageOf(file.Now);

    /// <summary>A write to a file with hard links changes them all, and the event names one.</summary>
    private static List<int> OtherNames(List<ListedFile> files, List<int> places)
    {
        var inodes = places.Select(place => files[place].Disk.Inode).Where(inode => inode != 0).ToHashSet();
        return [.. Enumerable.Range(0, files.Count).Where(at => inodes.Contains(files[at].Disk.Inode)).Except(places)];
    }

    private static void Parse(
        Survey survey, List<ListedFile> files, List<ListedFile> before, DateTime started,
        CancellationToken cancellation)
    {
        if (survey.Options.Parse)
        {
            new ParseRun(survey.Source, survey.Options.ParseLimits, survey.Cache, started, _ => { }, cancellation)
                .Complete(files, before);
        }
    }

    /// <summary>No save makes a new file any less new.</summary>
    private static void SetStatuses(Survey survey, List<ListedFile> files, CancellationToken cancellation)
    {
        var byCheckout = files.Where(file => file.Status is FileStatus.Committed or FileStatus.Edited)
            .GroupBy(file => survey.Inventory.Checkouts
                .Where(checkout => file.Path.StartsWith(checkout.Folder, StringComparison.Ordinal))
                .MaxBy(checkout => checkout.Folder.Length)!);
        foreach (var group in byCheckout)
        {
            using var repository = survey.Source.OpenRepository(group.Key.Folder, cancellation)
                ?? throw new GitException("the repository is gone");
            group.Key.SetStatuses([.. group], repository);
        }
    }
}
