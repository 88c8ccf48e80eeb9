import { computed, type ReadonlySignal, signal } from "@preact/signals";
import { messageOf } from "./city";
import { isObject } from "./merge-patch";
import type { Server } from "./server";

export interface SavedView {
  readonly name: string;
  readonly hash: string;
}

/** The stored form is `{ "<name>": { "hash": "#…" } }`. Entries of any other shape are passed over. */
export function readViews(data: unknown): SavedView[] {
  return Object.entries(isObject(data) ? data : {})
    .flatMap(([name, view]) => (isObject(view) && typeof view.hash === "string" ? [{ name, hash: view.hash }] : []))
    .sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
}

export function createSavedViews(server: Server, ofTeam: ReadonlySignal<readonly SavedView[]>) {
  const own = signal<readonly SavedView[]>([]);
  const error = signal<string>();

  async function adopt(answer: Promise<unknown>, failure: string): Promise<void> {
    try {
      own.value = readViews(await answer);
      error.value = undefined;
    } catch (cause) {
      error.value = `${failure} ${messageOf(cause)}`;
    }
  }

  void adopt(server.readStored("views"), "Saved views could not be read.");
  // One of the user's own stands in for the team's of that name.
  const team = computed(() => ofTeam.value.filter(({ name }) => !own.value.some((view) => view.name === name)));
  return {
    own,
    team,
    all: computed(() => [...own.value, ...team.value]),
    error,
    save: ({ name, hash }: SavedView) =>
      adopt(server.patchStored("views", { [name]: { hash } }), "The view is not saved."),
    remove: (name: string) => adopt(server.patchStored("views", { [name]: null }), "The view is not deleted."),
  };
}
