import { useMemo } from "preact/hooks";
import { fileColours } from "../../mapping/legend";
import { usePage } from "../../state/page";
import type { Player } from "../../state/player";

/** The colour of each file of the era's tree. */
export function useEraColours(player: Player): (file: number) => string | undefined {
  const { lenses, shell } = usePage();
  const [tree, mapping, theme] = [player.era.value?.tree, lenses.drawnMapping.value, shell.theme.value];
  return useMemo(() => (tree ? fileColours(tree, mapping, theme) : () => undefined), [tree, mapping, theme]);
}
