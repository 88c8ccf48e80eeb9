import type { Tree } from "../manifest/tree";
import type { Staging } from "../mapping/staging";
import type { End, Tracing } from "../mapping/tracing";
import type { CityInput } from "../scene/view";

const renumbered = new WeakMap<Uint8Array, { readonly tree: Tree; readonly flags: Uint8Array }>();
const retraced = new WeakMap<Tracing, { readonly tree: Tree; readonly tracing: Tracing }>();

/**
 * The input with a staging's city in place of today's. Arcs are today's, so another time has none.
 * `filtered` has a flag for each of the staging's files, and decides for those that today lacks.
 */
export function stagedInput(input: CityInput, staging: Staging | undefined, filtered?: Uint8Array): CityInput {
  if (!staging) return input;
  const { tree } = staging;
  const mapping = { ...input.mapping, height: { ...input.mapping.height, metric: "lines" } };
  if (tree === input.tree) return { ...input, mapping, staging };
  const matches = input.matches && renumber(input.matches, input.tree, tree);
  const [kept, passing] = [input.kept, input.passing].map(
    (flags) => flags && renumber(flags, input.tree, tree, filtered),
  );
  const tracing = staging.extendsToday ? input.tracing && retrace(input.tracing, input.tree, tree) : undefined;
  return { ...input, tree, mapping, staging, matches, kept, passing, tracing, overview: undefined };
}

function retrace(given: Tracing, from: Tree, tree: Tree): Tracing {
  const known = retraced.get(given);
  if (known?.tree === tree) return known.tracing;
  const files = (old: readonly number[]) =>
    old.flatMap((file) => tree.fileByPath.get(from.manifest.files[file].path) ?? []);
  const end = (old: End): End => ("path" in old ? (tree.directoryByPath.get(old.path) ?? []) : files(old));
  const arcs = given.arcs.map((arc) => ({ ...arc, from: end(arc.from), to: end(arc.to) }));
  const tracing = { ...given, lit: renumber(given.lit, from, tree), named: files(given.named), arcs };
  retraced.set(given, { tree, tracing });
  return tracing;
}

function renumber(flags: Uint8Array, from: Tree, tree: Tree, otherwise?: Uint8Array): Uint8Array {
  const known = renumbered.get(flags);
  if (known?.tree === tree) return known.flags;
  const moved = Uint8Array.from(
    tree.manifest.files,
    ({ path }, file) => flags[from.fileByPath.get(path) ?? -1] ?? otherwise?.[file] ?? 0,
  );
  renumbered.set(flags, { tree, flags: moved });
  return moved;
}
