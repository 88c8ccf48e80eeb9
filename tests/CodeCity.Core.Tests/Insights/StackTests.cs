namespace CodeCity.Tests;

public sealed class StackTests
{
    [Theory]
    [InlineData("package.json", """{"name":"vue","keywords":["next"],"dependencies":{"react":"1"}}""", "Node.js React")]
    [InlineData("package.json", """{"dependencies":{"react" """, "Node.js")]
    [InlineData("composer.json", """{"require":{"laravel/framework":"1"}}""", "Laravel Composer")]
    [InlineData("Cargo.toml", "[package]\nname='axum'\n[dependencies.tokio]\nversion='1'", "Tokio Cargo")]
    [InlineData("pyproject.toml", "[project]\nname='flask'\ndependencies=['Django>=4', 'pandas-stubs']", "Django")]
    [InlineData("requirements-dev.txt", "# flask\r\npytest==8\r\n", "pytest")]
    [InlineData("setup.py", "setup(name='flask', install_requires=[\n'numpy>=1',\n\"torch\"])", "NumPy PyTorch")]
    [InlineData("go.mod", "require (\n\tgithub.com/labstack/echo/v4 v4.1.0\n\tgithub.com/spf13/cobra v1 // indirect\n)",
        "Echo Go modules")]
    [InlineData("mix.exs", "[{:phoenix, \"1\"}, {:ecto, \"3\"}\n# {:plug, \"1\"}\n]", "Phoenix Ecto Mix")]
    [InlineData("Gemfile", "gem 'rails'\n# gem 'sinatra'", "Ruby on Rails Bundler")]
    [InlineData("pubspec.yaml", "dependencies:\n  flutter:\n    sdk: flutter", "Flutter")]
    [InlineData("pom.xml", "<groupId>io.quarkus</groupId><!-- <groupId>junit</groupId> -->", "Quarkus Maven")]
    [InlineData("build.gradle", "id 'org.springframework.boot'\napi \"junit:junit:4\"", "Spring Boot Gradle JUnit")]
    [InlineData("a/A.csproj", """<Project Sdk="Microsoft.NET.Sdk.Web"/>""", ".NET ASP.NET Core")]
    [InlineData("tests/A.csproj", """<PackageReference Include="xunit"/>""", "xUnit")]
    [InlineData(".github/workflows/ci.yml", "", "GitHub Actions")]
    [InlineData("web/vite.config.mts", "", "Vite")]
    [InlineData("examples/package.json", """{"dependencies":{"react":"1"}}""", "")]
    [InlineData("Dockerfile", "", "Docker")]
    [InlineData("infra/main.tf", "", "Terraform")]
    [InlineData("examples/yarn.lock", "", "")]
    public void Project_files_show_the_stack(string path, string text, string expected)
    {
        using var folder = new TestFolder().Write(path, text);
        var stack = folder.Scan(options: new() { Parse = false }).Overview!.Stack;
        Assert.Equal(expected, string.Join(' ', stack.Select(item => item.Name)));
        Assert.All(stack, item => Assert.Equal(path, item.Path));
    }

    [Fact]
    public void The_overview_counts_the_projects_own_languages_and_starts_with_its_main_program()
    {
        var overview = new Project("""
            --- a.py
            if __name__ == "__main__": pass
            --- main.py
            import lib
            if __name__ == "__main__": pass
            --- lib.py
            --- notes.md
            --- vendor/copy.rb
            """).Manifest.Overview!;

        Assert.Equal(["main.py", "a.py"], overview.EntryPoints);
        Assert.Equal(
            ["Python 3 0.8", "Markdown 1 0.2"],
            overview.Languages.Select(each => $"{each.Name} {each.Files} {each.Share}"));
        Assert.Equal((5, 6, 3), (overview.Totals.Files, overview.Totals.Lines, overview.Totals.Parsed));
    }

    [Fact]
    public void A_module_with_a_demo_is_no_entry_point_and_examples_and_data_are_no_language_beside_source()
    {
        const string Aside = """
            --- examples/schema.graphql
            --- po/de.po
            """;
        var overview = new Project($$"""
            --- tool.py
            import table
            if __name__ == "__main__": pass
            --- table.py
            if __name__ == "__main__": pass
            --- tests/test_tool.py
            import tool
            --- base85.h
            --- base85.c
            #include "base85.h"
            int main() {}
            --- apply.h
            --- apply.c
            #include "apply.h"
            #include "base85.h"
            int main() {}
            {{Aside}}
            """).Manifest.Overview!;

        Assert.Equal(["apply.c", "tool.py"], overview.EntryPoints.Order());
        Assert.Equal(["C", "Python"], overview.Languages.Select(each => each.Name).Order());
        Assert.Equal(2, new Project(Aside).Manifest.Overview!.Languages.Count);
    }
}
