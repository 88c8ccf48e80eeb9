namespace CodeCity.Tests;

public sealed class JavaScriptProjectTests
{
    private const string Aliased = """
        --- configs/base.json
        {
          // No baseUrl, so these start from this file's folder.
          "compilerOptions": { "paths": { "@/*": ["../gone/*", "../app/src/*"], "@/ui/*": ["../ui/*"], }, },
        }
        --- app/tsconfig.json
        { "extends": ["./missing", "../configs/base"] }
        --- app/src/main.ts
        import "@/cart";
        import "@/ui/button";
        import "@/nothing";
        --- app/src/cart.ts
        --- app/src/ui/button.ts
        --- ui/button.tsx
        --- other/main.ts
        import "@/cart";
        """;

    [Fact]
    public void Aliases_resolve_from_the_file_that_declares_them_and_only_below_it()
    {
        var project = new Project(Aliased);
        Assert.Equal("app/src/cart.ts ui/button.tsx", project.Edges("app/src/main.ts"));
        Assert.Equal(
            ("@/nothing", "@/cart"), (project.Unresolved("app/src/main.ts"), project.Unresolved("other/main.ts")));
    }

    [Fact]
    public void A_project_file_counts_even_when_a_pattern_keeps_it_out_of_the_city()
    {
        var project = new Project(
            "--- jsconfig.json\n{ \"compilerOptions\": { \"baseUrl\": \"s\" } }\n--- s/a.js\nimport 'b';\n--- s/b.js",
            new ScanOptions { Include = ["*.js"] });
        Assert.Equal("s/b.js", project.Edges("s/a.js"));
    }

    [Fact]
    public void A_solution_hands_each_file_to_the_project_that_includes_it()
    {
        var project = new Project("""
            --- tsconfig.json
            { "files": [], "references": [{ "path": "./tsconfig.app.json" }, { "path": "./tsconfig.node.json" }] }
            --- tsconfig.app.json
            { "include": ["src"], "compilerOptions": { "paths": { "~env": ["${configDir}/src/env"] } } }
            --- tsconfig.node.json
            { "include": ["tools/**/*.ts"], "compilerOptions": { "paths": { "~env": ["./tools/env"] } } }
            --- src/main.ts
            import "~env";
            --- tools/main.ts
            import "~env";
            --- src/env.ts
            --- tools/env.ts
            """);
        Assert.Equal(("src/env.ts", "tools/env.ts"), (project.Edges("src/main.ts"), project.Edges("tools/main.ts")));
    }

    [Theory]
    [InlineData("{")]
    [InlineData("[1]")]
    [InlineData("""{ "extends": "./tsconfig", "compilerOptions": { "paths": { "*": 1 }, "baseUrl": "/" } }""")]
    [InlineData("""{ "name": "\ud800", "exports": [[]], "imports": "x", "workspaces": { "packages": ["["] } }""")]
    public void A_broken_project_file_costs_only_what_it_would_have_said(string json)
    {
        var project = new Project(
            $"--- tsconfig.json\n{json}\n--- package.json\n{json}\n--- a.ts\nimport './b'; import 'c';\n--- b.ts");
        Assert.Equal(("b.ts", "c"), (project.Edges("a.ts"), project.External("a.ts")));
    }

    [Theory]
    [InlineData("package.json", """{ "workspaces": ["packages/*", "!packages/left"] }""", "^1.0.0")]
    [InlineData(
        "pnpm-workspace.yaml",
        "packages:\n  - 'packages/*' # all\n  - '!**/left'\nother:\n  - elsewhere",
        "workspace:*")]
    [InlineData(
        "pnpm-workspace.yaml",
        "packages: [packages/*]\noverrides:\n  '@shop/core': workspace:*\n  kit: workspace:^",
        "^1.0.0")]
    public void A_workspace_package_leads_to_its_source(string workspace, string members, string version)
    {
        var project = new Project($$"""
            --- {{workspace}}
            {{members}}
            --- packages/app/package.json
            { "dependencies": { "@shop/core": "{{version}}", "kit": "{{version}}", "left": "1" } }
            --- packages/app/main.ts
            import "@shop/core";
            import "@shop/core/parts/price";
            import "@shop/core/secret";
            import "kit";
            import "left";
            import "elsewhere";
            --- packages/core/package.json
            { "name": "@shop/core", "exports": {
              ".": { "types": "./built/index.d.ts", "import": "./built/index.js" },
              "./parts/*": "./built/parts/*.js" } }
            --- packages/core/tsconfig.build.json
            { "compilerOptions": { "rootDir": "code", "outDir": "built" } }
            --- packages/core/code/index.ts
            --- packages/core/code/parts/price.ts
            --- packages/core/secret.ts
            --- packages/kit/package.json
            { "name": "kit", "main": "dist/esm/index.js" }
            --- packages/kit/dist/esm/index.js
            --- packages/kit/src/index.tsx
            --- packages/left/package.json
            { "name": "left" }
            --- packages/left/index.js
            --- elsewhere/package.json
            { "name": "elsewhere" }
            --- elsewhere/index.js
            """);
        const string Main = "packages/app/main.ts";
        Assert.Equal(
            "packages/core/code/index.ts packages/core/code/parts/price.ts packages/kit/src/index.tsx",
            project.Edges(Main));
        Assert.Equal(("left elsewhere", "@shop/core/secret"), (project.External(Main), project.Unresolved(Main)));
    }

    [Fact]
    public void A_package_imports_itself_its_private_names_and_linked_folders()
    {
        var project = new Project("""
            --- package.json
            { "name": "shop", "exports": { "require": "./shop.cjs", "default": "./shop.js" },
              "imports": { "#db/*": { "browser": "./fake/*.js", "default": "./db/*.js" }, "#fs": "fs-extra" },
              "dependencies": { "near": "file:./libs/near" } }
            --- main.js
            import "shop";
            require("shop");
            import "#db/users";
            import "#fs";
            import "near/deep?raw";
            import "node:fs/promises";
            --- shop.js
            --- shop.cjs
            --- db/users.js
            --- fake/users.js
            --- libs/near/deep.js
            """);
        Assert.Equal("shop.js shop.cjs db/users.js libs/near/deep.js", project.Edges("main.js"));
        Assert.Equal("fs-extra node:fs", project.External("main.js"));
    }

    [Fact]
    public void Importing_only_an_interface_makes_no_cycle()
    {
        var project = new Project("""
            --- a.ts
            import { run } from "./b";
            export interface Options {}
            --- b.ts
            import { Options } from "./a";
            export function run(options: Options) {}
            """);
        Assert.Equal(("b.ts", "a.ts(type)"), (project.Edges("a.ts"), project.Edges("b.ts")));
        Assert.Empty(project.Cycles);
    }

    [Fact]
    public void An_orphan_is_what_nothing_imports_starts_tests_or_configures()
    {
        var project = new Project("""
            --- package.json
            { "main": "dist/index.js", "bin": { "x": "cli.js" },
              "scripts": { "a": "tsc && node --trace job.js old.js" } }
            --- site/index.html
            <script type="module" src="/page.js"></script>
            --- site/page.js
            new Worker(new URL("./worker.js", import.meta.url));
            --- src/index.ts
            import "./used";
            --- tool
            #!/usr/bin/env node
            --- site/worker.js
            --- src/used.ts
            --- src/used.test.ts
            --- src/globals.d.ts
            --- cli.js
            --- job.js
            --- old.js
            --- unused.js
            --- vendor/unused.js
            --- vite.config.ts
            """);
        Assert.Equal("cli.js job.js site/page.js site/worker.js src/index.ts tool", project.Marked(file => file.Entry));
        Assert.Equal("src/used.test.ts", project.Marked(file => file.Test));
        Assert.Equal("vite.config.ts", project.Marked(file => file.Config));
        Assert.Equal("unused.js", project.Marked(file => file.Orphan));
        Assert.Equal(["unused.js"], Assert.Single(project.Manifest.Findings!).Paths);
    }
}
