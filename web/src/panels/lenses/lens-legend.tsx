import type { ComponentChildren } from "preact";
import { MOST_PAIRS } from "../../lenses/lens-tracing";
import type { GroupsLegend } from "../../mapping/legend";
import type { Metric } from "../../mapping/metrics";
import { counted } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { Entry, Key } from "../stage/legend-entry";

export function UnknownKey(legend: { unknown: number; unknownColour: string; metric?: Metric }) {
  const { unknown, unknownColour, metric } = legend;
  if (unknown === 0) return null;
  return <Key colour={unknownColour} label={metric?.absent ?? "unknown"} title={counted(unknown, "file")} />;
}

export function GroupKeys({ legend, children }: { legend: GroupsLegend; children: ComponentChildren }) {
  const { grouping, groups, weaker } = legend;
  const { person } = usePage().lenses.drawnMapping.value.colour;
  const meaning = person !== undefined && grouping.label === "Main author" ? `Territory of ${person}` : grouping.label;
  return (
    <Entry property="Colour" meaning={meaning} title={`${grouping.description}.`} wide>
      {groups.map(({ label, colour, files }) => (
        <Key key={label} colour={colour} label={label} title={counted(files, "file")} />
      ))}
      <UnknownKey {...legend} />
      {children}
      {weaker && groups.length > 0 && <span>fainter: {weaker}</span>}
    </Entry>
  );
}

/** Says what a lens's own arcs mean, while the city draws them. */
export function LensArcLegend() {
  const { dependencies, lenses } = usePage();
  const arcs = lenses.tracing.value?.arcs ?? [];
  if (dependencies.tracing.value || arcs.length === 0) return null;
  const { hidden, other, cycle } = lenses.arcColours.value;
  const coupling = lenses.arcs.value === "coupling";
  const keys = [
    [hidden, "hidden: no import"],
    [other, "other pairs"],
    [cycle, "imports"],
  ].filter(([colour]) => arcs.some((arc) => arc.colour === colour));
  return (
    <Entry
      property="Arcs"
      meaning={coupling ? "Changed together" : "Cycles"}
      title={
        coupling
          ? `Up to ${MOST_PAIRS} pairs, hidden ones first. A wider arc has more shared commits.`
          : "The first of the ranking. An arc with no arrowhead goes both ways."
      }
    >
      {keys.map(([colour, label]) => (
        <span key={label} class="legend-key">
          <span class="arc-stroke" style={{ background: colour }} />
          {label}
        </span>
      ))}
    </Entry>
  );
}
