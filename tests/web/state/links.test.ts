import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { EDITORS, editorLink, forgeCommitLink, forgeFileLink, forgeOf } from "../../../web/src/state/links";

const preset = (name: string) => EDITORS.find((editor) => editor.name === name)?.template ?? "";

describe("editor links", () => {
  it.each([
    ["VS Code", "/home/me/shop", "vscode://file/home/me/shop/src/a%20%23b.ts:7"],
    ["Cursor", "C:/code/shop", "cursor://file/C:/code/shop/src/a%20%23b.ts:7"],
    ["Zed", "/", "zed://file/src/a%20%23b.ts:7"],
    ["JetBrains Rider", "/x/my shop", "jetbrains://rd/navigate/reference?project=my%20shop&path=src/a%20%23b.ts:6"],
  ])("open %s at %s", (name, root, link) => {
    expect(editorLink(preset(name), root, "src/a #b.ts", 7)).toBe(link);
  });

  it.each(["", "{path}", "javascript:alert('{path}')", " javascript:{path}", "DATA:,{path}", "vscode://file"])(
    "are not made from %j",
    (template) => {
      expect(editorLink(template, "/shop", "a.ts")).toBeUndefined();
    },
  );

  it("deliver any name whole, and never read it as part of the template", () => {
    const name = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("{line}", "$&", "a&line=9", "c++"));
    fc.assert(
      fc.property(name, (file) => {
        const link = new URL(editorLink("edit://open?file={path}&line={line}", "/shop", file, 3) ?? "");
        expect([...link.searchParams]).toEqual([
          ["file", `/shop/${file}`],
          ["line", "3"],
        ]);
      }),
      { seed: 2024 },
    );
  });
});

describe("forge links", () => {
  const forge = (path: string, base: string) => ({
    path,
    name: "Forge",
    file: `${base}/blob/{path}`,
    line: "#L{line}",
    commit: `${base}/commit/{id}`,
  });
  const forges = [forge("", "https://example.com/outer"), forge("lib", "https://example.com/inner")];
  const workspace = { version: "1", root: "/shop", forges };

  it("go to the innermost repository", () => {
    expect(forgeOf(workspace, "library/a.c")).toBe(forges[0]);
    expect(forgeOf(workspace, "lib/a.c")).toBe(forges[1]);
    expect(forgeFileLink(forges[1], "lib/$& c#.cs", 4)).toBe("https://example.com/inner/blob/%24%26%20c%23.cs#L4");
    expect(forgeCommitLink(forges[0], "abc")).toBe("https://example.com/outer/commit/abc");
  });

  it("lead to web pages only", () => {
    expect(forgeFileLink(forge("", "javascript:alert(1)//"), "a.c")).toBeUndefined();
  });
});
