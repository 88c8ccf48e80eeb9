import { computed } from "@preact/signals";
import { readLenses } from "../lenses/lens";
import { fieldsOf } from "../mapping/mapping";
import type { City } from "./city";
import type { JsonObject } from "./merge-patch";
import { readViews } from "./saved-views";

/** The user's settings that a team may set too. */
const SHARED_KEYS = ["layout", "hideGenerated", "overview", "mapping"];

export function sharedPart(settings: object): JsonObject {
  return Object.fromEntries(Object.entries(settings).filter(([key]) => SHARED_KEYS.includes(key)));
}

export type Team = ReturnType<typeof createTeam>;

/** What the repository's codecity.json says. */
export function createTeam(city: Pick<City, "workspace">) {
  // As text, so that a workspace that is loaded again with the same content changes nothing.
  const text = computed(() => JSON.stringify(city.workspace.value?.config?.settings ?? {}));
  const config = computed((): JsonObject => fieldsOf(JSON.parse(text.value)));
  return {
    /** Undefined where there is no such file. */
    file: computed(() => city.workspace.value?.config?.file),
    config,
    settings: computed(() => sharedPart(config.value)),
    lenses: computed(() => readLenses(config.value.lenses)),
    views: computed(() => readViews(config.value.views)),
  };
}
