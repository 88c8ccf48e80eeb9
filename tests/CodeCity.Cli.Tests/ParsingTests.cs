namespace CodeCity.Tests;

public sealed class ParsingTests
{
    [Fact]
    public void Wasmtime_is_needed_only_to_parse_and_without_it_the_city_still_stands()
    {
        using var folder = new TestFolder().Write("a.js", "import './b.js';").Write("b.js", "");
        using var tool = new Tool();
        var whole = tool.ScanText(folder.Path);
        Assert.Contains("\"imports\":[{\"path\":\"b.js\"", whole, StringComparison.Ordinal);

        tool.Command = [CopyWithoutWasmtime(tool.Home.Folder("copy"))];
        Assert.Equal(whole, tool.ScanText(folder.Path));
        var skipped = tool.Scan(folder.Path, "--no-cache", "--no-parse");
        Assert.Equal(["", ""], skipped.Column("files", "imports"));
        Assert.Empty(skipped.Column("warnings", "code"));
        var failed = tool.Scan(folder.Path, "--no-cache");
        Assert.Equal(["a.js", "b.js"], failed.Paths());
        Assert.Equal(["parsing-failed"], failed.Column("warnings", "code"));
        Assert.DoesNotContain(tool.Home.Path, failed.ToJsonString(), StringComparison.Ordinal);
    }

    private static string CopyWithoutWasmtime(TestFolder target)
    {
        var built = Path.GetDirectoryName(Tool.Executable)!;
        foreach (var file in Directory.GetFiles(built, "*", SearchOption.AllDirectories))
        {
            var copy = target.PathOf(Path.GetRelativePath(built, file));
            if (!Path.GetFileName(file).Contains("wasmtime", StringComparison.OrdinalIgnoreCase))
            {
                Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
                File.Copy(file, copy);
            }
        }

        return target.PathOf(Path.GetFileName(Tool.Executable));
    }
}
