import { batch } from "@preact/signals";
import { EDGE_KINDS, type EdgeKind } from "../graph/graph";
import { isWithin } from "../manifest/paths";
import type { Hotspot } from "../manifest/symbols";
import type { Place } from "../scene/view";
import { type Inquiry, lightsUp, type Mark } from "./code-hash";
import type { Address } from "./hash";
import type { Stage, StageParts } from "./stage";
import { MOST_PANELS, NO_TRAIL, openedFrom, type Panel, pruned, showing, type Trail } from "./trail";

/** What the user can ask about the code. `step` takes a step that Back undoes. */
export function createCodeActions(
  { dependencies, navigation, shell }: StageParts,
  stage: Stage,
  step: (changes: Partial<Address>) => void,
) {
  const { inquiry, selection, trail } = navigation;
  const { pickingFrom } = dependencies;

  function inquire(next: Inquiry | undefined, changes: Partial<Address> = {}): void {
    batch(() => {
      pickingFrom.value = undefined;
      step({ inquiry: next, trail: NO_TRAIL, ...changes });
      if (!next) return;
      shell.rightCollapsed.value = false;
      if (!lightsUp(next)) shell.detailsTab.value = "dependencies";
      if (shell.narrow.value) shell.leftOpen.value = false;
    });
    if (next) stage.showTraced();
  }

  /** A chain may leave the folder that is shown as the whole city. */
  function focusFor(paths: readonly string[]): Partial<Address> {
    return paths.some((path) => stage.absence({ kind: "file", path }) === "outside") ? { focus: "" } : {};
  }

  function showCycle(paths: readonly string[]): void {
    const first: Place = { kind: "file", path: paths[0] };
    inquire({ kind: "cycle", paths }, { selection: first, line: undefined, ...focusFor(paths) });
  }

  function setTrail(next: Trail): void {
    step({ trail: next });
    if (next.length > 0) stage.showTraced();
  }

  return {
    inquire,
    showCycle,
    toggleImpact(upstream: boolean): void {
      const shown = dependencies.impact.value;
      inquire(shown?.upstream === upstream ? undefined : { kind: "impact", upstream, depth: shown?.depth });
    },
    /** The greatest depth stands for no limit, so that the next selection is followed all the way too. */
    setDepth(depth: number): void {
      const [impact, reach] = [dependencies.impact.value, dependencies.reach.value];
      if (!impact || !reach) return;
      navigation.amend({
        inquiry: { ...impact, depth: depth < reach.ends.length - 1 ? Math.max(1, depth) : undefined },
      });
    },
    togglePicking(): void {
      pickingFrom.value = pickingFrom.value ? undefined : selection.value?.path;
    },
    /** Gives true if the place was taken as the other end of a path. */
    finishPicking(place: Place | undefined): boolean {
      const from = pickingFrom.value;
      if (!place) pickingFrom.value = undefined;
      if (!from || !place) return false;
      if (place.kind !== "file" || place.path === from) shell.say("Pick another file, or press Esc");
      else inquire({ kind: "path", from, to: place.path }, focusFor([from, place.path]));
      return true;
    },
    stepCycle(by: 1 | -1): void {
      const cycles = dependencies.cycles.value;
      const at = dependencies.shownCycle.value;
      const next = cycles.at(at < 0 ? Math.min(0, by) : (at + by) % cycles.length);
      if (next) showCycle(next.paths);
    },
    toggleMark(mark: Mark): void {
      if (inquiry.value?.kind === "mark" && inquiry.value.mark === mark) inquire(undefined);
      else inquire({ kind: "mark", mark }, { selection: undefined, line: undefined });
    },
    toggleKind(kind: EdgeKind): void {
      const off = navigation.without.value;
      step({ without: EDGE_KINDS.filter((other) => off.includes(other) !== (other === kind)) });
    },
    /** What outlasts a change of the selection: impact follows it, and the rest stays while it is part of them. */
    inquiryFor(place: Place | undefined): Inquiry | undefined {
      const asked = inquiry.value;
      if (!place) return lightsUp(asked) ? asked : undefined;
      if (!asked || asked.kind === "impact") return asked;
      if (asked.kind === "point") return asked.paths.some((path) => isWithin(place.path, path)) ? asked : undefined;
      const file = dependencies.parsed.value?.fileByPath.get(place.path) ?? -1;
      const files = asked.kind === "mark" ? dependencies.marked.value[asked.mark] : dependencies.chain.value?.files;
      return files?.includes(file) ? asked : undefined;
    },
    /** Opens a panel beside panel `parent`, unless that is open already. Gives its number, or 0 for none. */
    follow(parent: number, { line, column, link }: Hotspot): number {
      const open = openedFrom(trail.value, { parent, line, column });
      if (open > 0) return open;
      if (trail.value.length >= MOST_PANELS) {
        shell.say(`At most ${MOST_PANELS} panels can be open`);
        return 0;
      }
      const only = link?.targets.length === 1 ? link.targets[0] : undefined;
      const shown = only && { path: only.path, line: only.line };
      setTrail([...trail.value, { parent, way: link ? "definition" : "caller", line, column, shown }]);
      return trail.value.length;
    },
    showInPanel: (number: number, shown: Panel["shown"]) => setTrail(showing(trail.value, number, shown)),
    closePanel: (number: number) => setTrail(pruned(trail.value, (_, other) => other === number)),
    closePanels: () => setTrail(NO_TRAIL),
  };
}
