import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import type { Theme } from "../mapping/mapping";
import type { Navigation } from "./navigation";
import { type Settings, SIDEBAR_WIDTHS } from "./settings";
import { depthOf } from "./trail";

export type Pane =
  "files" | "lenses" | "dependencies" | "changes" | "controls" | "views" | "hidden" | "report" | "keys";
export type DetailsTab = "diff" | "source" | "outline" | "dependencies" | "history" | "insights";

/** Below this width the sidebars no longer stand beside the city: one is a drawer, and the other a sheet. */
const NARROW_WINDOW = 860;
/** What the sidebars always leave for the rail and the city. */
const LEAST_MIDDLE = 340;
/** Panels of source take about this share of the window at most, unless that is less than two of them need. */
const TRAIL_SHARE = 0.62;
/** With less than this left for the city, the left sidebar makes way for them. */
const AMPLE_MIDDLE = 640;
/** From this width up, the overview is open at first. */
const WIDE_WINDOW = 1100;
const TOAST_MS = 4000;

export type Shell = ReturnType<typeof createShell>;

/** The state of the window and of the panels in it. */
export function createShell(settings: Settings, navigation: Navigation) {
  const windowWidth = signal(innerWidth);
  addEventListener("resize", () => {
    windowWidth.value = innerWidth;
  });
  const narrow = computed(() => windowWidth.value < NARROW_WINDOW);
  const systemIsDay = media("(prefers-color-scheme: light)");

  const pane = signal<Pane>("files");
  const leftOpen = signal(false);
  effect(() => {
    leftOpen.value = !narrow.value;
  });
  const rightCollapsed = signal(false);
  const wide = computed(() => windowWidth.value >= WIDE_WINDOW && !navigation.compared.value);
  /** In a smaller window, or beside a comparison, the overview is in the way, so it opens only when asked for. */
  const overviewAsked = signal(false);
  const overviewOpen = computed(() => (wide.value ? settings.overviewPanel.value : overviewAsked.value));
  const hasSubject = computed(() => !!navigation.selection.value || navigation.inquiry.value?.kind === "point");
  const rightOpen = computed(() => (hasSubject.value ? !rightCollapsed.value : overviewOpen.value));
  const leftWidth = computed(() => {
    const room = windowWidth.value - LEAST_MIDDLE - SIDEBAR_WIDTHS.rightWidth.min;
    return narrow.value ? settings.leftWidth.value : Math.min(settings.leftWidth.value, room);
  });
  const rightWidth = computed(() => {
    const room = windowWidth.value - LEAST_MIDDLE - (leftOpen.value ? leftWidth.value : 0);
    return Math.min(settings.rightWidth.value, room);
  });

  const trailDepth = computed(() => depthOf(navigation.trail.value));
  const trailWidth = computed(() => {
    const room = windowWidth.value - LEAST_MIDDLE - (leftOpen.value ? leftWidth.value : 0);
    // Whole columns, so that none is cut down to a strip of letters.
    const column = rightWidth.value;
    const fitting = Math.min(Math.round((TRAIL_SHARE * windowWidth.value) / column), Math.floor(room / column));
    return Math.round(Math.min(Math.min(1 + trailDepth.value, Math.max(2, fitting)) * column, room));
  });
  const trailing = computed(() => trailDepth.value > 0);
  effect(() => {
    if (!trailing.value || !leftOpen.peek()) return undefined;
    if (windowWidth.peek() - leftWidth.peek() - 2 * rightWidth.peek() >= AMPLE_MIDDLE) return undefined;
    leftOpen.value = false;
    return () => {
      leftOpen.value = !narrow.peek();
    };
  });

  const detailsTab = signal<DetailsTab>("source");
  const asked = computed(() => navigation.inquiry.value?.kind);
  effect(() => {
    if (asked.value && asked.value !== "mark" && asked.value !== "point" && !trailing.peek())
      detailsTab.value = "dependencies";
  });

  const reportSeen = signal(false);
  effect(() => {
    if (pane.value === "report") reportSeen.value = true;
  });

  const toast = signal<string>();
  let toastTimer: ReturnType<typeof setTimeout> | undefined;

  return {
    narrow,
    theme: computed((): Theme => {
      if (settings.theme.value !== "system") return settings.theme.value;
      return systemIsDay.value ? "day" : "night";
    }),
    reducedMotion: media("(prefers-reduced-motion: reduce)"),
    pane,
    leftOpen,
    leftWidth,
    rightOpen,
    rightCollapsed,
    rightWidth,
    /** Of the right sidebar together with the panels beside it. */
    trailWidth,
    /** The key of the panel whose branch the call path spells out. */
    trailTip: signal(""),
    /** The folders that are open in the file tree. */
    expanded: signal<ReadonlySet<string>>(new Set()),
    searchOpen: signal(false),
    detailsTab,
    sourceTool: signal<"find" | "line">(),
    /** Rises with each request to go to a line, which may be the line that is marked already. */
    lineJumps: signal(0),
    /** Kept from file to file, to look for one thing in several. */
    findQuery: signal(""),
    reportSeen,
    toast,
    togglePane(wanted: Pane): void {
      leftOpen.value = !(leftOpen.value && pane.value === wanted);
      pane.value = wanted;
    },
    toggleRight(): void {
      if (hasSubject.value) rightCollapsed.value = !rightCollapsed.value;
      else if (wide.value) settings.change({ overviewPanel: !overviewOpen.value });
      else overviewAsked.value = !overviewOpen.value;
    },
    openPane(wanted: Pane): void {
      leftOpen.value = true;
      pane.value = wanted;
    },
    say(text: string): void {
      toast.value = text;
      clearTimeout(toastTimer);
      toastTimer = setTimeout(() => {
        toast.value = undefined;
      }, TOAST_MS);
    },
  };
}

function media(query: string): ReadonlySignal<boolean> {
  const list = matchMedia(query);
  const matches = signal(list.matches);
  list.addEventListener("change", () => {
    matches.value = list.matches;
  });
  return matches;
}

/** Resolves once the panels have been drawn for the state as it is now. */
export function rendered(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}
