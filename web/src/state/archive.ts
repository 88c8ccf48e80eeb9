import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Preparation, Sizes } from "../timeline/annals";
import { Chronicle } from "../timeline/chronicle";
import { type City, messageOf } from "./city";
import type { Server } from "./server";

/** Fetches the chronicle, again when there is a new commit, and follows the server's counting of its lines. */
export function createArchive(server: Server, city: City, isBusy: () => boolean, life: AbortSignal) {
  const chronicle = signal<Chronicle>();
  const preparation = signal<Preparation>();
  const error = signal<string>();
  /** A new value means that the chronicle knows more. */
  const counting = signal({ counted: 0, total: 0 });
  /** A deepened clone has another timeline under the same head. */
  const head = computed(() => {
    const repository = city.tree.value?.manifest.repositories.find(({ path }) => path === "");
    return repository?.history === "shallow" ? `${repository.head} shallow` : repository?.head;
  });
  let asked: { readonly head: string | undefined; readonly stop: AbortController } | undefined;

  function learn(target: Chronicle, sizes: Sizes): void {
    if (target !== chronicle.peek() || sizes.counted <= counting.peek().counted) return;
    target.learn(sizes);
    counting.value = { counted: sizes.counted, total: sizes.total };
  }

  async function follow(signal: AbortSignal): Promise<void> {
    let answer = await server.timeline(signal);
    for (; "phase" in answer; answer = await server.timeline(signal)) preparation.value = answer;
    const next = new Chronicle(answer);
    const sizes = await server.timelineSizes(answer.run, 0, undefined, signal);
    next.learn(sizes);
    batch(() => {
      chronicle.value = next;
      counting.value = { counted: sizes.counted, total: sizes.total };
      preparation.value = undefined;
    });
    while (counting.peek().counted < sizes.total) {
      learn(next, await server.timelineSizes(answer.run, counting.peek().counted, undefined, signal));
    }
  }

  function load(): void {
    asked?.stop.abort();
    const stop = new AbortController();
    asked = { head: head.peek(), stop };
    error.value = undefined;
    follow(stop.signal).catch((failure) => {
      if (!stop.signal.aborted) error.value = messageOf(failure);
    });
  }

  const stopFollowing = effect(() => {
    if (head.value !== asked?.head && !isBusy()) untracked(load);
  });
  life.addEventListener("abort", () => {
    stopFollowing();
    asked?.stop.abort();
  });

  return {
    chronicle,
    preparation,
    error,
    counting,
    retry: load,
    /** Has the state at a commit counted before all else. */
    async hurry(commit: number, signal: AbortSignal): Promise<void> {
      const target = chronicle.peek();
      if (target) learn(target, await server.timelineSizes(target.annals.run, counting.peek().counted, commit, signal));
    },
  };
}
