import { batch, computed, signal } from "@preact/signals";
import type { Tree } from "../manifest/tree";
import type { Place } from "../scene/view";
import type { City } from "./city";
import { type Address, formatHash, parseHash } from "./hash";
import type { Settings } from "./settings";
import { NO_TRAIL } from "./trail";

/** Safari throws once the address has been replaced 100 times in 30 seconds. */
const REPLACE_INTERVAL_MS = 400;

export type Navigation = ReturnType<typeof createNavigation>;

/** Where the user is. The hash of the page's address is kept equal to it, in both directions. */
export function createNavigation(city: City, settings: Settings) {
  const address = signal(parseHash(location.hash));
  /** Rises whenever a whole address is taken up, whose camera must then be obeyed. */
  const arrivals = signal(0);
  const layout = computed(() => address.value.layout ?? settings.layout.value);
  const hideGenerated = computed(() => address.value.hideGenerated ?? settings.hideGenerated.value);
  let pause: ReturnType<typeof setTimeout> | undefined;

  /** The address with nothing left to the settings, so that it shows the same to everyone and at any later time. */
  const spelledOut = (): Address => ({ ...address.value, layout: layout.value, hideGenerated: hideGenerated.value });
  const hash = () => formatHash(spelledOut());

  function replace(): void {
    if (location.hash !== hash()) history.replaceState(null, "", hash());
  }

  function replaceSoon(): void {
    if (pause !== undefined || location.hash === hash()) return;
    replace();
    pause = setTimeout(() => {
      pause = undefined;
      replaceSoon();
    }, REPLACE_INTERVAL_MS);
  }

  function go(changes: Partial<Address>): void {
    replace();
    address.value = { ...spelledOut(), ...changes };
    if (location.hash !== hash()) history.pushState(null, "", hash());
  }

  function read(text: string): Address {
    const next = parseHash(text);
    const { hidden, without } = address.value;
    // An equal set that is another object would cost a new layout, and an equal list a new graph.
    const same = hidden.size === next.hidden.size && [...hidden].every((path) => next.hidden.has(path));
    return {
      ...next,
      hidden: same ? hidden : next.hidden,
      without: String(without) === String(next.without) ? without : next.without,
    };
  }

  addEventListener("popstate", () => {
    batch(() => {
      address.value = read(location.hash);
      arrivals.value++;
    });
  });

  const asked = computed(() => address.value.selection);
  /** A comparison's city, which has places that today's lacks. */
  const compared = signal<Tree | "coming">();
  /** The timeline's city, which has every file of its range. */
  const pastTree = signal<Tree>();
  const isComing = computed(() => compared.value === "coming" || (!!address.value.time && !pastTree.value));
  const has = (place: Place | undefined) =>
    exists(place, city.tree.value) ||
    exists(place, pastTree.value) ||
    (compared.value !== "coming" && exists(place, compared.value));
  const selection = computed(() => (has(asked.value) ? asked.value : undefined));
  return {
    selection,
    /** What the address selects, where the city has no such thing. */
    missing: computed(() => (city.settled.value && !isComing.value && !selection.value ? asked.value : undefined)),
    line: computed(() => address.value.line),
    focus: computed(() => (has({ kind: "directory", path: address.value.focus }) ? address.value.focus : "")),
    hidden: computed(() => address.value.hidden),
    inquiry: computed(() => address.value.inquiry),
    without: computed(() => address.value.without),
    trail: computed(() => (selection.value ? address.value.trail : NO_TRAIL)),
    filter: computed(() => address.value.filter ?? ""),
    unmatched: computed(() => address.value.unmatched),
    projection: computed(() => address.value.projection),
    camera: computed(() => address.value.camera),
    layout,
    hideGenerated,
    arrivals,
    compared,
    pastTree,
    hash,
    /** As it was written, whatever the city has. */
    address: computed(() => address.value),
    /** Takes a step that Back will undo. */
    go,
    /** Changes the present step. */
    amend(changes: Partial<Address>): void {
      address.value = { ...address.value, ...changes };
      replaceSoon();
    },
    restore(text: string): void {
      batch(() => {
        go(read(text));
        arrivals.value++;
      });
    },
  };
}

function exists(place: Place | undefined, tree: Tree | undefined): boolean {
  if (!place || !tree) return false;
  return (place.kind === "file" ? tree.fileByPath : tree.directoryByPath).has(place.path);
}
