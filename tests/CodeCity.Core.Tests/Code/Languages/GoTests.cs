using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

public sealed class GoTests
{
    [Fact]
    public void The_longest_module_wins_and_edges_go_to_the_files_that_declare_the_names()
    {
        var project = new Project("""
            --- go.mod
            module example.com/shop // The root.
            require (
                example.com/shop/v2 v2.0.0
                example.com/fork v1.0.0
            )
            replace example.com/fork => ./third/fork
            --- main.go
            package main
            import (
                "net/http"
                "example.com/shop/tools/go-log"
                sums "example.com/shop/price"
                . "example.com/fork"
                _ "example.com/shop/driver"
                "example.com/shop/v2/price"
                "example.com/shop/gone"
            )
            func main() {
                log.Print()
                sums.Total()
                Forked()
                price.Unused()
            }
            --- tools/go-log/log.go
            package log
            func Print() {}
            --- kit/go.mod
            module example.com/shop/tools
            --- kit/go-log/log.go
            package log
            func Print() {}
            --- price/total.go
            package price
            func Total() {}
            --- price/unused.go
            package price
            func Unused() {}
            --- third/fork/go.mod
            module example.com/mine
            --- third/fork/fork.go
            package fork
            func Forked() {}
            --- driver/register.go
            package driver
            func init() {}
            --- driver/rest.go
            package driver
            """);
        Assert.Equal(
            "driver/register.go kit/go-log/log.go price/total.go third/fork/fork.go", project.Edges("main.go"));
        Assert.Equal("net/http example.com/shop/v2", project.External("main.go"));
        Assert.Equal("example.com/shop/gone", project.Unresolved("main.go"));
    }

    [Theory]
    [InlineData("use(limit)", "limit.go")]
    [InlineData("open()", "open_linux.go open_windows.go")]
    [InlineData("limit := 1; use(limit)", "")]
    [InlineData("limit := limit + 1", "limit.go")]
    [InlineData("for _, limit := range all { use(limit) }", "")]
    [InlineData("use(http.Server{limit: 1}, []other{{limit: 1}}, other.limit)", "")]
    [InlineData("use(map[int]int{limit: 1})", "limit.go")]
    [InlineData("fake(); generate()", "")]
    public void The_files_of_a_package_see_each_other(string statements, string edges)
    {
        var project = new Project($$"""
            --- a.go
            package p
            func run() { {{statements}} }
            --- limit.go
            package p
            const limit = 1
            --- open_linux.go
            package p
            func open() {}
            --- open_windows.go
            package p
            func open() {}
            --- a_test.go
            package p
            func fake() {}
            --- generate.go
            //go:build ignore
            package p
            func generate() {}
            """);
        Assert.Equal(edges, project.Edges("a.go"));
    }

    [Fact]
    public void Methods_are_found_through_values_and_embedded_types()
    {
        var project = new Project("""
            --- a.go
            package p
            func run(carts []*Cart, other io.Writer) {
                cart, err := NewCart()
                cart.Add(1)
                for _, each := range carts { each.Clear() }
                other.Clear()
            }
            --- cart.go
            package p
            // A cart.
            type Cart struct {
                *Base
                size int
            }
            type Base struct{}
            func NewCart() (*Cart, error) { return nil, nil }
            --- methods.go
            package p
            func (cart *Cart) Add(count int) {
                if count > 0 && cart.size < 9 { run(nil, nil) }
            }
            func (Base) Clear() {}
            """);
        Assert.Equal("NewCart>cart.go:8 Add>methods.go:2 Clear>methods.go:5", project.Calls("a.go"));
        Assert.Equal(
            ["struct Cart 3-6", "field Base 4-4", "field size 5-5", "struct Base 7-7", "function NewCart 8-8"],
            project.Outline("cart.go"));
        Assert.Equal("Base>cart.go:7", project.Links("cart.go", LinkKind.Extends));
        Assert.Equal((2, 4), (project["methods.go"].Functions, project["methods.go"].Complexity));
        Assert.Empty(project.Cycles);
    }

    [Fact]
    public void Only_an_internal_package_that_nothing_imports_has_orphans()
    {
        var project = new Project("""
            --- go.mod
            module shop
            --- main.go
            package main
            import "shop/internal/used"
            func main() { used.Run() }
            --- api/api.go
            package api
            --- internal/dead/dead.go
            package dead
            --- vendor/other/internal/deep/deep.go
            package deep
            --- internal/used/more.go
            package used
            --- internal/used/run.go
            package used
            func Run() {}
            --- internal/used/run_test.go
            package used_test
            """);
        Assert.Equal("main.go", project.Marked(file => file.Entry));
        Assert.Equal("internal/used/run_test.go", project.Marked(file => file.Test));
        Assert.Equal("internal/dead/dead.go", project.Marked(file => file.Orphan));
    }
}
