import type { Comparison, FileDiff, Picks, RevisionChoices } from "../changes/comparison";
import type { Manifest } from "../manifest/manifest";
import type { Patch } from "../manifest/patch";
import type { Caller, FileCode, Some, Target } from "../manifest/symbols";
import type { Annals, Preparation, Sizes } from "../timeline/annals";
import type { JsonObject } from "./merge-patch";

export interface ScanState {
  readonly name: string;
  readonly phase: "cloning" | "listing" | "measuring" | "history" | "parsing" | "done" | "failed";
  readonly done?: number;
  readonly total?: number;
  /** 0 until a city exists. Rises whenever there is a newer one. */
  readonly city: number;
  readonly error?: string;
  /** How the server learns of edits. Absent if it does not. */
  readonly live?: "watching" | "polling";
  readonly pollingBecause?: string;
}

export interface Commit {
  readonly id: string;
  readonly author: string;
  readonly date: string;
  readonly subject: string;
}

export interface Forge {
  /** The repository's folder within the city. */
  readonly path: string;
  readonly name: string;
  readonly file: string;
  readonly line: string;
  readonly commit: string;
}

export interface ShownRevision {
  /** As it was typed after `--at`. */
  readonly name: string;
  readonly id: string;
  readonly date?: string;
  readonly subject: string;
}

/** What needs more than the manifest: the files' content, their symbols, or commits and revisions. */
export type Extra = "source" | "symbols" | "git";

export interface Workspace {
  readonly version: string;
  /** Absent at a revision, whose files are not the ones on disk. */
  readonly root?: string;
  readonly forges: readonly Forge[];
  /** The revision of `--compare`. */
  readonly compare?: string;
  readonly revision?: ShownRevision;
  /** The name of the file that the city was opened from. */
  readonly saved?: string;
  readonly absent?: readonly Extra[];
  /** The page is one file, with no server behind it. */
  readonly exported?: boolean;
  /** The files whose content an export with source has no room for. */
  readonly leftOut?: readonly string[];
  /** The valid part of the team's file, if there is one, with `scan` as the flags have left it. */
  readonly config?: { readonly file?: string; readonly settings: JsonObject };
}

export type StoredDocument = "settings" | "views" | "overrides";
export type Server = ReturnType<typeof connectServer>;

const RECONNECT_MS = 2000;
const NOT_FOUND = 404;
const RANGE_NOT_SATISFIABLE = 416;
const PARTIAL_CONTENT = 206;

/** Everything that the page asks of the server. No other module knows a route. `export/` answers without one. */
export function connectServer(pageAddress: string) {
  const token = new URL(pageAddress).searchParams.get("token");

  function address(route: string, path?: string, more: Readonly<Record<string, string>> = {}): string {
    const query = Object.entries({ path, ...more, token })
      .flatMap(([key, value]) => (value ? [`${key}=${encodeURIComponent(value)}`] : []))
      .join("&");
    return query ? `api/${route}?${query}` : `api/${route}`;
  }

  async function request(url: string, init?: RequestInit, ifMissing?: string): Promise<Response> {
    const response = await fetch(url, { cache: "no-store", ...init }).catch((error: unknown) => {
      throw init?.signal?.aborted ? error : new Error("The server does not answer.");
    });
    if (response.ok || response.status === RANGE_NOT_SATISFIABLE) return response;
    if (ifMissing && response.status === NOT_FOUND) throw new Error(ifMissing);
    throw new Error((await response.text()).trim() || `The server answered with status ${response.status}.`);
  }

  async function json<T>(url: string, init?: RequestInit): Promise<T> {
    return (await request(url, init)).json();
  }

  function compared<T>(route: string, { base, target = "" }: Picks, signal: AbortSignal, path?: string): Promise<T> {
    return json(address(`internal/${route}`, path, { from: base, to: target }), { signal });
  }

  return {
    /** Reports each state of the scan, and keeps trying while the server is gone. Returns a way to stop. */
    watch(changed: (state: ScanState) => void, gone: () => void): () => void {
      let events: EventSource;
      let retry: ReturnType<typeof setTimeout> | undefined;
      const listen = () => {
        events = new EventSource(address("internal/events"));
        events.addEventListener("state", ({ data }) => changed(JSON.parse(data)));
        // Browsers differ in which failures they retry by themselves, so all are retried here.
        events.addEventListener("error", () => {
          events.close();
          retry = setTimeout(listen, RECONNECT_MS);
          gone();
        });
      };
      listen();
      return () => {
        clearTimeout(retry);
        events.close();
      };
    },
    /** `city` is its number, which may be above the one last reported. */
    async manifest(): Promise<{ manifest: Manifest; city: number | undefined }> {
      const response = await request(address("internal/city"));
      return { manifest: await response.json(), city: Number(response.headers.get("City-Number")) || undefined };
    },
    /** The steps from a city to the newest. None if the whole manifest is the shorter way. */
    patches: (since: number) => json<Patch[]>(address("internal/patches", undefined, { since: String(since) })),
    workspace: () => json<Workspace>(address("internal/workspace")),
    commits: (path: string, signal: AbortSignal) => json<Commit[]>(address("internal/commits", path), { signal }),
    symbols: (path: string) => json<FileCode>(address("internal/symbols", path)),
    callers: (path: string, symbol: number, signal: AbortSignal) =>
      json<Some<Caller>>(address("internal/callers", path, { symbol: String(symbol) }), { signal }),
    searchSymbols: (query: string, signal: AbortSignal) =>
      json<Some<Target>>(address("internal/search", undefined, { q: query.replace(/\p{Surrogate}/gu, "") }), {
        signal,
      }),
    revisions: (signal: AbortSignal) => json<RevisionChoices>(address("internal/revisions"), { signal }),
    comparison: (picks: Picks, signal: AbortSignal) => compared<Comparison>("comparison", picks, signal),
    comparedCity: (picks: Picks, signal: AbortSignal) => compared<Manifest>("comparison/city", picks, signal),
    diff: (picks: Picks, path: string, signal: AbortSignal) =>
      compared<FileDiff>("comparison/diff", picks, signal, path),
    timeline: (signal: AbortSignal) => json<Annals | Preparation>(address("internal/timeline"), { signal }),
    /** What has been counted beyond the first `known` editions. With `at`, that commit's state is counted first. */
    timelineSizes: (run: string, known: number, at: number | undefined, signal: AbortSignal) =>
      json<Sizes>(address("internal/timeline/sizes", undefined, { run, known: String(known), at: String(at ?? "") }), {
        signal,
      }),
    imageAddress: (path: string, version = 0) => address("file", path, version ? { v: String(version) } : {}),

    async readRange(path: string, start: number, end: number, signal?: AbortSignal): Promise<Uint8Array> {
      const init = { signal, headers: { Range: `bytes=${start}-${end - 1}` } };
      const response = await request(address("file", path), init, "It is no longer on disk as the scan found it.");
      if (response.status === RANGE_NOT_SATISFIABLE) return new Uint8Array();
      const bytes = new Uint8Array(await response.arrayBuffer());
      return response.status === PARTIAL_CONTENT ? bytes : bytes.subarray(start, end);
    },

    readStored: (name: StoredDocument) => json<unknown>(address(`internal/${name}`)),
    /** `lasting` lets the request outlive the page. */
    patchStored: (name: StoredDocument, patch: JsonObject, lasting = false) =>
      json<unknown>(address(`internal/${name}`), {
        method: "PATCH",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify(patch),
        keepalive: lasting,
      }),
  };
}
