import type { Manifest, ManifestFile } from "../manifest/manifest";
import { groupingById } from "../mapping/groupings";
import { BY_EXTENSION, type Mapping, type Theme } from "../mapping/mapping";
import { isMetricId, metricById } from "../mapping/metrics";
import type { Ranking } from "./lens";

export type Figure = [label: string, value: string];

/** The metrics that explain a colour. */
const BEHIND: Readonly<Record<string, readonly string[]>> = {
  commitsWeek: ["commits", "modified"],
  commitsMonth: ["commits", "modified"],
  commitsQuarter: ["commits", "modified"],
  commitsYear: ["commits", "modified"],
  hotspot: ["commitsYear", "commits", "complexity"],
  owner: ["mainShare", "people", "commits"],
  knowledge: ["mainShare", "people", "activePeople"],
  truckFactor: ["mainShare", "people", "activePeople"],
  pair: ["commits"],
  fanIn: ["fanOut"],
  fanOut: ["fanIn"],
  cycle: ["fanIn", "fanOut"],
  orphan: ["fanIn", "fanOut", "modified"],
  coverage: ["coverageRisk"],
};

/** Gives what a lens says of a file. What the city draws is always there, if only as unknown. */
export function lensFigures(manifest: Manifest, mapping: Mapping, ranking: Ranking, theme: Theme) {
  const { metric: coloured } = mapping.colour;
  const grouping = groupingById(coloured);
  const grouped = coloured === "owner" ? undefined : grouping?.of(manifest, mapping, theme);
  const drawn = [coloured, mapping.height.metric].filter((id) => id !== BY_EXTENSION && !groupingById(id));
  const ids = [...new Set([coloured, ranking.by, ...(BEHIND[coloured] ?? []), ...drawn, "lines"])].filter(isMetricId);
  return (file: ManifestFile): Figure[] => {
    const figures: Figure[] = [];
    if (grouping && grouped) figures.push([grouping.label, grouped.groups[grouped.groupOf(file)]?.label ?? "unknown"]);
    if (ids.includes("mainShare"))
      figures.push(["Main author", manifest.authors[file.mainAuthor ?? -1]?.name ?? "unknown"]);
    for (const { id, label, value, format } of ids.map(metricById)) {
      if (value(file) !== undefined || drawn.includes(id)) figures.push([label, format(value(file))]);
    }
    return figures;
  };
}
