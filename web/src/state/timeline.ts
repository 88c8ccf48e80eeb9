import { computed, effect, signal, untracked } from "@preact/signals";
import { messageOf } from "./city";
import type { Player } from "./player";
import type { Server } from "./server";
import type { Stage, StageParts } from "./stage";

/** As the address's `time`: the newest commit, whichever that is. */
export const LATEST = "latest";

/** Opens and closes the timeline. All the rest of it is loaded when it is first opened. */
export function createTimeline(server: Server, parts: StageParts, stage: Stage) {
  const { city, navigation, shell } = parts;
  const player = signal<Player>();
  const isAvailable = computed(() => {
    const repository = city.tree.value?.manifest.repositories.find(({ path }) => path === "");
    const isRead = city.scan.value?.phase === "done" && city.settled.value;
    return city.offers("git") && repository?.head !== undefined && !(isRead && repository.history === "none");
  });
  const isOpen = computed(() => navigation.address.value.time !== undefined && isAvailable.value);

  function close(): void {
    navigation.go({ time: undefined, range: undefined, camera: undefined });
    stage.show();
  }

  function fail(error: unknown): void {
    shell.say(`The timeline could not be loaded: ${messageOf(error)}`);
    close();
  }

  effect(() => {
    if (!isOpen.value) return undefined;
    const life = new AbortController();
    const camera = untracked(() => navigation.camera.value);
    // The left sidebar tells of today's files, and the city can use its room.
    const wasLeftOpen = shell.leftOpen.peek();
    shell.leftOpen.value = false;
    import("./player")
      .then(({ createPlayer }) => {
        if (!life.signal.aborted) player.value = createPlayer(server, parts, stage, camera, life.signal);
      })
      .catch(fail);
    return () => {
      life.abort();
      player.value = undefined;
      if (wasLeftOpen && !shell.narrow.peek()) shell.leftOpen.value = true;
    };
  });

  return {
    isAvailable,
    isOpen,
    player,
    close,
    fail,
    toggle(): void {
      if (isOpen.value) close();
      else navigation.go({ time: LATEST, camera: undefined, inquiry: undefined, trail: [] });
    },
  };
}
