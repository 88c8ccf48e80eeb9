namespace CodeCity.Tests;

public sealed class JavaScriptImportTests
{
    [Theory]
    [InlineData("import './u.js';", "u.ts")]
    [InlineData("import x from './folder';", "folder/index.ts")]
    [InlineData("export * from './u';", "u.ts")]
    [InlineData("const u = require('./u');", "u.ts")]
    [InlineData("function f(require) { if (a) { const u = require('./u'); } }", "")]
    [InlineData("const f = (require) => require('./gone');", "")]
    [InlineData("function f() { require('./u'); }", "u.ts")]
    [InlineData("define(function (require) { require('./u'); });", "u.ts")]
    [InlineData("function f() { const require = createRequire(url); require('./u'); }", "u.ts")]
    [InlineData("import u = require('./u');", "u.ts")]
    [InlineData("import './style.css';", "style.css")]
    [InlineData("import type { U } from './u';", "u.ts(type)")]
    [InlineData("import { type U, type V } from './u';", "u.ts(type)")]
    [InlineData("import { type U, v } from './u';", "u.ts")]
    [InlineData("export type { U } from './u';", "u.ts(type)")]
    [InlineData("export type * from './u';", "u.ts(type)")]
    [InlineData("export type * as u from './u';", "u.ts(type)")]
    [InlineData("let u: import('./u').U;", "u.ts(type)")]
    [InlineData("/// <reference path='u.ts' />\n/// <reference types='node' />", "u.ts(type)")]
    [InlineData("import('./u');", "u.ts(dynamic)")]
    [InlineData("const { a } = await import(/* a hint */ `./u`);", "u.ts(dynamic)")]
    [InlineData("// import './u';\n/* require('./u') */ const text = \"import './u'\" + `require('./u')`;", "")]
    [InlineData("import './u';\nconst = ) 1 +;\n\nimport './folder';", "u.ts folder/index.ts")]
    public void An_import_makes_an_edge_of_its_kind(string code, string edges)
    {
        var project = new Project($"--- main.ts\n{code}\n--- u.ts\n--- folder/index.ts\n--- style.css\n");
        Assert.Equal((edges, ""), (project.Edges("main.ts"), project.Unresolved("main.ts")));
    }

    [Fact]
    public void Packages_and_what_cannot_be_resolved_are_kept_apart()
    {
        var project = new Project("""
            --- src/main.ts
            import { a, b } from "@scope/kit/deep";
            import "./gone";
            import(c ? "./u" : "./u");
            import "../../outside";
            import "u";
            --- src/u.ts
            """);
        var main = project["src/main.ts"];
        Assert.Empty(main.Imports!);
        Assert.Equal([("@scope/kit", 1), ("u", 5)], main.External!.Select(each => (each.Name, each.Line)));
        Assert.Equal(
            [("./gone", 2), ("c ? \"./u\" : \"./u\"", 3), ("../../outside", 4)],
            main.Unresolved!.Select(each => (each.Specifier, each.Line)));
    }

    [Theory]
    [InlineData("App.vue")]
    [InlineData("App.svelte")]
    public void A_component_imports_in_its_script_blocks_only(string path)
    {
        var project = new Project($"""
            --- {path}
            <!-- <script>import "./b"</script> -->
            <p>import "./b"</p>
            <script setup lang="ts" generic="T extends List<A>">import run from "./a"; run();</script>
            <script type="application/ld+json">import "./b"</script>
            --- a.ts
            export default function () {"{}"}
            --- b.ts
            """);
        Assert.Equal(("a.ts", 3), (project.Edges(path), project[path].Imports![0].Line));
        Assert.Equal("run>a.ts:1", project.Calls(path));
    }

    [Fact]
    public void Only_value_imports_make_cycles_and_the_smallest_comes_first()
    {
        var project = new Project("""
            --- a.ts
            import "./c";
            --- b.ts
            import "./a";
            --- c.ts
            import "./b";
            --- x.ts
            import "./y";
            --- y.ts
            import "./x";
            --- type1.ts
            import type { A } from "./type2";
            --- type2.ts
            import type { B } from "./type1";
            --- late1.ts
            import "./late2";
            --- late2.ts
            import("./late1");
            """);
        Assert.Equal(["x.ts y.ts", "a.ts c.ts b.ts"], project.Cycles);
        Assert.Equal("a.ts b.ts c.ts x.ts y.ts", project.Marked(file => file.InCycle));
    }

    [Theory]
    [InlineData("import type { U } from './u';", "u.js(type)")]
    [InlineData("import type U from './u';", "u.js(type)")]
    [InlineData("import typeof U from './u';", "u.js(type)")]
    [InlineData("import { type U, typeof V } from './u';", "u.js(type)")]
    [InlineData("export type { U } from './u';", "u.js(type)")]
    [InlineData("/**\n * @flow strict\n */\nimport {\n  type U,\n} from './u';", "u.js(type)")]
    [InlineData("import { type U, v } from './u';", "u.js")]
    [InlineData("import type from './u';", "u.js")]
    public void Flow_imports_types_in_JavaScript_files(string code, string edges) =>
        Assert.Equal(edges, new Project($"--- main.js\n{code}\n--- u.js\n").Edges("main.js"));

    [Theory]
    [InlineData("App.vue", "<script src=\"./u.ts\"></script>", "u.ts")]
    [InlineData("App.vue", "<script\n  lang='ts'\n  src='./u'\n/><script setup>import './v'</script>", "u.ts v.ts")]
    [InlineData("App.vue", "<script type='application/json' src='./u.ts'></script>", "")]
    [InlineData("App.svelte", "<svelte:head><script src='./u.ts'></script></svelte:head>", "")]
    public void A_Vue_component_imports_the_source_of_its_script(string path, string code, string edges) =>
        Assert.Equal(edges, new Project($"--- {path}\n{code}\n--- u.ts\n--- v.ts\n").Edges(path));
}
