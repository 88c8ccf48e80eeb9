import { FINDING_KINDS } from "../manifest/findings";
import type { Manifest, ManifestFile } from "../manifest/manifest";
import { baseName, parentPath } from "../manifest/tree";
import { formatBytes, type Metric, metricsOf } from "../mapping/metrics";
import { columnOf } from "../mapping/scale";
import {
  distinctColumn,
  type Field,
  type NumberField,
  once,
  type TextField,
  type Texts,
  textColumn,
  truthsOf,
} from "./field";

const ROLES = ["source", "test", "example", "docs", "config", "data", "generated", "vendored"];
const ALIASES = new Map([
  ["bytes", ["size"]],
  ["extension", ["ext"]],
  ["language", ["lang"]],
  ["folder", ["dir", "directory"]],
  ["owner", ["main_author"]],
  ["main_share", ["owner_share"]],
]);

/** Everything that a filter can name, in the order that completion offers. A column is read when first asked for. */
export function fieldsOf(manifest: Manifest): Field[] {
  const fields = [...textFields(manifest), ...metricsOf(manifest).map((metric) => numberField(manifest, metric))];
  return [...fields, ...flagFields(manifest)].map((field) =>
    field.custom ? field : { ...field, aliases: ALIASES.get(field.name) },
  );
}

function numberField(manifest: Manifest, metric: Metric): NumberField {
  const { id, label, description } = metric;
  const custom = metric.needs === "metrics";
  return {
    kind: "number",
    name: custom ? label : id.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`),
    description,
    custom,
    unit: unitOf(metric),
    column: () => columnOf(manifest, metric).values,
  };
}

/** A value is written in a filter as it is shown. */
function unitOf({ kind, format }: Metric): NumberField["unit"] {
  if (kind === "date") return "date";
  if (format === formatBytes) return "bytes";
  return format(1) === "100%" ? "share" : "count";
}

function textFields(manifest: Manifest): TextField[] {
  const { files, authors, findings } = manifest;
  const field = (
    name: string,
    style: TextField["style"] | readonly string[],
    description: string,
    read: (file: ManifestFile) => Texts,
  ): TextField => ({
    kind: "text",
    name,
    description,
    ...(typeof style === "string" ? { style } : { style: "word", choices: style }),
    column: once(() => textColumn(files.length, (file) => read(files[file]))),
  });
  const kindsByPath = once(() => {
    const kinds = new Map<string, Set<string>>();
    for (const { kind, paths } of findings ?? []) {
      for (const path of paths) kinds.set(path, (kinds.get(path) ?? new Set<string>()).add(kind));
    }
    return kinds;
  });
  const findingsOf = ({ path }: ManifestFile) => findings && [...(kindsByPath().get(path) ?? [])];
  return [
    {
      kind: "text",
      name: "path",
      style: "path",
      description: "The whole path, from the scanned folder",
      column: once(() => distinctColumn(files.map(({ path }) => path))),
    },
    field("name", "name", "The file's name, with its extension", ({ path }) => baseName(path)),
    field("folder", "name", "The path of the folder that it is directly in", ({ path }) => parentPath(path)),
    field(
      "extension",
      "word",
      "What follows the last dot of its name",
      ({ path }) => /[^/]\.([^./]*)$/.exec(path)?.[1] ?? "",
    ),
    // Having no language is a fact about an image, and no gap in what is known.
    field("language", "word", "Its language, by name and extension", ({ language }) => language ?? []),
    field("author", "word", "Anyone who committed to it", (file) =>
      file.authors?.flatMap(({ author }) => authors[author]?.name ?? []),
    ),
    field(
      "owner",
      "word",
      "The person who wrote or co-wrote most of its commits",
      (file) => authors[file.mainAuthor ?? -1]?.name,
    ),
    field("role", ROLES, "What it is for, by its language, name and folder", ({ role }) => role),
    field(
      "knowledge",
      ["shared", "island", "abandoned"],
      "Whether several active people know it, one, or none",
      (file) => file.knowledge,
    ),
    field("status", ["committed", "edited", "new"], "As git status says", ({ status }) => status),
    field("finding", [...FINDING_KINDS.keys()], "The kind of any finding that names it", findingsOf),
    field("imports", "path", "Any file that it imports directly", ({ imports }) => imports?.map(({ path }) => path)),
    field("package", "word", "Any package that it imports from outside", ({ imports, external }) =>
      external ? external.map(({ name }) => name) : imports && [],
    ),
  ];
}

function flagFields({ files, findings }: Manifest): Field[] {
  const flag = (name: string, description: string, read: (file: ManifestFile) => boolean | undefined): Field => ({
    kind: "flag",
    name,
    description,
    column: once(() => truthsOf(files.length, (file) => read(files[file]))),
  });
  /** The manifest leaves out a flag that is false, so whether it is known follows from another fact. */
  const given = (value: boolean | undefined, evidence: unknown) => value || (evidence ? false : undefined);
  return [
    flag("test", "A test, or code that supports tests", ({ test, role }) =>
      given(test || role === "test", role ?? findings),
    ),
    flag("generated", "A tool wrote it", ({ generated }) => generated === true),
    flag("vendored", "A copy of another project's file", ({ vendored }) => vendored === true),
    flag("binary", "Not text", ({ binary }) => binary),
    flag("config", "It configures a tool", ({ config, role }) => given(config || role === "config", role ?? findings)),
    flag("entry", "A program starts here, or a package offers it", ({ entry, imports }) => given(entry, imports)),
    flag("orphan", "Nothing imports it, and it is no entry point, test or config", (file) =>
      given(file.orphan, file.imports),
    ),
    flag("in_cycle", "Its value imports lead back to it", ({ inCycle, imports }) => given(inCycle, imports)),
  ];
}
