import { EDGE_KINDS } from "../../graph/graph";
import type { Page } from "../../state/page";
import { SYMBOL_PREFIX } from "../../state/search";
import type { DetailsTab } from "../../state/shell";
import { keyOf } from "../../state/trail";
import type { Command } from "../commands";
import { DEPENDENCIES_PANE_ID, DETAILS_PANEL_ID, focusOn, SEARCH_ID } from "../parts/focus";
import { KIND_NAMES } from "./kind-switches";

export function codeCommands(page: Page): Command[] {
  const { actions, city, dependencies, navigation, search, settings, shell, stage } = page;
  const { selection, trail } = navigation;
  const { code } = actions;
  const absent = !city.offers("symbols");
  const parsed = () => dependencies.parsed.value;
  const ranged = () => parsed() && dependencies.range.value;
  const isFile = () => selection.value?.kind === "file";
  const hasCycles = () => dependencies.cycles.value.length;
  const openTab = (tab: DetailsTab) => () => {
    shell.rightCollapsed.value = false;
    shell.detailsTab.value = tab;
    focusOn(DETAILS_PANEL_ID);
  };
  const deepen = (by: number) => () => {
    const deepest = (dependencies.reach.value?.ends.length ?? 1) - 1;
    code.setDepth(Math.min(dependencies.impact.value?.depth ?? deepest, deepest) + by);
  };
  return [
    { title: "What it uses, and is used by", keys: ["D"], when: () => selection.value, run: openTab("dependencies") },
    { title: "Impact: all that depends on it", keys: ["X"], when: ranged, run: () => code.toggleImpact(false) },
    { title: "Upstream: all that it depends on", keys: ["Shift+X"], when: ranged, run: () => code.toggleImpact(true) },
    { title: "One step less deep", keys: ["<"], when: () => dependencies.impact.value, run: deepen(-1) },
    { title: "One step deeper", keys: [">"], when: () => dependencies.impact.value, run: deepen(1) },
    { title: "Shortest path to another file", keys: ["R"], when: () => parsed() && isFile(), run: code.togglePicking },
    {
      title: "Frame all that is lit",
      keys: ["Shift+Z"],
      when: () => dependencies.tracing.value,
      run: stage.showTraced,
    },
    {
      title: "Outline of the file",
      keys: ["Y"],
      when: () => isFile() && city.offers("symbols"),
      absent,
      run: openTab("outline"),
    },
    {
      title: "Search symbols",
      keys: [SYMBOL_PREFIX],
      when: () => parsed() && city.offers("symbols"),
      absent,
      run: () => {
        search.query.value = SYMBOL_PREFIX;
        shell.searchOpen.value = true;
        // Not `focusOn`, which would select the prefix for the next key to replace.
        document.getElementById(SEARCH_ID)?.focus();
      },
    },
    {
      title: "Go to the newest source panel",
      keys: ["W"],
      absent,
      when: () => trail.value.length,
      run: () => {
        shell.rightCollapsed.value = false;
        focusOn(keyOf(trail.value, trail.value.length));
      },
    },
    {
      title: "Close all source panels",
      keys: ["Shift+W"],
      when: () => trail.value.length,
      absent,
      run: code.closePanels,
    },
    {
      title: "Cycles, entry points and orphans",
      keys: ["Shift+D"],
      run: () => {
        shell.openPane("dependencies");
        focusOn(DEPENDENCIES_PANE_ID);
      },
    },
    { title: "Next cycle", keys: ["C"], when: hasCycles, run: () => code.stepCycle(1) },
    { title: "Previous cycle", keys: ["Shift+C"], when: hasCycles, run: () => code.stepCycle(-1) },
    {
      title: "Hide or show arcs between folders",
      keys: ["A"],
      run: () => settings.change({ overview: !settings.overview.value }),
    },
    ...EDGE_KINDS.map((kind) => ({
      title: `Follow or ignore ${KIND_NAMES[kind].toLowerCase()} imports`,
      when: parsed,
      run: () => code.toggleKind(kind),
    })),
  ];
}
