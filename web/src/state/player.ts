import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { CameraPose } from "../scene/view";
import { Axis } from "../timeline/axis";
import { Era } from "../timeline/era";
import { deedsOf } from "../timeline/lives";
import { createArchive } from "./archive";
import type { Server } from "./server";
import type { Stage, StageParts } from "./stage";
import { LATEST } from "./timeline";

/** In commits a second. */
export const SPEEDS = [1, 3, 10, 30, 100, 300, 1000, 3000];
/** Until a speed is chosen, it is the slowest that plays the range within this time. */
const USUAL_SECONDS = 90;
/** The shaders ease between states, so more of these in a second would show nothing more. */
const STATES_PER_SECOND = 15;
/** After a longer pause, as in a hidden tab, playing goes on from where it was. */
const LONGEST_LEAP_MS = 1000;
const HURRY_AFTER_MS = 120;
const ID_IN_ADDRESS = 12;

export type Player = ReturnType<typeof createPlayer>;

/** Where the timeline stands and how it moves. `camera` is the pose that a link asked for. */
export function createPlayer(
  server: Server,
  { city, navigation, shell }: StageParts,
  stage: Stage,
  camera: CameraPose | undefined,
  life: AbortSignal,
) {
  const activity = signal<"playing" | "dragging" | "recording">();
  const archive = createArchive(server, city, () => activity.value !== undefined, life);
  const { chronicle } = archive;
  const watch = (run: () => (() => void) | undefined) => life.addEventListener("abort", effect(run));

  // Colours wait for the scan's facts. After that, no edit on disk is worth a new layout.
  const today = signal(city.tree.peek());
  let hasFacts = false;
  watch(() => {
    if (!hasFacts) [today.value, hasFacts] = [city.tree.value, city.settled.value];
  });

  const find = (name: string | undefined) => (name ? chronicle.value?.find(name) : undefined);
  const range = computed(() => navigation.address.value.range?.split(".."));
  const ends = computed(() => [find(range.value?.[0]) ?? 0, find(range.value?.[1]) ?? chronicle.value?.last ?? 0]);
  const [from, to] = [computed(() => Math.min(...ends.value)), computed(() => Math.max(...ends.value))];
  const era = computed(
    () => chronicle.value && today.value && new Era(chronicle.value, from.value, to.value, today.value),
  );
  const within = (commit: number) => Math.max(from.value, Math.min(to.value, Math.floor(commit)));

  const wanted = signal(Number.POSITIVE_INFINITY);
  const at = computed(() => within(wanted.value));
  const moment = computed(() => archive.counting.value && era.value?.momentAt(at.value));
  const totals = computed(() => moment.value && era.value?.totalsOf(moment.value));
  const deeds = computed(() => (archive.counting.value && chronicle.value ? deedsOf(chronicle.value, at.value) : []));
  const chosenSpeed = signal<number>();
  const speed = computed(
    () =>
      chosenSpeed.value ??
      SPEEDS.find((each) => (to.value - from.value) / each <= USUAL_SECONDS) ??
      SPEEDS[SPEEDS.length - 1],
  );
  const nameOf = (commit: number) => chronicle.value?.annals.ids[commit].slice(0, ID_IN_ADDRESS);
  let passage: ReturnType<Era["passage"]> | undefined;

  const time = computed(() => navigation.address.value.time);
  watch(() => {
    if (!chronicle.value || time.value === undefined) return;
    const commit = time.value === LATEST ? chronicle.value.last : find(time.value);
    if (commit === undefined) shell.say(`${time.value} is not on this branch's first-parent line`);
    wanted.value = commit ?? chronicle.value.last;
  });

  watch(() => {
    const [tree, lines] = [era.value?.tree, moment.value?.lines];
    const staging = tree && lines && { tree, lines, ...passage };
    passage = undefined;
    stage.stagings.timeline.value = staging;
    navigation.pastTree.value = tree;
  });
  life.addEventListener("abort", () => {
    batch(() => {
      stage.stagings.timeline.value = undefined;
      navigation.pastTree.value = undefined;
    });
  });

  const isReady = computed(() => era.value !== undefined && stage.arrived.value);
  watch(() => {
    if (!isReady.value) return;
    untracked(() => (camera ? void stage.settledView().then((view) => view?.setPose(camera)) : stage.show()));
  });

  const isVague = computed(() => Boolean(totals.value?.pending) && !activity.value);
  const lacksGrowth = computed(() => !activity.value && deeds.value.some(({ growth }) => growth === undefined));
  watch(() => {
    // A commit's changes in lines take the state before it too.
    const commit = isVague.value ? at.value : lacksGrowth.value ? at.value - 1 : -1;
    if (commit < 0) return undefined;
    const stop = new AbortController();
    // The steady counting asks the same server, and tells of a failure.
    const timer = setTimeout(() => archive.hurry(commit, stop.signal).catch(() => undefined), HURRY_AFTER_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  });

  /** The selection follows its file's renames. With `isSeen`, the files on the way flash and fly. */
  function move(commit: number, isSeen: boolean): void {
    const shown = era.value;
    if (!shown || within(commit) === at.value) return;
    const selected = shown.tree.fileByPath.get(navigation.selection.value?.path ?? "");
    const way = isSeen || selected !== undefined ? shown.passage(at.value, within(commit)) : undefined;
    passage = isSeen ? way : undefined;
    const [file] = [...(way?.moved ?? [])].find(([, origin]) => origin === selected) ?? [];
    batch(() => {
      wanted.value = within(commit);
      if (file === undefined) return;
      navigation.amend({ selection: { kind: "file", path: shown.tree.manifest.files[file].path } });
    });
  }

  const pass = (commit: number) => move(commit, true);
  const jump = (commit: number) => move(commit, false);

  function rest(): void {
    batch(() => {
      activity.value = undefined;
      if (!life.aborted && chronicle.value) navigation.amend({ time: nameOf(at.value) });
    });
  }

  watch(() => {
    if (activity.value !== "playing") return undefined;
    let [position, last] = [at.peek(), performance.now()];
    const timer = setInterval(() => {
      const now = performance.now();
      if (Math.floor(position) !== at.peek()) position = at.peek();
      position += (speed.peek() * Math.min(now - last, LONGEST_LEAP_MS)) / 1000;
      last = now;
      pass(position);
      if (at.peek() === to.peek()) rest();
    }, 1000 / STATES_PER_SECOND);
    return () => clearInterval(timer);
  });

  /** Does something that moves the timeline, and rests there. A recording is not disturbed. */
  const settling =
    (go: (commit: number) => void) =>
    (commit: number): void => {
      if (activity.value === "recording") return;
      go(commit);
      rest();
    };

  return {
    ...archive,
    life,
    era,
    axis: computed(() => chronicle.value && new Axis(chronicle.value.times)),
    from,
    to,
    at,
    moment,
    totals,
    deeds,
    activity,
    speed,
    chosenSpeed,
    /** The commit that a comparison is to start from. */
    pick: signal<string>(),
    pass,
    jump,
    rest,
    goTo: settling(jump),
    step: settling((by) => pass(at.value + by)),
    togglePlaying(): void {
      if (activity.value === "playing") rest();
      else if (!activity.value && from.value < to.value) {
        if (at.value === to.value) jump(from.value);
        activity.value = "playing";
      }
    },
    setRange(first: number, last: number): void {
      if (activity.value === "recording") return;
      rest();
      const ends = [first > 0 ? nameOf(first) : "", last < (chronicle.value?.last ?? 0) ? nameOf(last) : ""];
      const time = nameOf(Math.max(first, Math.min(last, at.value)));
      navigation.go({ range: ends.some(Boolean) ? ends.join("..") : undefined, time, camera: undefined });
      stage.show();
    },
  };
}
