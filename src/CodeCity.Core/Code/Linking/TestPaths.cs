namespace CodeCity.Code.Linking;

/// <summary>The conventions for naming tests that hold across languages.</summary>
internal static class TestPaths
{
    private static readonly HashSet<string> Folders = new(StringComparer.OrdinalIgnoreCase)
    {
        "test", "tests", "__tests__", "__mocks__", "__fixtures__", "testdata", "e2e",
    };

    private static readonly string[] FolderEndings = [".Tests", ".Test", ".UnitTests", ".IntegrationTests", "-tests"];
    private static readonly string[] NameParts = [".test.", ".spec.", ".test-d.", "_test.", "_tests.", "_unittest."];

    public static bool IsTest(string path)
    {
        var parts = path.Split('/');
        return parts[^1].StartsWith("test_", StringComparison.Ordinal)
            || NameParts.Any(part => parts[^1].Contains(part, StringComparison.Ordinal))
            || parts[..^1].Any(folder => Folders.Contains(folder)
                || FolderEndings.Any(ending => folder.EndsWith(ending, StringComparison.Ordinal)));
    }
}
