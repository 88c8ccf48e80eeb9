using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

public sealed class JavaTests
{
    [Fact]
    public void The_package_wildcards_and_static_imports_lead_to_the_declaring_file()
    {
        var project = new Project("""
            --- Main.java
            package org.acme.shop;
            import java.util.List;
            import org.acme.shop.gone.Lost;
            import org.acme.shop.tax.*;
            import org.acme.shop.util.Outer.Inner;
            import static org.acme.shop.util.Maths.round;
            import static org.acme.shop.util.Texts.*;
            class Main {
                Cart cart; List<String> names;
                Rate rate;
                org.acme.shop.util.Clock clock;
                void run() { round(1); trim(); }
            }
            --- Cart.java
            package org.acme.shop; class Cart {}
            --- List.java
            package org.acme.shop; class List {}
            --- Rate.java
            package org.acme.shop.tax; public class Rate {}
            --- Spare.java
            package org.acme.shop.tax; public class Cart {}
            --- Outer.java
            package org.acme.shop.util; public class Outer { public static class Inner {} }
            --- Maths.java
            package org.acme.shop.util; public class Maths { public static void round(int a) {} }
            --- Texts.java
            package org.acme.shop.util; public class Texts { public static void trim() {} }
            --- Clock.java
            package org.acme.shop.util; public class Clock {}
            """);
        Assert.Equal("Outer.java Maths.java Texts.java Cart.java Rate.java Clock.java", project.Edges("Main.java"));
        Assert.Equal("round>Maths.java:1 trim>Texts.java:1", project.Calls("Main.java"));
        Assert.Equal("java.util", project.External("Main.java"));
        Assert.Equal("org.acme.shop.gone.Lost", project.Unresolved("Main.java"));
    }

    [Theory]
    [InlineData(
        "pom.xml",
        "<project><dependencies><dependency><artifactId>b</artifactId></dependency></dependencies></project>")]
    [InlineData("build.gradle", "dependencies { implementation project(':b') }")]
    public void The_build_chooses_among_types_of_one_name(string name, string text)
    {
        var project = new Project($$"""
            --- app/{{name}}
            {{text}}
            --- app/src/main/java/Main.java
            package p; class Main { Options options; Fake fake; }
            --- app/src/test/java/Fake.java
            package p; class Fake {}
            --- a/src/main/java/Options.java
            package p; class Options {}
            --- b/pom.xml
            <project xmlns="urn:maven"><artifactId>b</artifactId></project>
            --- b/src/main/java/Options.java
            package p; class Options {}
            """);
        Assert.Equal("b/src/main/java/Options.java", project.Edges("app/src/main/java/Main.java"));
    }

    [Theory]
    [InlineData("cart.add(1);", "add>Cart.java:4")]
    [InlineData("cart.put(other);", "put>Cart.java:5|Cart.java:6")]
    [InlineData("var made = new Cart(); made.clear();", "Cart>Cart.java:3 clear>Cart.java:8")]
    [InlineData("carts.get(0).add(1); carts.add(cart);", "add>Cart.java:4")]
    [InlineData("carts.forEach(each -> each.clear());", "clear>Cart.java:8")]
    [InlineData("carts.forEach(Cart::clear);", "clear>Cart.java:8")]
    [InlineData("line.cart().clear();", "cart>Cart.java:9 clear>Cart.java:8")]
    [InlineData("new Cart() { void more() { clear(); } };", "clear>Cart.java:8")]
    [InlineData("other.clear(); clear();", "")]
    public void A_call_goes_by_the_type_of_its_receiver(string statements, string calls)
    {
        var project = new Project($$"""
            --- Main.java
            class Main { void run(Cart cart, List<Cart> carts, Line line, Other other) { {{statements}} } }
            --- Cart.java
            class Cart extends Base {
                int add;
                Cart() {}
                void add(int count) {}
                void put(File file) {}
                void put(Path path) {}
            }
            class Base { void clear() {} }
            record Line(Cart cart) {}
            """);
        Assert.Equal(calls, project.Calls("Main.java"));
    }

    [Fact]
    public void The_outline_has_lines_bases_and_complexity()
    {
        var project = new Project("""
            --- Cart.java
            /** A cart. */
            class Cart extends Base implements Priced {
                Cart() {}
                int add(int a) {
                    switch (a) { case 1: break; default: }
                    return a > 1 && a < 9 ? 1 : 0;
                }
            }
            class Base {}
            interface Priced { int price(); }
            """);
        Assert.Equal(
            [
                "class Cart 2-8", "constructor Cart 3-3", "method add 4-7", "class Base 9-9", "interface Priced 10-10",
                "method price 10-10",
            ],
            project.Outline("Cart.java"));
        Assert.Equal("Base>Cart.java:9", project.Links("Cart.java", LinkKind.Extends));
        Assert.Equal("Priced>Cart.java:10", project.Links("Cart.java", LinkKind.Implements));
        var file = project["Cart.java"];
        Assert.Equal((2, 5, 1), (file.Functions, file.Complexity, file.CommentLines));
    }

    [Fact]
    public void Another_language_may_use_any_public_type()
    {
        var project = new Project("""
            --- Main.java
            class Main { public static void main(String[] all) {} }
            --- Open.java
            public class Open {}
            --- Closed.java
            class Closed {}
            --- User.kt
            """);
        Assert.Equal("Closed.java", project.Marked(file => file.Orphan));
    }

    [Fact]
    public void Orphans_and_cycles_are_those_worth_a_look()
    {
        var project = new Project("""
            --- app/pom.xml
            --- app/Main.java
            package ui; public class Main { Row row; data.Store store; public static void main(String[] all) {} }
            --- app/Row.java
            package ui; class Row { Main main; }
            --- app/Store.java
            package data; public class Store { ui.Main main; }
            --- app/Unused.java
            package ui; public class Unused {}
            --- app/Bean.java
            package ui; @Component public class Bean {}
            --- app/Plugin.java
            package ui; public class Plugin {}
            --- app/META-INF/services/spi.Plugin
            ui.Plugin # Loaded by name.
            --- app/Check.java
            package ui; class Check { @Test void works() {} }
            --- lib/pom.xml
            --- lib/Api.java
            package lib; public class Api {}
            --- lib/package-info.java
            package lib;
            """);
        Assert.Equal("app/Main.java app/Plugin.java", project.Marked(file => file.Entry));
        Assert.Equal("app/Check.java", project.Marked(file => file.Test));
        Assert.Equal("app/Unused.java", project.Marked(file => file.Orphan));
        Assert.Equal(["app/Main.java app/Store.java"], project.Cycles);
    }

    [Fact]
    public void A_missing_class_of_a_declared_package_is_unresolved()
    {
        var project = new Project("""
            --- Page.java
            package com.acme.web;
            import com.acme.model.Gone;
            import static com.acme.model.Lost.run;
            import com.other.Kit;
            class Page {}
            --- User.java
            package com.acme.model; public class User {}
            """);
        Assert.Equal("com.acme.model.Gone com.acme.model.Lost.run", project.Unresolved("Page.java"));
        Assert.Equal("com.other", project.External("Page.java"));
    }
}
