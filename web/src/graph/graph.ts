import type { FileImport, Manifest } from "../manifest/manifest";
import { saveBehind } from "../manifest/saves";
import type { Tree } from "../manifest/tree";

export type EdgeKind = FileImport["kind"];
/** Strongest first. */
export const EDGE_KINDS: readonly EdgeKind[] = ["value", "dynamic", "type"];

/** The edges of file `f` are those from `starts[f]` up to `starts[f + 1]`. */
export interface Edges {
  readonly starts: Uint32Array;
  /** The file at the other end. */
  readonly files: Uint32Array;
  /** The line of the import, in the file that makes it. */
  readonly lines: Uint32Array;
  /** Indices into `EDGE_KINDS`. */
  readonly kinds: Uint8Array;
}

/** A manifest's imports, by the indices of its files, in both directions. */
export interface Graph {
  readonly uses: Edges;
  readonly usedBy: Edges;
}

/** The files from the first index up to the second: one file, or all below a directory. */
export type FileRange = readonly [first: number, end: number];

const graphs = new WeakMap<Manifest, { readonly without: string; readonly graph: Graph }>();

/** The same object after a save that changed no import. */
export function graphOf(tree: Tree, without: readonly EdgeKind[]): Graph {
  const known = graphs.get(tree.manifest) ?? graphs.get(withSameImports(tree.manifest));
  const graph = known?.without === String(without) ? known.graph : readGraph(tree, without);
  graphs.set(tree.manifest, { without: String(without), graph });
  return graph;
}

function withSameImports(manifest: Manifest): Manifest {
  const { earlier = manifest, changed = [] } = saveBehind(manifest) ?? {};
  const importsOf = ({ files }: Manifest) => JSON.stringify(changed.map((file) => files[file].imports));
  return earlier.edges === manifest.edges && importsOf(earlier) === importsOf(manifest) ? earlier : manifest;
}

/** A kind that a later format adds counts as a value, and so does an edge of an imported map, which has no line. */
function readGraph({ manifest, fileByPath }: Tree, without: readonly EdgeKind[]): Graph {
  const { files } = manifest;
  const further = new Map<string, FileImport[]>();
  for (const { from, to } of manifest.edges ?? []) {
    if (!further.has(from)) further.set(from, []);
    further.get(from)?.push({ path: to, line: 0, kind: "value" });
  }
  const most = files.reduce((sum, { imports }) => sum + (imports?.length ?? 0), manifest.edges?.length ?? 0);
  const uses = emptyEdges(files.length, most);
  let count = 0;
  files.forEach(({ imports, path: own }, file) => {
    for (const { path, line, kind } of imports ?? further.get(own) ?? []) {
      const target = fileByPath.get(path);
      const rank = Math.max(0, EDGE_KINDS.indexOf(kind));
      if (target === undefined || without.includes(EDGE_KINDS[rank])) continue;
      uses.files[count] = target;
      uses.lines[count] = line;
      uses.kinds[count++] = rank;
    }
    uses.starts[file + 1] = count;
  });
  return { uses, usedBy: reversed(uses, files.length, count) };
}

function reversed(edges: Edges, fileCount: number, count: number): Edges {
  const back = emptyEdges(fileCount, count);
  for (let edge = 0; edge < count; edge++) back.starts[edges.files[edge] + 1]++;
  for (let file = 0; file < fileCount; file++) back.starts[file + 1] += back.starts[file];
  const next = back.starts.slice();
  for (let file = 0; file < fileCount; file++) {
    for (let edge = edges.starts[file]; edge < edges.starts[file + 1]; edge++) {
      const at = next[edges.files[edge]]++;
      back.files[at] = file;
      back.lines[at] = edges.lines[edge];
      back.kinds[at] = edges.kinds[edge];
    }
  }
  return back;
}

function emptyEdges(fileCount: number, count: number): Edges {
  return {
    starts: new Uint32Array(fileCount + 1),
    files: new Uint32Array(count),
    lines: new Uint32Array(count),
    kinds: new Uint8Array(count),
  };
}

export function rangeOf(tree: Tree, path: string): FileRange | undefined {
  const file = tree.fileByPath.get(path);
  if (file !== undefined) return [file, file + 1];
  const directory = tree.directoryByPath.get(path);
  return directory && [directory.firstFile, directory.endFile];
}

/** An import between a file of a range and a file outside it. */
export interface Crossing {
  readonly own: number;
  readonly other: number;
  readonly line: number;
  readonly kind: EdgeKind;
}

export function crossings({ starts, files, lines, kinds }: Edges, [first, end]: FileRange): Crossing[] {
  const found: Crossing[] = [];
  for (let own = first; own < end; own++) {
    for (let edge = starts[own]; edge < starts[own + 1]; edge++) {
      const other = files[edge];
      if (other < first || other >= end) found.push({ own, other, line: lines[edge], kind: EDGE_KINDS[kinds[edge]] });
    }
  }
  return found;
}
