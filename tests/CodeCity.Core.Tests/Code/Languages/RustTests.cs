using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

public sealed class RustTests
{
    private const string Manifest = """
        --- Cargo.toml
        [package]
        name = "shop"
        edition = "2021"
        """;

    [Fact]
    public void Paths_resolve_from_the_root_of_a_workspace_member()
    {
        var project = new Project("""
            --- Cargo.toml
            [workspace]
            dependencies = { shop-core = { path = "core" } }
            --- src/a/b.rs
            --- app/Cargo.toml
            [package]
            name = "app"
            edition = "2021"
            [dependencies]
            shop-core.workspace = true
            json = { package = "serde_json", version = "1" }
            --- app/src/main.rs
            mod a;
            #[path = "odd/place.rs"]
            #[cfg(unix)]
            mod moved;
            mod gone;
            use crate::a::{b, c::{self, Thing}};
            use shop_core::Price;
            use json::Value;
            use std::fmt;
            use crate::a::missing;
            --- app/src/moved.rs
            --- app/src/odd/place.rs
            --- app/src/a.rs
            pub mod b;
            pub mod c;
            --- app/src/a/b.rs
            use super::c::Thing;
            --- app/src/a/c/mod.rs
            pub struct Thing;
            --- core/Cargo.toml
            [package]
            name = "shop-core"
            --- core/src/lib.rs
            mod price;
            pub use price::*;
            --- core/src/price.rs
            pub struct Price;
            """);
        Assert.Equal(
            "app/src/a.rs app/src/odd/place.rs app/src/a/b.rs app/src/a/c/mod.rs core/src/price.rs",
            project.Edges("app/src/main.rs"));
        Assert.Equal("app/src/a/c/mod.rs", project.Edges("app/src/a/b.rs"));
        Assert.Equal("serde_json std", project.External("app/src/main.rs"));
        Assert.Equal("gone crate::a::missing", project.Unresolved("app/src/main.rs"));
        Assert.Equal("app/src/main.rs core/src/lib.rs", project.Marked(file => file.Entry));
        Assert.Equal("app/src/moved.rs", project.Marked(file => file.Orphan));
    }

    [Theory]
    [InlineData("let made = Cart::new(); made.size();", "new>src/cart.rs:3 size>src/cart.rs:4")]
    [InlineData("cart::load()?.size();", "load>src/cart.rs:8 size>src/cart.rs:4")]
    [InlineData("assert_eq!(cart.price(), 1);", "price>src/cart.rs:6")]
    [InlineData("for each in carts.iter() { each.size(); }", "size>src/cart.rs:4")]
    [InlineData("if let Ok(found) = cart::load() { found.size(); }", "load>src/cart.rs:8 size>src/cart.rs:4")]
    [InlineData("let cart = other(); cart.size(); hidden();", "")]
    [InlineData("load!(); load();", "load>src/cart.rs:10 load>src/cart.rs:8")]
    public void A_call_goes_by_paths_and_the_type_of_its_receiver(string statements, string calls)
    {
        var project = new Project($$"""
            {{Manifest}}
            --- src/lib.rs
            #[macro_use]
            mod cart;
            use cart::*;
            fn run(cart: &Cart, carts: Vec<Box<Cart>>) { {{statements}} }
            --- src/cart.rs
            pub struct Cart { size: u8 }
            impl Cart {
                pub fn new() -> Self { todo!() }
                pub fn size(&self) -> u8 { self.size }
            }
            pub trait Priced { fn price(&self) -> u8 { 1 } }
            impl Priced for Cart {}
            pub fn load() -> std::io::Result<Cart> { todo!() }
            fn hidden() {}
            macro_rules! load { () => {} }
            """);
        Assert.Equal(calls, project.Calls("src/lib.rs"));
    }

    [Fact]
    public void Members_are_not_in_scope_and_a_wildcard_may_build_on_an_import()
    {
        var project = new Project($$"""
            {{Manifest}}
            --- src/lib.rs
            pub enum Kind { Big }
            pub fn load() {}
            --- src/main.rs
            use shop::{Kind, load};
            use Kind::*;
            enum Any { Kind(Kind) }
            impl Any { fn load() { load() } }
            """);
        Assert.Equal("", project.Unresolved("src/main.rs"));
        Assert.Equal("load>src/lib.rs:2", project.Calls("src/main.rs"));
        Assert.Contains("Kind>src/lib.rs:1", project.Links("src/main.rs", LinkKind.Type));
    }

    [Fact]
    public void The_outline_has_lines_bases_and_complexity()
    {
        var project = new Project("""
            --- lib.rs
            /// A size.
            enum Size { Small }
            trait Priced { fn price(&self) -> u8; }
            impl Priced for Size {
                fn price(&self) -> u8 {
                    let free = || 0;
                    match self { Size::Small if a && b => 1, _ => free() }
                }
            }
            """);
        Assert.Equal(
            [
                "enum Size 2-2", "constant Small 2-2", "interface Priced 3-3", "method price 3-3", "extension Size 4-9",
                "method price 5-8",
            ],
            project.Outline("lib.rs"));
        Assert.Equal("Priced>lib.rs:3", project.Links("lib.rs", LinkKind.Implements));
        var file = project["lib.rs"];
        Assert.Equal((1, 3, 1), (file.Functions, file.Complexity, file.CommentLines));
    }

    [Fact]
    public void Only_top_level_modules_make_a_cycle_and_wildcards_may_go_round()
    {
        var project = new Project($$"""
            {{Manifest}}
            --- src/lib.rs
            mod a;
            cfg_if! { if #[cfg(unix)] { mod b; } }
            pub struct Root;
            --- src/a.rs
            mod inner;
            pub use crate::b::*;
            use crate::Root;
            --- src/a/inner.rs
            use super::*;
            fn run() { nowhere(); }
            --- src/b.rs
            pub use crate::a::*;
            """);
        Assert.Equal(["src/a.rs src/b.rs"], project.Cycles);
        Assert.Equal("src/a.rs src/b.rs", project.Marked(file => file.InCycle));
    }

    [Theory]
    [InlineData("#[cfg(test)]\nmod tests {\nuse crate::b::B;\nfn f(b: B) {}\n}", false)]
    [InlineData("#[cfg(test)]\n/// Tests.\n#[allow(unused)]\nmod tests { fn f(b: crate::b::B) {} }", false)]
    [InlineData("#[cfg(all(test, unix))]\nmod tests { use crate::b::B; }", false)]
    [InlineData("#[cfg(test)]\nuse crate::b::{B};", false)]
    [InlineData("#[test]\nfn f() { crate::b::run(); }", false)]
    [InlineData("#[cfg(not(test))]\nmod real { use crate::b::B; }", true)]
    [InlineData("#[cfg(test)]\nmod tests { use crate::b::B; }\nfn f() { crate::b::run(); }", true)]
    [InlineData("#[cfg(test)]\nmod tests {}\nuse crate::b::B;", true)]
    public void Code_for_tests_makes_an_edge_but_no_cycle(string code, bool isCycle)
    {
        var project = new Project($$"""
            {{Manifest}}
            --- src/lib.rs
            mod a;
            mod b;
            --- src/a.rs
            pub struct A;
            {{code}}
            --- src/b.rs
            use crate::a::A;
            pub struct B;
            pub fn run() {}
            """);
        Assert.Equal(("src/b.rs", isCycle), (project.Edges("src/a.rs"), project.Cycles is not []));
        Assert.Equal("", project.Marked(file => file.Test));
    }
}
