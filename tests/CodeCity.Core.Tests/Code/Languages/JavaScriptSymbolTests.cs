using CodeCity.Code.Navigation;

namespace CodeCity.Tests;

public sealed class JavaScriptSymbolTests
{
    [Theory]
    [InlineData("a.js")]
    [InlineData("a.ts")]
    [InlineData("a.tsx")]
    public void Each_dialect_gives_the_outline_and_the_metrics(string path)
    {
        var project = new Project($$"""
            --- {{path}}
            /* A cart.

               Of things. */
            export class Cart extends Base {
              constructor() { this.items = []; }
              add(item) { // One more.
                if (item && item.ok) [1].map((each) => (each ? 1 : 2));
              }
              clear = () => {};
            }
            const total = (cart) => cart ?? 0;
            function outer() {
              const local = 1;
              function inner() { for (;;) {} }
            }
            while (false) {}
            """);
        Assert.Equal(
            [
                "class Cart 4-10", "constructor constructor 5-5", "field items 5-5", "method add 6-8",
                "method clear 9-9", "function total 11-11", "function outer 12-15", "function inner 14-14",
            ],
            project.Outline(path));
        Assert.Equal(
            [null, 1, null, 4, 1, 2, 1, 2], project.Code.Describe(path)!.Symbols.Select(each => each.Complexity));
        var file = project[path];
        Assert.Equal((6, 12, 13, 2), (file.Functions, file.Complexity, file.CodeLines, file.CommentLines));
    }

    [Fact]
    public void A_call_follows_imports_renames_and_re_exports()
    {
        var project = new Project("""
            --- price.ts
            export function price() {}
            export default function tax() {}
            const round = () => {};
            export { round as rounded };
            function hidden() {}
            --- index.ts
            export * from "./price";
            export * from "./index";
            export { default as vat } from "./price";
            export * as all from "./price";
            --- main.ts
            import { price as cost, vat, rounded, all, hidden } from "./index";
            import duty, * as prices from "./price";
            cost(); vat(); rounded(); all.price();
            duty(); prices.price(); prices.hidden(); hidden(); prices.tax();
            """);
        Assert.Equal(
            "cost>price.ts:1 vat>price.ts:2 rounded>price.ts:3 price>price.ts:1 duty>price.ts:2 price>price.ts:1",
            project.Calls("main.ts"));
        Assert.Equal("main.ts:3 main.ts:4", project.Callers("price.ts", "tax"));
    }

    [Fact]
    public void A_method_is_found_through_the_type_of_its_receiver()
    {
        var project = new Project("""
            --- cart.ts
            export interface Sized { size(): number }
            export class Base { save() {} }
            export class Cart extends Base implements Sized {
              constructor(private other: Base) { super(); }
              static empty(): Cart { return new Cart(null); }
              size() { this.other.save(); super.save(); return this.size(); }
            }
            --- main.ts
            import { Cart, type Sized } from "./cart";
            const made = new Cart();
            made.save();
            Cart.empty().size();
            function use(sized: Sized | undefined, unknown) { sized?.size(); unknown.size(); (unknown as Cart).save(); }
            """);
        Assert.Equal(
            "Cart>cart.ts:4 save>cart.ts:2 empty>cart.ts:5 size>cart.ts:6 size>cart.ts:1 save>cart.ts:2",
            project.Calls("main.ts"));
        Assert.Equal(
            "super>cart.ts:2 Cart>cart.ts:4 save>cart.ts:2 save>cart.ts:2 size>cart.ts:6", project.Calls("cart.ts"));
        var cart = project.Code.Describe("cart.ts")!.Symbols.Single(each => each.Name == "Cart");
        Assert.Equal(
            [("Base", LinkKind.Extends, 2), ("Sized", LinkKind.Implements, 1)],
            cart.Bases!.Select(each => (each.Name, each.Relation, each.Targets.Single().Line)));
    }

    [Theory]
    [InlineData("function f(run) { run(); }")]
    [InlineData("function f({ run }) { run(); }")]
    [InlineData("function f({ a: [run = 1] }) { run(); }")]
    [InlineData("function f(...run) { run(); }")]
    [InlineData("[].map(run => run());")]
    [InlineData("function f() { { var run = 1; } run(); }")]
    [InlineData("for (const run of []) run();")]
    [InlineData("try {} catch (run) { run(); }")]
    [InlineData("class A { run() {} go() { function f() { this.run(); } } }")]
    [InlineData("other.run();")]
    public void A_shadowed_name_or_an_unknown_receiver_is_not_linked(string code)
    {
        var text = $"function run() {{}}\n{code}\nrun();";
        var project = new Project($"--- a.js\n{text}\n--- b.ts\n{text}");
        Assert.Equal(("a.js:3", "b.ts:3"), (project.Callers("a.js", "run"), project.Callers("b.ts", "run")));
    }

    [Fact]
    public void A_receiver_that_may_be_either_of_two_types_gives_candidates()
    {
        var project = new Project("""
            --- a.js
            class Disk { write() {} }
            class Tape { write() {} }
            class Log {
              open(fast) { if (fast) this.sink = new Disk(); else this.sink = new Tape(); }
              add() { this.sink.write(); }
            }
            """);
        Assert.Equal("Disk>a.js:1 Tape>a.js:2 write>a.js:1|a.js:2", project.Calls("a.js"));
        Assert.Equal("a.js:5?", project.Callers("a.js", "write"));
    }

    [Fact]
    public void This_is_the_class_in_a_static_method_and_an_object_in_its_methods_only()
    {
        var project = new Project("""
            --- a.js
            class Shape {
              area() { this.area(); }
              static area() { this.area(); }
              wrap() { return { area() { this.area(); }, late: () => this.area(), now: this.area() }; }
            }
            """);
        Assert.Equal("area>a.js:2 area>a.js:3 area>a.js:4 area>a.js:2 area>a.js:2", project.Calls("a.js"));
    }

    [Fact]
    public void CommonJS_exports_and_components_are_linked()
    {
        var project = new Project("""
            --- one.js
            function One() {}
            One.prototype.go = function () {};
            module.exports = One;
            --- many.js
            exports.a = function () {};
            function b() {}
            module.exports.b = b;
            --- object.js
            function c() {}
            module.exports = { c, d() {} };
            --- main.jsx
            const One = require("./one");
            const many = require("./many");
            const { c, d: e } = require("./object");
            new One().go(); many.a(); many.b(); c(); e();
            const div = () => <div><One /></div>;
            """);
        Assert.Equal(
            "One>one.js:1 go>one.js:2 a>many.js:1 b>many.js:2 c>object.js:1 e>object.js:2 One>one.js:1",
            project.Calls("main.jsx"));
    }
}
