using System.Text;
using CodeCity.Configs;
using CodeCity.Files;

namespace CodeCity.Tests;

public sealed class ConfigOutputTests
{
    private const string Ours = """<!doctype html><meta name="generator" content="CodeCity">""";

    [Fact]
    public void It_makes_its_folders_and_replaces_an_earlier_export()
    {
        using var folder = new TestFolder();

        Write(folder, "build/maps/city.html", Ours + "first");
        Write(folder, "build/maps/city.html", Ours + "second");

        Assert.Equal(Ours + "second", File.ReadAllText(folder.PathOf("build/maps/city.html")));
    }

    [Fact]
    public void It_writes_nowhere_else()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "It needs Unix files.");
        using var outer = new TestFolder().Write("away/city.html", Ours);
        var folder = outer.Folder("repo").Init().Write("index.html", "mine")
            .Write("late.html", new string(' ', 1024) + Ours);
        folder.Folder("nested").Init("--bare");
        folder.Shell("ln -s ../away linked; ln -s ../away/city.html link.html; ln -s ../new.html dangling.html;"
            + "mkdir real folder.html; ln -s ../../away real/linked; mkfifo pipe.html");
        var before = outer.Snapshot();
        string[] names =
        [
            "../away/city.html", "real/../../a.html", outer.PathOf("a.html"), @"..\a.html", "C:a.html", "city.sh",
            "city.html\n", ".git/a.html", "real/.GIT/a.html", "GIT~1/a.html", "\u200c.git/a.html", "nested/a.html",
            "linked/city.html", "real/linked/new/a.html", "link.html", "dangling.html", "index.html", "late.html",
            "index.html/a.html", "folder.html", "pipe.html",
        ];

        Assert.All(names, name => Assert.Throws<CodeCityException>(() => Write(folder, name, Ours)));

        Assert.Equal(before, outer.Snapshot());
    }

    [Fact]
    public void A_file_that_appears_during_the_scan_is_kept()
    {
        using var folder = new TestFolder();
        var output = new ConfigOutput(Disk.FolderPath(folder.Path), "city.html");
        folder.Write("city.html", "mine");

        var error = Assert.Throws<CodeCityException>(() => output.Write(stream => stream.WriteByte(0)));

        Assert.Contains("CodeCity did not write it", error.Message);
        Assert.Equal("mine", File.ReadAllText(folder.PathOf("city.html")));
    }

    private static void Write(TestFolder folder, string name, string text) =>
        new ConfigOutput(Disk.FolderPath(folder.Path), name)
            .Write(stream => stream.Write(Encoding.UTF8.GetBytes(text)));
}
