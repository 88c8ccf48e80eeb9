import type { Finding } from "./manifest";
import { commonFolder, nameAmong } from "./paths";
import { baseName, parentPath } from "./tree";

export interface FindingKind {
  readonly title: string;
  readonly plural: string;
  readonly rule: string;
}

const kind = (title: string, plural: string, rule: string): FindingKind => ({ title, plural, rule });

export const FINDING_KINDS: ReadonlyMap<string, FindingKind> = new Map([
  [
    "hotspot",
    kind("Hotspot", "Hotspots", "Source with one of the highest hotspot scores: often and lately changed, and complex"),
  ],
  ["cycle", kind("Import cycle", "Import cycles", "Files whose value imports lead back to where they started")],
  [
    "hidden-coupling",
    kind("Hidden coupling", "Hidden couplings", "Source files that still change together, with no import between them"),
  ],
  [
    "knowledge-island",
    kind("Knowledge island", "Knowledge islands", "Source where one person alone made at least 90% of the commits"),
  ],
  ["large-file", kind("Large file", "Large files", "Source over 50 kB, and of high severity over 150 kB")],
  [
    "orphan",
    kind("Orphan", "Orphans", "Source that nothing imports, no config or script names, and is no entry point"),
  ],
  [
    "duplicate-name",
    kind("Duplicate name", "Duplicate names", "Source files of one name, conventional ones such as index.ts aside"),
  ],
  ["deep-nesting", kind("Deep nesting", "Deep nesting", "Source more than 5 folders deep")],
  ["crowded-root", kind("Crowded root", "Crowded root", "More than 12 files directly in the root")],
]);

/** A kind that a later format adds goes by its own name. */
export function kindOf({ kind: name }: Pick<Finding, "kind">): FindingKind {
  return FINDING_KINDS.get(name) ?? kind(name, name, "");
}

const NAMES_OF_A_CYCLE = 3;

/** What a finding is about, in a few words, and the folder that it lies in. */
export function subjectOf({ kind: name, paths }: Finding): { name: string; folder: string } {
  const folder = commonFolder(paths);
  if (name === "crowded-root") return { name: "The root folder", folder: "" };
  if (name === "deep-nesting" && folder) return { name: `${baseName(folder)}/`, folder: parentPath(folder) };
  if (name !== "cycle" && name !== "hidden-coupling") return { name: baseName(paths[0]), folder };
  const names = paths.slice(0, NAMES_OF_A_CYCLE).map((path) => nameAmong(path, paths));
  const more = paths.length > names.length ? "…" : "";
  const joint = paths.length === 2 ? " ⇄ " : " → ";
  return { name: names.join(name === "cycle" ? joint : " and ") + more, folder };
}
