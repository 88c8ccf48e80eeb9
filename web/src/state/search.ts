import { computed, signal } from "@preact/signals";
import { createSearch } from "../manifest/search";
import type { City } from "./city";
import { paced } from "./paced";

/** A query that starts with this looks for commands alone. */
export const COMMAND_PREFIX = ">";
/** And one that starts with this for symbols alone. */
export const SYMBOL_PREFIX = "@";

export type Search = ReturnType<typeof createSearchState>;

export function createSearchState(city: City) {
  const query = signal("");
  const { latest, catchUp } = paced(query);
  const search = computed(() => city.tree.value && createSearch(city.tree.value));
  const found = computed(() => {
    const text = latest.value.trim();
    const prefixed = text.startsWith(COMMAND_PREFIX) || text.startsWith(SYMBOL_PREFIX);
    return text === "" || prefixed ? undefined : search.value?.(text);
  });
  return {
    query,
    /** The query that `found` answers. It may lag a moment behind the typing, until `catchUp` is called. */
    searched: latest,
    found,
    catchUp,
    /** A query that matches no file may be a command's name, and is no reason to dim the whole city. */
    matches: computed(() => (found.value?.fileCount ? found.value.files : undefined)),
  };
}
