import { encodePath } from "./hash";
import type { Forge, Workspace } from "./server";

export const EDITORS = [
  { name: "VS Code", template: "vscode://file/{path}:{line}" },
  { name: "Cursor", template: "cursor://file/{path}:{line}" },
  { name: "Zed", template: "zed://file/{path}:{line}" },
  ...[
    ["IntelliJ IDEA", "idea"],
    ["Rider", "rd"],
    ["PyCharm", "pycharm"],
    ["WebStorm", "web-storm"],
    ["GoLand", "goland"],
    ["CLion", "clion"],
    ["PhpStorm", "php-storm"],
    ["RubyMine", "rubymine"],
  ].map(([name, tool]) => ({
    name: `JetBrains ${name}`,
    template: `jetbrains://${tool}/navigate/reference?project={project}&path={relative}:{line0}`,
  })),
] as const;

const SCRIPT_SCHEMES = new Set(["javascript", "data", "vbscript", "blob"]);

/** Says what is wrong with an editor's URL template, if anything is. */
export function templateFault(template: string): string | undefined {
  const scheme = /^([a-z][a-z0-9+.-]*):/i.exec(template)?.[1].toLowerCase();
  if (!scheme) return "Start with a scheme, such as vscode://";
  if (SCRIPT_SCHEMES.has(scheme)) return `A ${scheme}: address cannot open an editor.`;
  return /\{(path|relative)\}/.test(template) ? undefined : "Say where the file goes, with {path} or {relative}.";
}

export function editorLink(template: string, root: string, path: string, line = 1): string | undefined {
  if (templateFault(template)) return undefined;
  const folder = root.replace(/\/$/, "");
  // Editors expect the colon of a Windows drive as it is.
  const absolute = encodePath(`${folder}/${path}`).replace(/^([a-z])%3A/i, "$1:");
  const values: Record<string, string> = {
    path: absolute,
    relative: encodePath(path),
    project: encodePath(folder.slice(folder.lastIndexOf("/") + 1)),
    line: String(line),
    line0: String(line - 1),
  };
  return template.replace(/(\/?)\{(path|relative|project|line0?)\}/g, (_, slash: string, name: string) =>
    values[name].startsWith("/") ? values[name] : slash + values[name],
  );
}

/** The forge of the innermost repository that holds a path. */
export function forgeOf(workspace: Workspace | undefined, path: string): Forge | undefined {
  return workspace?.forges
    .filter((forge) => forge.path === "" || path.startsWith(`${forge.path}/`))
    .toSorted((a, b) => b.path.length - a.path.length)[0];
}

export function forgeFileLink(forge: Forge, path: string, line?: number): string | undefined {
  const relative = encodePath(forge.path ? path.slice(forge.path.length + 1) : path);
  const suffix = line ? forge.line.replace("{line}", String(line)) : "";
  return webLink(forge.file.replace("{path}", relative) + suffix);
}

export function forgeCommitLink(forge: Forge, id: string): string | undefined {
  return webLink(forge.commit.replace("{id}", encodeURIComponent(id)));
}

/** A remote's address comes from the repository, so it may lead to a web page and to nothing else. */
function webLink(link: string): string | undefined {
  return /^https?:\/\//.test(link) ? link : undefined;
}
