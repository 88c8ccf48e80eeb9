import { computed, effect, signal } from "@preact/signals";
import type { FileCode, Target } from "../manifest/symbols";
import type { City } from "./city";
import type { Dependencies } from "./dependencies";
import { COMMAND_PREFIX, type Search, SYMBOL_PREFIX } from "./search";
import type { Server } from "./server";

const MOST_KEPT_FILES = 32;
const LONGEST_QUERY = 200;
/** A pause in the typing that is worth a request. */
const TYPING_PAUSE_MS = 60;

/** The outlines and links of files, and the symbols that the search finds. Both come from the server on demand. */
export function createSymbols(server: Server, city: City, { parsed }: Dependencies, search: Search) {
  const kept = computed(() => parsed.value && new Map<string, Promise<FileCode>>());
  const found = signal<readonly Target[]>([]);
  const query = computed(() => {
    const typed = search.query.value.trim();
    if (!parsed.value || !city.offers("symbols") || typed.startsWith(COMMAND_PREFIX)) return "";
    return (typed.startsWith(SYMBOL_PREFIX) ? typed.slice(SYMBOL_PREFIX.length).trim() : typed).slice(0, LONGEST_QUERY);
  });
  const answered = signal("");

  effect(() => {
    const text = query.value;
    const life = new AbortController();
    const take = (items: readonly Target[]) => {
      if (life.signal.aborted) return;
      found.value = items;
      answered.value = text;
    };
    const ask = () =>
      server.searchSymbols(text, life.signal).then(
        ({ items }) => take(items),
        // The page says elsewhere that the server is gone, and paths can still be found.
        () => take([]),
      );
    const timer = text ? setTimeout(ask, TYPING_PAUSE_MS) : void take([]);
    return () => {
      clearTimeout(timer);
      life.abort();
    };
  });

  return {
    query,
    /** Best first. They may answer an earlier query while `pending`. */
    found,
    pending: computed(() => answered.value !== query.value),
    codeOf(path: string): Promise<FileCode> {
      const files = kept.peek();
      const code = files?.get(path) ?? server.symbols(path);
      files?.delete(path);
      files?.set(path, code);
      if (files && files.size > MOST_KEPT_FILES) files.delete([...files.keys()][0]);
      code.catch(() => files?.delete(path));
      return code;
    },
  };
}
