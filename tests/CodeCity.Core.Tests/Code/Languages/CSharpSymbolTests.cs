using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

public sealed class CSharpSymbolTests
{
    [Fact]
    public void The_outline_has_lines_bases_and_complexity()
    {
        var project = new Project("""
            --- Cart.cs
            namespace Shop;
            // A cart.
            class Cart : Base, Priced, IDisposable
            {
                int count;
                public Cart() { }
                int Size => count;
                int Add(Item item)
                {
                    if (item is null || count > 9) { return 0; }
                    return count switch { 1 => 1, _ => 2 };
                }
            }
            class Base { }
            interface Priced : IComparable { int Price(); }
            record Item(string Name);
            """);
        Assert.Equal(
            [
                "namespace Shop 1-1", "class Cart 3-13", "field count 5-5", "constructor Cart 6-6", "property Size 7-7",
                "method Add 8-12", "class Base 14-14", "interface Priced 15-15", "method Price 15-15",
                "class Item 16-16", "property Name 16-16",
            ],
            project.Outline("Cart.cs"));
        Assert.Equal(
            [LinkKind.Extends, LinkKind.Implements, LinkKind.Implements, LinkKind.Extends],
            project.Code.Describe("Cart.cs")!.Symbols.SelectMany(each => each.Bases ?? [])
                .Select(each => each.Relation));
        var file = project["Cart.cs"];
        Assert.Equal((2, 5, 15, 1), (file.Functions, file.Complexity, file.CodeLines, file.CommentLines));
    }

    [Theory]
    [InlineData("var a = Pick() ? [Pick()] : [];", 2)]
    [InlineData("if (a is [var b, .. var c] || a is [.., 'x' or 'y', _] && Pick()) { (a ??= []).Add(Pick()); }", 2)]
    [InlineData("this?.next?.Size += Pick(); int?[] sizes = this?.next?.Pick();", 2)]
    public void Syntax_newer_than_the_grammar_costs_nothing(string statements, int calls)
    {
        var project = new Project($$"""
            --- Main.cs
            class Main
            {
                void Run() { {{statements}} }
                bool Pick() => true;
                Main next;
            }
            """);
        Assert.Equal(
            ["class Main 1-6", "method Run 3-3", "method Pick 4-4", "field next 5-5"], project.Outline("Main.cs"));
        Assert.Equal(Enumerable.Repeat("Pick>Main.cs:4", calls), project.Calls("Main.cs").Split(' '));
    }

    [Theory]
    [InlineData("cart.Add(1);", "Add>Cart.cs:4")]
    [InlineData("cart?.Add(1, 2, 3, 4);", "Add>Cart.cs:5")]
    [InlineData("cart.Put(other);", "Put>Cart.cs:6|Cart.cs:7")]
    [InlineData("cart.Clear();", "Clear>Cart.cs:10")]
    [InlineData("var made = new Cart(); made.Add(1);", "Cart>Cart.cs:3 Add>Cart.cs:4")]
    [InlineData("Cart made = new(); List<Cart> more = new();", "new>Cart.cs:3")]
    [InlineData("foreach (var each in carts) each.Add(1);", "Add>Cart.cs:4")]
    [InlineData("carts.Where(each => each.Add(1)).First().Clear();", "Add>Cart.cs:4 Clear>Cart.cs:10")]
    [InlineData("carts[0].Clear(); carts.Clear();", "Clear>Cart.cs:10")]
    [InlineData("if (named.TryGetValue(1, out var found)) found.Clear();", "Clear>Cart.cs:10")]
    [InlineData("(await cart.Later()).Clear();", "Later>Cart.cs:8 Clear>Cart.cs:10")]
    [InlineData("if (other is Cart known) known.Clear();", "Clear>Cart.cs:10")]
    [InlineData("other.Clear(); other.Add(1); other.Total();", "")]
    [InlineData("cart.Total(); Sums.Total(cart);", "Total>Sums.cs:2 Total>Sums.cs:2")]
    [InlineData("cart.Hidden();", "")]
    public void A_call_goes_by_the_type_of_its_receiver(string statements, string calls)
    {
        var project = new Project($$"""
            --- Main.cs
            using Tools;
            class Main
            {
                async void Run(Cart cart, List<Cart> carts, Dictionary<int, Cart> named, Other other) { {{statements}} }
            }
            --- Cart.cs
            class Cart : Base<Cart>
            {
                public Cart() { }
                public bool Add(int count, int size = 1) => true;
                public void Add(int a, int b, int c, params int[] more) { }
                public void Put(Stream stream) { }
                public void Put(Uri address) { }
                public Task<Cart> Later() => null;
            }
            class Base<T> { public void Clear() { } }
            --- Sums.cs
            namespace Tools { static class Sums {
                public static int Total(this Cart cart) => 0; } }
            namespace Elsewhere { static class More { public static void Hidden(this Cart cart) { } } }
            """);
        Assert.Equal(calls, project.Calls("Main.cs"));
    }
}
