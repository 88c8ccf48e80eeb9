import type { Edges, FileRange } from "../graph/graph";
import { type Truths, truthsOf } from "./field";
import type { Scope } from "./scope";

/** A test about a file or a folder, which its first argument names. */
export interface FilterFunction {
  readonly name: string;
  readonly description: string;
  readonly steps: "required" | "optional" | "none";
  /** Undefined where the city lacks the facts. */
  run(scope: Scope, start: FileRange, steps: number): Truths | undefined;
}

export const FUNCTIONS: readonly FilterFunction[] = [
  {
    name: "reachable_from",
    description: "A file or folder, and all that its imports lead to",
    steps: "optional",
    run: (scope, start, steps) => walk(scope, ["uses"], start, steps),
  },
  {
    name: "depends_on",
    description: "A file or folder, and all whose imports lead to it",
    steps: "optional",
    run: (scope, start, steps) => walk(scope, ["usedBy"], start, steps),
  },
  {
    name: "within_steps",
    description: "At most so many imports away from a file or folder, in either direction",
    steps: "required",
    run: (scope, start, steps) => walk(scope, ["uses", "usedBy"], start, steps),
  },
  {
    name: "changes_with",
    description: "A file or folder, and the files that are often committed together with it",
    steps: "none",
    run: changesWith,
  },
];

/** Of a file that was not parsed, and that the walk does not reach, nothing is known. */
function walk(scope: Scope, ways: readonly ("uses" | "usedBy")[], [first, end]: FileRange, steps: number) {
  const graph = scope.graph();
  if (!graph) return undefined;
  const { files } = scope.tree.manifest;
  const reached = new Uint8Array(files.length).fill(1, first, end);
  let front = Array.from({ length: end - first }, (_, offset) => first + offset);
  for (let step = 0; step < steps && front.length > 0; step++) {
    const next: number[] = [];
    for (const way of ways) advance(graph[way], front, reached, next);
    front = next;
  }
  return truthsOf(files.length, (file) => reached[file] === 1 || (files[file].imports && false));
}

function advance({ starts, files }: Edges, front: readonly number[], reached: Uint8Array, next: number[]): void {
  for (const file of front) {
    for (let edge = starts[file]; edge < starts[file + 1]; edge++) {
      if (!reached[files[edge]]) next.push(files[edge]);
      reached[files[edge]] = 1;
    }
  }
}

function changesWith({ tree: { manifest, fileByPath } }: Scope, [first, end]: FileRange): Truths | undefined {
  const { files, coupling } = manifest;
  if (!coupling) return undefined;
  const found = new Uint8Array(files.length).fill(1, first, end);
  for (const pair of coupling) {
    const [a, b] = [fileByPath.get(pair.a) ?? -1, fileByPath.get(pair.b) ?? -1];
    if (a >= first && a < end) found[b] = 1;
    if (b >= first && b < end) found[a] = 1;
  }
  return truthsOf(files.length, (file) => found[file] === 1 || (files[file].commits ? false : undefined));
}
