import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { changeColours } from "../changes/change-colours";
import { stageChanges, withGhosts } from "../changes/change-staging";
import type { ChangedFile, ChangeKind, Comparison, Picks } from "../changes/comparison";
import { buildTree, type Tree } from "../manifest/tree";
import { cssColour } from "../mapping/palette";
import { messageOf } from "./city";
import type { Server } from "./server";
import type { Stage, StageParts } from "./stage";

interface Answer {
  readonly picks: Picks;
  readonly result?: Comparison;
  /** The city of a target other than what the server shows. */
  readonly tree?: Tree;
  readonly error?: string;
}

const NO_LENS = { lens: undefined, by: undefined, person: undefined, adjust: undefined };

export type ComparisonState = ReturnType<typeof createComparison>;

/** Asks the server for the comparison that the address names, again whenever the city changes, and stages it. */
export function createComparison(
  server: Server,
  { city, lenses, navigation, settings, shell }: StageParts,
  stage: Stage,
) {
  /** From `--compare`. It holds until the address says otherwise. */
  const preset = computed(() => city.workspace.value?.compare);
  const base = computed(() => (navigation.address.value.compare ?? preset.value) || undefined);
  const targetName = computed(() => navigation.address.value.compareTo);
  /** An export has no git, and holds the one comparison that it was made with. */
  const isAvailable = computed(() => city.offers("git") || preset.value !== undefined);
  const canAsk = computed(() => city.offers("git") || (base.value === preset.value && !targetName.value));
  const picks = computed((): Picks | undefined =>
    base.value === undefined || !canAsk.value ? undefined : { base: base.value, target: targetName.value },
  );
  const held = signal<Answer>();
  const answer = computed(() => (held.value?.picks === picks.value ? held.value : undefined));
  const result = computed(() => answer.value?.result);
  const attempts = signal(0);

  async function ask(asked: Picks, unaimed: boolean, life: AbortSignal): Promise<void> {
    const last = answer.peek();
    try {
      const result = await server.comparison(asked, life);
      let tree = result.target.commit === last?.result?.target.commit ? last.tree : undefined;
      if (asked.target) tree ??= buildTree(await server.comparedCity(asked, life));
      if (life.aborted) return;
      held.value = { picks: asked, result, tree };
      // Ghosts, and the files of another target, change the city that the camera has framed.
      if (!last?.result && unaimed) stage.show(navigation.selection.peek());
    } catch (error) {
      // What is on screen is still worth having while the server is away.
      if (!life.aborted && !(last?.result && city.gone.peek())) held.value = { picks: asked, error: messageOf(error) };
    }
  }

  // One request at a time. Giving it up at each save would mean that a long scan of the base never ends.
  effect(() => {
    const asked = picks.value;
    if (!asked) return undefined;
    const life = new AbortController();
    const unaimed = navigation.camera.peek() === undefined;
    let [busy, stale] = [false, false];
    async function catchUp(wanted: Picks): Promise<void> {
      stale = true;
      if (busy) return;
      for (busy = true; stale && !life.signal.aborted; await ask(wanted, unaimed, life.signal)) stale = false;
      busy = false;
    }
    const stop = effect(() => {
      const ready = city.settled.value && city.tree.value && !city.gone.value && attempts.value >= 0;
      if (ready) untracked(() => void catchUp(asked));
    });
    return () => {
      stop();
      life.abort();
    };
  });

  const files = computed(() => new Map(result.value?.files.map((file) => [file.path, file])));
  let lastRemoved: readonly ChangedFile[] = [];
  /** Keeps its identity while it is the same, since another list would cost another layout. */
  const removed = computed(() => {
    const now = result.value?.files.filter(({ kind }) => kind === "removed") ?? [];
    if (JSON.stringify(now) !== JSON.stringify(lastRemoved)) lastRemoved = now;
    return lastRemoved;
  });
  const target = computed(() => result.value && (answer.value?.tree ?? city.tree.value));
  const tree = computed(() => target.value && withGhosts(target.value, removed.value));
  const palette = computed(() => settings.drawnMapping.value.palette);
  const colours = computed(() => changeColours(palette.value, shell.theme.value));
  const staging = computed(() => {
    const staged = tree.value && stageChanges(tree.value, result.value?.files ?? [], colours.value);
    // Under a lens the changed files keep its colours, which shows the hotspots or the owners among them.
    const tints = lenses.recolours.value ? undefined : staged?.tints;
    return staged && { ...staged, tints, extendsToday: !answer.value?.tree };
  });
  effect(() => {
    stage.stagings.comparison.value = staging.value;
  });

  effect(() => {
    navigation.compared.value = picks.value && !answer.value ? "coming" : tree.value;
  });

  const isOpen = computed(() => picks.value !== undefined);
  effect(() => {
    if (!isOpen.value) return;
    untracked(() => {
      shell.pane.value = "changes";
      if (!navigation.line.value && !navigation.inquiry.value) shell.detailsTab.value = "diff";
    });
  });

  return {
    isAvailable,
    preset,
    picks,
    result,
    error: computed(() => answer.value?.error),
    /** By their paths. */
    files,
    streets: computed(() => new Map(result.value?.streets.map((street) => [street.path, street]))),
    /** The target's files together with the removed ones. */
    tree,
    /** The target is not what the server shows, so the server's other answers do not speak of it. */
    isElsewhere: computed(() => answer.value?.tree !== undefined),
    /** The city shows it now. */
    isShown: computed(() => staging.value !== undefined && stage.staging.value === staging.value),
    colourOf: (kind: ChangeKind) => cssColour(colours.value[kind]),
    colourAt(path: string): string {
      const change = files.value.get(path);
      return change ? cssColour(colours.value[change.kind]) : "var(--line-strong)";
    },
    /** The open diff goes to its next or previous change, and says whether it had one. */
    stepInDiff: signal<(by: 1 | -1) => boolean>(),
    open(compare: string, compareTo?: string): void {
      batch(() => {
        navigation.go({ compare, compareTo, camera: undefined, ...NO_LENS });
        shell.openPane("changes");
      });
    },
    close(): void {
      const [elsewhere, place] = [answer.value?.tree, navigation.selection.value];
      batch(() => {
        navigation.go({ compare: preset.value && "", compareTo: undefined });
        navigation.compared.value = undefined;
        if (place && !navigation.selection.value) navigation.amend({ selection: undefined });
      });
      if (elsewhere) stage.show(navigation.selection.value);
    },
    retry(): void {
      held.value = undefined;
      attempts.value++;
    },
  };
}
