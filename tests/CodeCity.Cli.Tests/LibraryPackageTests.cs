using System.Diagnostics;

namespace CodeCity.Tests;

public sealed class LibraryPackageTests
{
    [Fact]
    public void The_documented_example_builds_against_the_package_and_saves_what_the_tool_prints()
    {
        using var folder = new TestFolder();
        var shop = folder.Folder("shop").Init().Write("price.ts", "export const price = 1;\n").Commit();
        shop.Write("cart.ts", "import './price';\n").Write("price.ts", "export const price = 2;\n")
            .Write("vendor/lib.js").Commit();
        var example = BuildExample(folder);

        var ran = Dotnet(folder, example, shop.Path, folder.PathOf("city.json"));

        Assert.Equal(
            "price.ts: 2 commits, imported by 1\ncart.ts: 1 commits, imported by 0\n", ran.ReplaceLineEndings("\n"));
        using var tool = new Tool();
        Assert.Equal(tool.ScanText(shop.Path, "--exclude", "vendor"), File.ReadAllText(folder.PathOf("city.json")));
    }

    private static string BuildExample(TestFolder folder)
    {
        var manual = File.ReadAllText(Path.Combine(Tool.ProjectRoot, "docs", "library.md"));
        var feed = folder.PathOf("feed");
        var core = Path.Combine(Tool.ProjectRoot, "src", "CodeCity.Core");
        Dotnet(folder, "pack", core, "--no-build", "--configuration", "Debug", "--output", feed);

        // Its own folder of packages keeps an earlier package of the same version out of the build.
        var restored = Dotnet(folder, "nuget", "locals", "global-packages", "--list").Split(": ", 2)[1].Trim();
        var project = folder.Folder("example")
            .Write("Program.cs", manual.Split("```csharp\n")[1].Split("```")[0])
            .Write("example.csproj", $"""
                <Project Sdk="Microsoft.NET.Sdk">
                  <PropertyGroup>
                    <OutputType>Exe</OutputType>
                    <TargetFramework>net10.0</TargetFramework>
                    <ImplicitUsings>enable</ImplicitUsings>
                    <Nullable>enable</Nullable>
                    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
                    <NuGetAudit>false</NuGetAudit>
                    <RestoreSources>{feed}</RestoreSources>
                    <RestorePackagesPath>{folder.PathOf("packages")}</RestorePackagesPath>
                    <RestoreFallbackFolders>{restored}</RestoreFallbackFolders>
                  </PropertyGroup>
                  <ItemGroup>
                    <PackageReference Include="CodeCity.Core" Version="*" />
                  </ItemGroup>
                </Project>
                """);
        Dotnet(folder, "build", project.Path, "--output", folder.PathOf("built"));
        return folder.PathOf("built/example.dll");
    }

    private static string Dotnet(TestFolder folder, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder.Path };
        Processes.Isolate(start);
        start.Environment["MSBUILDDISABLENODEREUSE"] = start.Environment["DOTNET_NOLOGO"] = "1";
        var outcome = Processes.Run(start);
        Assert.True(outcome.ExitCode == 0, outcome.Output + outcome.Errors);
        return outcome.Output;
    }
}
