namespace CodeCity.Tests;

public sealed class CSharpImportTests
{
    [Fact]
    public void A_using_directive_names_no_file()
    {
        var project = new Project("""
            --- Main.cs
            using System.Threading.Tasks;
            using Shop.Jobs;
            using Shop.Gone;
            using Shop.Plugin.Json;
            using Newtonsoft.Json;
            namespace Shop;
            class Main { Task Run() => null; /* Tasks */ string name = "Tasks"; }
            --- Tasks.cs
            namespace Shop.Jobs;
            class Tasks { }
            --- Shop.csproj
            <Project><ItemGroup><PackageReference Include="Shop.Plugin" /></ItemGroup></Project>
            """);
        Assert.Equal("", project.Edges("Main.cs"));
        Assert.Equal("System.Threading.Tasks Shop.Plugin Newtonsoft.Json", project.External("Main.cs"));
        Assert.Equal("Shop.Gone", project.Unresolved("Main.cs"));
    }

    [Fact]
    public void A_type_gives_an_edge_to_each_file_that_declares_it()
    {
        var project = new Project("""
            --- Main.cs
            using Money = Shop.Prices.Price;
            using static Shop.Prices.Rates;
            namespace Shop.Sales;
            class Main
            {
                Cart cart;
                Tax tax;
                Outer outer;
                Prices.Fee fee;
                global::Shop.Prices.Tip tip;
                [Audited] void Run() { }
            }
            --- Usings.cs
            global using Shop.Taxes;
            --- Price.cs
            namespace Shop.Prices { class Price { } }
            --- Rates.cs
            namespace Shop { namespace Prices { static class Rates { } } }
            --- Cart.cs
            namespace Shop.Sales; partial class Cart { }
            --- Cart.Items.cs
            namespace Shop.Sales; partial class Cart { }
            --- Tax.cs
            namespace Shop.Taxes; class Tax { }
            --- OtherTax.cs
            namespace Shop.Other; class Tax { }
            --- Outer.cs
            namespace Shop; class Outer { }
            --- Fee.cs
            namespace Shop.Prices; class Fee { }
            --- Tip.cs
            namespace Shop.Prices; class Tip { }
            --- Audited.cs
            class AuditedAttribute : System.Attribute { }
            """);
        Assert.Equal(
            "Price.cs Rates.cs Cart.Items.cs Cart.cs Tax.cs Outer.cs Fee.cs Tip.cs Audited.cs",
            project.Edges("Main.cs"));
    }

    [Fact]
    public void A_class_of_very_many_parts_is_one_target()
    {
        var parts = string.Concat(Enumerable.Range(0, 600).Select(index => $"partial class Api {{ Api a{index}; }}"));
        var project = new Project($$"""
            --- Api.Generated.cs
            {{parts}}
            --- Api.cs
            partial class Api { }
            --- Main.cs
            class Main { object api = new Api(); }
            """);
        Assert.Equal("Api.Generated.cs Api.cs", project.Edges("Main.cs"));
        Assert.Equal("Api>Api.cs:1", project.Calls("Main.cs"));
    }

    [Fact]
    public void Only_referenced_projects_are_seen()
    {
        var project = new Project("""
            --- app/App.csproj
            <Project Sdk="Microsoft.NET.Sdk">
              <ItemGroup>
                <ProjectReference Include="..\a\A.csproj" />
                <ProjectReference Include="../b/B.csproj" ReferenceOutputAssembly="false" />
              </ItemGroup>
            </Project>
            --- app/Main.cs
            class Main { Options options;
                Deep deep; Hidden hidden; }
            --- a/A.csproj
            <Project><ItemGroup><ProjectReference Include="../deep/Deep.csproj" /></ItemGroup></Project>
            --- a/Options.cs
            global using Secret;
            public class Options { }
            --- b/B.csproj
            <Project><ItemGroup><broken></Project>
            --- b/Options.cs
            public class Options { }
            --- deep/Deep.csproj
            <Project><ItemGroup><ProjectReference Include="../a/A.csproj" /></ItemGroup></Project>
            --- deep/Deep.cs
            public class Deep { }
            --- deep/Hidden.cs
            namespace Secret; public class Hidden { }
            """);
        Assert.Equal("a/Options.cs deep/Deep.cs", project.Edges("app/Main.cs"));
    }

    [Fact]
    public void Imported_build_files_add_usings_and_sources()
    {
        var project = new Project("""
            --- Directory.Build.props
            <Project>
              <PropertyGroup><Shared>$(MSBuildThisFileDirectory)shared/</Shared></PropertyGroup>
              <PropertyGroup><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
              <Import Project="shared/Shared.props" />
            </Project>
            --- shared/Shared.props
            <Project>
              <Import Project="../Directory.Build.props" />
              <ItemGroup><Compile Include="$(Shared)**/*.cs" /><Using Include="Tools" /></ItemGroup>
            </Project>
            --- shared/Guard.cs
            namespace Tools; class Guard { }
            --- app/App.csproj
            <Project><ItemGroup><Compile Remove="old/**" /></ItemGroup></Project>
            --- app/Main.cs
            class Main { Guard guard; Old old; Range range; }
            --- shared/Range.cs
            namespace System; struct Range { }
            --- app/old/Old.cs
            class Old { }
            """);
        Assert.Equal("shared/Guard.cs shared/Range.cs", project.Edges("app/Main.cs"));
    }

    [Theory]
    [InlineData("Result<int> a;", "Generic.cs")]
    [InlineData("Result a;", "Plain.cs")]
    [InlineData("List<Result[]> a;", "Plain.cs")]
    [InlineData("void M<Result>(Result a) { }", "")]
    [InlineData("class Result { } Result a;", "")]
    [InlineData("object a = new Uri { Result = 1 };", "")]
    [InlineData("void M(Uri Result) => M(Result: Result.Host);", "")]
    [InlineData("object M(Uri a) => a.Result;", "")]
    [InlineData("Local a;", "")]
    [InlineData("bool M(object a) => a is not Result;", "Plain.cs")]
    public void A_name_is_not_matched_by_its_spelling(string member, string edges)
    {
        var project = new Project($$"""
            --- Main.cs
            class Main { {{member}} }
            --- Plain.cs
            class Result { }
            --- Generic.cs
            class Result<T> { }
            file class Local { }
            """);
        Assert.Equal(edges, project.Edges("Main.cs"));
    }

    [Fact]
    public void A_condition_that_cuts_through_a_declaration_leaves_the_rest_readable()
    {
        var project = new Project("""
            --- Main.cs
            class Main
            #if NEW
                : IFast {
            #else
                {
            #endif
            #if NEW
                void Run(A a) { }
            #else
                void Run(B b) { }
            #endif
            }
            --- Fast.cs
            interface IFast { }
            --- A.cs
            class A { }
            --- B.cs
            class B { }
            """);
        Assert.Equal("Fast.cs A.cs B.cs", project.Edges("Main.cs"));
        Assert.Equal(["class Main 1-12", "method Run 8-8", "method Run 10-10"], project.Outline("Main.cs"));
    }

    [Fact]
    public void Orphans_and_cycles_are_those_worth_a_look()
    {
        var project = new Project("""
            --- app/App.csproj
            <Project><PropertyGroup><OutputType>Exe</OutputType></PropertyGroup></Project>
            --- app/Program.cs
            System.Console.WriteLine(new Ui.Page());
            --- app/Tool.cs
            class Tool { static void Main() { } }
            --- app/Unused.cs
            public class Unused { }
            --- app/Home.cs
            public class Home : Controller { }
            --- app/Check.cs
            class Check { [Fact] void Works() { } }
            --- app/Info.cs
            global using System;
            --- app/Ui/Page.cs
            namespace Ui; class Page { Row row; Data.Store store; }
            --- app/Ui/Row.cs
            namespace Ui; class Row { Page page; }
            --- app/Data/Store.cs
            namespace Data; class Store { Ui.Page page; }
            --- lib/Lib.csproj
            <Project />
            --- lib/Api.cs
            public class Api { }
            --- lib/Dead.cs
            class Dead { }
            """);
        Assert.Equal("app/Program.cs app/Tool.cs", project.Marked(file => file.Entry));
        Assert.Equal("app/Check.cs", project.Marked(file => file.Test));
        Assert.Equal("app/Unused.cs lib/Dead.cs", project.Marked(file => file.Orphan));
        Assert.Equal(["app/Data/Store.cs app/Ui/Page.cs"], project.Cycles);
    }
}
