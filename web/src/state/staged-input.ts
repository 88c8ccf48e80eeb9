import type { Tree } from "../manifest/tree";
import type { Staging } from "../mapping/staging";
import type { CityInput } from "../scene/view";

const renumbered = new WeakMap<Uint8Array, { readonly tree: Tree; readonly flags: Uint8Array }>();

/** The input with a staging's city in place of today's. Arcs are today's, so another tree has none. */
export function stagedInput(input: CityInput, staging: Staging | undefined): CityInput {
  if (!staging) return input;
  const { tree } = staging;
  const mapping = { ...input.mapping, height: { ...input.mapping.height, metric: "lines" } };
  if (tree === input.tree) return { ...input, mapping, staging };
  const [matches, kept, passing] = [input.matches, input.kept, input.passing].map(
    (flags) => flags && renumber(flags, input.tree, tree),
  );
  return { ...input, tree, mapping, staging, matches, kept, passing, tracing: undefined, overview: undefined };
}

function renumber(flags: Uint8Array, from: Tree, tree: Tree): Uint8Array {
  const known = renumbered.get(flags);
  if (known?.tree === tree) return known.flags;
  const moved = Uint8Array.from(tree.manifest.files, ({ path }) => flags[from.fileByPath.get(path) ?? -1] ?? 0);
  renumbered.set(flags, { tree, flags: moved });
  return moved;
}
