import { computed, signal } from "@preact/signals";
import type { City } from "./city";
import type { Filter } from "./filter";

/** What the overview keeps while a selection has its place in the sidebar. */
export function createOverview(city: City, filter: Filter) {
  return {
    /** The kind whose findings are listed. Undefined for the top ones of all kinds. */
    kind: signal<string>(),
    scrollTop: signal(0),
    /** In the manifest's order, those that name a file which passes the filter. */
    findings: computed(() => {
      const [tree, matches] = [city.tree.value, filter.matches.value];
      const all = tree?.manifest.findings ?? [];
      if (!tree || !matches) return all;
      return all.filter(({ paths }) => paths.some((path) => matches[tree.fileByPath.get(path) ?? -1]));
    }),
  };
}
