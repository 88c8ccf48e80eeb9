import { computed } from "@preact/signals";
import { rangeOf } from "../graph/graph";
import { hiddenBy, isWithin } from "../manifest/paths";
import { isMuted } from "../mapping/colours";
import type { Place } from "../scene/view";
import type { City } from "./city";
import type { Filter } from "./filter";
import type { Navigation } from "./navigation";

/** Tells which places the view leaves out of the city. */
export function createAbsences(city: City, navigation: Navigation, filter: Filter) {
  const mutedBefore = computed(() => {
    const files = city.tree.value?.manifest.files ?? [];
    const counts = new Uint32Array(files.length + 1);
    for (let file = 0; file < files.length; file++) counts[file + 1] = counts[file] + Number(isMuted(files[file]));
    return counts;
  });

  /** How many files of a place have no plot because they are generated or vendored. */
  function mutedAway(path: string): number {
    const range = navigation.hideGenerated.value && city.tree.value && rangeOf(city.tree.value, path);
    return range ? mutedBefore.value[range[1]] - mutedBefore.value[range[0]] : 0;
  }

  /** Why a place has no plot, if it has none. */
  function absence({ path }: Place): "hidden" | "generated" | "filtered" | "outside" | undefined {
    const tree = city.tree.value;
    if (hiddenBy(path, navigation.hidden.value).length > 0) return "hidden";
    const [first, end] = (tree && rangeOf(tree, path)) ?? [0, 0];
    if (end > first && mutedAway(path) === end - first) return "generated";
    if (filter.hides.value && filter.countIn(path) === 0) return "filtered";
    return isWithin(path, navigation.focus.value) ? undefined : "outside";
  }

  return { absence, mutedAway };
}
