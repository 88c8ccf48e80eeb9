using System.Text.Json.Nodes;

namespace CodeCity.Tests;

public sealed class ClassificationTests
{
    [Theory]
    [InlineData("a.cs", "", "C#")]
    [InlineData("A.PY", "", "Python")]
    [InlineData("a.test.tsx", "", "TypeScript")]
    [InlineData("view.blade.php", "", "Blade")]
    [InlineData("Dockerfile", "", "Dockerfile")]
    [InlineData("dockerfile.prod", "", "Dockerfile")]
    [InlineData("MAKEFILE", "", "Makefile")]
    [InlineData("CMakeLists.txt", "", "CMake")]
    [InlineData("run", "#!/bin/sh\n", "Shell")]
    [InlineData("run", "#!/usr/bin/env python3.12\r\n", "Python")]
    [InlineData("run", "\uFEFF#! /usr/bin/env -S A=1 NODE --flag\n", "JavaScript")]
    [InlineData("run.rb", "#!/bin/sh\n", "Ruby")]
    [InlineData("run", "#!\n", null)]
    [InlineData("a.unheard-of", "", null)]
    public void A_language_is_known_by_name_extension_or_shebang(string name, string text, string? language)
    {
        using var folder = new TestFolder().Write(name, text);
        Assert.Equal(language, folder.Scan().File(name).Language);
    }

    [Fact]
    public void Each_of_over_a_hundred_languages_is_recognised()
    {
        using var data = typeof(Scan).Assembly.GetManifestResourceStream("languages.json")!;
        var languages = JsonNode.Parse(data)!.AsObject();
        Assert.True(languages.Count >= 100);
        foreach (var (language, lists) in languages)
        {
            var names = lists!["extensions"]?.ToString().Split(' ').Select(extension => "x." + extension)
                ?? lists["names"]!.ToString().Split(' ');
            Assert.All(names, name => Assert.Equal(language, Files.Languages.Known.Of(name, null)));
        }
    }

    [Theory, ClassData(typeof(BothSources))]
    public void Generated_and_vendored_files_are_marked_and_kept(Source source)
    {
        using var repo = TestFolder.Repository()
            .Write(".gitattributes", """
                [attr]made linguist-generated -diff
                gen/** linguist-generated=true
                gen/kept.c -linguist-generated
                "with space.c" made
                libs/** linguist-vendored
                vendor/ours/** linguist-vendored=false
                """)
            .Write("gen/.gitattributes", "also.c linguist-generated=false\n")
            .Write(".git/info/attributes", "gen/also.c linguist-vendored\n");
        string[] generated = ["a.min.js", "gen/deep/a.c", "web/package-lock.json", "with space.c"];
        string[] vendored = ["gen/also.c", "libs/a.c", "src/third_party/b.c", "vendor/a.go"];
        string[] plain = ["gen/kept.c", "src/vendor.go", "vendor/ours/a.go", "lock.js"];
        Array.ForEach([.. generated, .. vendored, .. plain], path => repo.Write(path));

        var files = repo.Commit().Scan(source)
            .Files.Where(file => !file.Path.EndsWith("attributes", StringComparison.Ordinal));
        Assert.Equal(generated, files.Where(file => file.Generated == true).Select(file => file.Path));
        Assert.Equal(vendored, files.Where(file => file.Vendored == true).Select(file => file.Path));
        Assert.Equal(plain.Length, files.Count(file => file is { Generated: null, Vendored: null }));
    }
}
