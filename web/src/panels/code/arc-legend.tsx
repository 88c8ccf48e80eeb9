import { FURTHEST_TINTED } from "../../mapping/arc-colours";
import { usePage } from "../../state/page";
import { Entry, Key } from "../stage/legend-entry";
import { ArcKey } from "./arc-key";

const MARK_NAMES = { orphan: "Orphans", entry: "Entry points", inCycle: "Files in cycles" } as const;

/** Stands in for the usual meaning of colour while an impact is shown. */
export function DistanceLegend() {
  const { dependencies } = usePage();
  const impact = dependencies.impact.value;
  const deepest = Math.min(impact?.depth ?? Infinity, (dependencies.reach.value?.ends.length ?? 1) - 1);
  const label = (distance: number) => {
    if (distance === 0) return "selected";
    return distance === FURTHEST_TINTED && deepest > distance ? `${distance} or more` : String(distance);
  };
  const meaning = impact?.upstream ? "Steps upstream" : "Steps of impact";
  return (
    <Entry property="Colour" meaning={meaning} title="The fewest imports that lead there" wide>
      {dependencies.tints.value.slice(0, deepest + 1).map((colour, distance) => (
        <Key key={colour} colour={colour} label={label(distance)} />
      ))}
    </Entry>
  );
}

/** Says what the arcs mean now, if there are any. */
export function ArcLegend() {
  const { dependencies, navigation } = usePage();
  const { uses, usedBy, plain } = dependencies.colours.value;
  const asked = navigation.inquiry.value;
  const entry = (meaning: string, ...keys: [colour: string, label: string][]) => (
    <Entry property="Arcs" meaning={meaning} title="An arc points to what is imported or called">
      {keys.map(([colour, label]) => (
        <span key={label} class="legend-key">
          <ArcKey colour={colour} />
          {label}
        </span>
      ))}
    </Entry>
  );
  const isMap = !dependencies.parsed.value;
  if (dependencies.overview.value) return entry(isMap ? "Edges" : "Imports", [plain, "the busiest in view"]);
  if (!dependencies.tracing.value) return null;
  if (isMap) return entry("Edges", [uses, "outgoing"], [usedBy, "incoming"]);
  if (navigation.trail.value.length > 0) return entry("Open panels", [uses, "definition"], [usedBy, "caller"]);
  if (!asked) return entry("Imports", [uses, "uses"], [usedBy, "used by"]);
  if (asked.kind === "impact") return entry("Imports", [plain, "the nearest steps"]);
  if (asked.kind === "path") return entry("Shortest path", [plain, "imports"]);
  if (asked.kind === "cycle") return entry("Cycle", [plain, "imports"]);
  return (
    <Entry property="Lit" meaning={asked.kind === "mark" ? MARK_NAMES[asked.mark] : "Pointed at"}>
      the rest is dimmed
    </Entry>
  );
}
