import { batch, computed, signal } from "@preact/signals";
import { furtherWarnings, historyRemarks } from "../manifest/remarks";
import { buildTree, type Tree } from "../manifest/tree";
import type { ScanState, Server, Workspace } from "./server";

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
  let loading = false;

  async function catchUp(): Promise<void> {
    const wanted = scan.value?.city ?? 0;
    if (loading || wanted === 0 || wanted === held.value) return;
    loading = true;
    try {
      const [manifest, links] = await Promise.all([server.manifest(), server.workspace()]);
      batch(() => {
        tree.value = buildTree(manifest);
        workspace.value = links;
        held.value = wanted;
        loadError.value = undefined;
      });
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
          if (fresh) held.value = 0;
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

  const settled = computed(() => scan.value?.phase === "done" && scan.value.city === held.value);
  return {
    scan,
    tree,
    workspace,
    gone,
    name: computed(() => tree.value?.manifest.name ?? scan.value?.name),
    error: computed(() =>
      scan.value?.phase === "failed" ? (scan.value.error ?? "The scan failed.") : loadError.value,
    ),
    /** Nothing more is on its way, so what the city lacks now it will go on lacking. */
    settled,
    skipped: computed(() => tree.value?.manifest.skipped ?? []),
    warnings: computed(() => (tree.value ? furtherWarnings(tree.value.manifest) : [])),
    remarks: computed(() => (settled.value && tree.value ? historyRemarks(tree.value.manifest) : [])),
  };
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
