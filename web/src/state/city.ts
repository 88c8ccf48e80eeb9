import { batch, computed, signal } from "@preact/signals";
import { type Edits, editsIn, patchTree } from "../manifest/patch";
import { configRemarks, furtherWarnings, historyRemarks } from "../manifest/remarks";
import { buildTree, type Tree } from "../manifest/tree";
import type { Extra, ScanState, Server, Workspace } from "./server";

/** A browser opens only six connections to one server, so a tab that nobody looks at gives its stream up. */
const HIDDEN_GRACE_MS = 15_000;

export type City = ReturnType<typeof createCity>;

/** Follows the server's scan, and holds the newest city that it has given. */
export function createCity(server: Server) {
  const scan = signal<ScanState>();
  const tree = signal<Tree>();
  const workspace = signal<Workspace>();
  const gone = signal(false);
  const loadError = signal<string>();
  const held = signal(0);
  const edits = signal<Edits>();
  let loading = false;
  /** Set once a scan has been seen to its end. Until then a newer city has more facts, and not other files. */
  let lineage: symbol | undefined;
  let connection = 0;

  async function load(wanted: number): Promise<void> {
    const [asked, whole] = [connection, scan.value?.phase === "done"];
    const [{ manifest, city = wanted }, links] = await Promise.all([server.manifest(), server.workspace()]);
    if (whole) lineage ??= Symbol();
    batch(() => {
      tree.value = { ...buildTree(manifest), lineage };
      workspace.value = links;
      if (asked === connection) held.value = city;
      loadError.value = undefined;
    });
  }

  /** Gives false if only the whole manifest will do. */
  async function patch(): Promise<boolean> {
    const [asked, from] = [connection, tree.value];
    if (!from || held.value === 0 || scan.value?.phase !== "done") return false;
    const patches = await server.patches(held.value).catch(() => []);
    if (patches.length === 0) return false;
    const headMoved = patches.some(({ fields }) => fields.repositories);
    const links = headMoved ? await server.workspace() : workspace.value;
    if (asked !== connection) return false;
    lineage ??= Symbol();
    batch(() => {
      tree.value = { ...patchTree(from, patches), lineage };
      workspace.value = links;
      held.value = patches[patches.length - 1].city;
      edits.value = editsIn(patches) ?? edits.value;
      loadError.value = undefined;
    });
    return true;
  }

  async function catchUp(): Promise<void> {
    const wanted = scan.value?.city ?? 0;
    if (loading || wanted <= held.value) return;
    loading = true;
    try {
      if (!(await patch())) await load(wanted);
    } catch (error) {
      loadError.value = messageOf(error);
      return;
    } finally {
      loading = false;
    }
    await catchUp();
  }

  function watch(): () => void {
    // The server may have been restarted meanwhile, and then it numbers its cities afresh.
    let fresh = true;
    return server.watch(
      (state) => {
        batch(() => {
          if (fresh) {
            held.value = 0;
            connection++;
          }
          scan.value = state;
          gone.value = false;
        });
        fresh = false;
        void catchUp();
      },
      () => {
        fresh = true;
        gone.value = true;
      },
    );
  }

  let stop: (() => void) | undefined = watch();
  let idle: ReturnType<typeof setTimeout> | undefined;
  const release = () => {
    stop?.();
    stop = undefined;
  };
  const followVisibility = () => {
    clearTimeout(idle);
    if (document.hidden) idle = setTimeout(release, HIDDEN_GRACE_MS);
    else stop ??= watch();
  };
  followVisibility();
  document.addEventListener("visibilitychange", followVisibility);
  // Firefox reports a stream that a reload cuts off as an error.
  addEventListener("pagehide", release);
  addEventListener("pageshow", followVisibility);

  const settled = computed(
    () => scan.value?.phase === "done" && (scan.value.city <= held.value || (held.value > 0 && lineage !== undefined)),
  );
  const leftOut = computed(() => new Set(workspace.value?.leftOut));
  return {
    scan,
    tree,
    workspace,
    /** What is not offered is left out of the page: it has no tab, no command and no request. */
    offers: (extra: Extra) => !workspace.value?.absent?.includes(extra),
    isLeftOut: (path: string) => leftOut.value.has(path),
    gone,
    /** The latest files to be saved, added, moved or deleted. It changes together with `tree`. */
    edits,
    name: computed(() => tree.value?.manifest.name ?? scan.value?.name),
    error: computed(() =>
      scan.value?.phase === "failed" ? (scan.value.error ?? "The scan failed.") : loadError.value,
    ),
    /** Nothing but edits is on its way, so what the city lacks now it will go on lacking. */
    settled,
    skipped: computed(() => tree.value?.manifest.skipped ?? []),
    warnings: computed(() => (tree.value ? furtherWarnings(tree.value.manifest) : [])),
    remarks: computed(() => {
      const manifest = settled.value ? tree.value?.manifest : undefined;
      return manifest ? [...configRemarks(manifest), ...historyRemarks(manifest)] : [];
    }),
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
