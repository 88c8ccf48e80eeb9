import type { Tree } from "../manifest/tree";
import type { Staging } from "../mapping/staging";
import type { End, Tracing } from "../mapping/tracing";
import type { CityInput } from "../scene/view";

const renumbered = new WeakMap<Uint8Array, { readonly tree: Tree; readonly flags: Uint8Array }>();
const retraced = new WeakMap<Tracing, { readonly tree: Tree; readonly tracing: Tracing }>();

/** The input with a staging's city in place of today's. Arcs are today's, so another time has none. */
export function stagedInput(input: CityInput, staging: Staging | undefined): CityInput {
  if (!staging) return input;
  const { tree } = staging;
  const mapping = { ...input.mapping, height: { ...input.mapping.height, metric: "lines" } };
  if (tree === input.tree) return { ...input, mapping, staging };
  const [matches, kept, passing] = [input.matches, input.kept, input.passing].map(
    (flags) => flags && renumber(flags, input.tree, tree),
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

function renumber(flags: Uint8Array, from: Tree, tree: Tree): Uint8Array {
  const known = renumbered.get(flags);
  if (known?.tree === tree) return known.flags;
  const moved = Uint8Array.from(tree.manifest.files, ({ path }) => flags[from.fileByPath.get(path) ?? -1] ?? 0);
  renumbered.set(flags, { tree, flags: moved });
  return moved;
}
