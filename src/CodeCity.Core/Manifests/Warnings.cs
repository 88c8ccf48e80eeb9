using CodeCity.Git;

namespace CodeCity.Manifests;

/// <summary>The warnings that a scan can give. <c>folder</c> is a repository's, and empty for the main one.</summary>
internal static class Warnings
{
    /// <summary>This one tells of no fault, and nor does <see cref="ConfigSetsThresholds"/>.</summary>
    public const string ConfigNarrowsScan = "config-narrows";
    public const string ConfigSetsThresholds = "config-thresholds";

    public static ScanWarning ConfigNarrows(string file, IEnumerable<string> how) => Make(ConfigNarrowsScan, "",
        $"{file} narrows the scan: {string.Join("; ", how)}. --no-config runs without it.");

    public static ScanWarning ConfigThresholds(string file, IEnumerable<string> values) =>
        Make(ConfigSetsThresholds, "", $"{file} sets thresholds of findings: {string.Join("; ", values)}.");

    public static ScanWarning ConfigMistake(string message) => Make("config-mistake", "", message);

    public static ScanWarning NoFiles() => Make("no-files", "",
        "There are no files to show. If you expected some, check --include (a folder needs a slash, as in src/), "
        + "--exclude and --depth, or try --no-gitignore.");

    public static ScanWarning NoCommits(string folder) =>
        Make("no-commits", folder, "The repository has no commit yet, so dates are those of the files on disk.");

    public static ScanWarning Shallow(string folder) => Make("shallow-history", folder,
        "This is a shallow clone, so ages and commit counts are cut off. `git fetch --unshallow` gets the rest.");

    public static ScanWarning Partial(string folder) => Make("partial-history", folder,
        "Objects are missing, as in a partial clone, so some renames or commits could not be followed.");

    public static ScanWarning ManyRenames(string folder, IReadOnlyList<ObjectId> commits) =>
        Make("rename-limit", folder,
            $"Commit {commits[0]}{(commits.Count > 1 ? $" and {commits.Count - 1:N0} more" : "")} added and deleted "
            + "too many files to compare, as git also finds. A file that it renamed and edited starts afresh there.");

    public static ScanWarning Unreadable(string folder, GitException failure) => Make(failure.Code, folder,
        "The repository could not be read, so its files have no history, and tracked ones that match an ignore rule "
        + $"may be missing: {failure.Message}");

    public static ScanWarning NoFolder(string revision) =>
        Make("no-folder", "", $"The revision '{revision}' does not have this folder.");

    public static ScanWarning MissingSubmodule(string folder, ObjectId commit) => Make("missing-submodule", folder,
        $"This submodule is left out, because its commit {commit} is not at hand. "
        + "`git submodule update --init` with that revision checked out gets it.");

    public static ScanWarning NotUpdated(string cause) =>
        Make("not-updated", "", $"The remote could not be reached, so this is the copy from the last run: {cause}");

    public static ScanWarning NotParsed(string path, string cause) =>
        Make("not-parsed", path, $"Its imports and symbols are unknown, because {cause}.");

    public static ScanWarning ParsingFailed(string cause) =>
        Make("parsing-failed", "", $"Imports and symbols are missing, because parsing failed: {cause}");

    public static ScanWarning InsightsFailed(string cause) =>
        Make("insights-failed", "", $"The overview and most findings are missing, because they failed: {cause}");

    private static ScanWarning Make(string code, string folder, string message) =>
        new() { Code = code, Path = folder == "" ? null : folder.TrimEnd('/'), Message = message };
}
