import { BUILT_IN_LENSES } from "../../../web/src/lenses/built-in";
import { type Sight, sightOf } from "../../../web/src/lenses/lens";

export const EVERY_SIGHT = BUILT_IN_LENSES.flatMap((lens) =>
  (lens.options ?? [undefined]).map((option) => sightOf(lens, { by: option?.id })),
);

export function sightNamed(id: string, parameters: Parameters<typeof sightOf>[1] = {}): Sight {
  const lens = BUILT_IN_LENSES.find((other) => other.id === id);
  if (!lens) throw new Error(`No lens is built in as ${id}.`);
  return sightOf(lens, parameters);
}
