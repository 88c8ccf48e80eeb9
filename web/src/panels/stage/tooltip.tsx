import { Folder } from "lucide-preact";
import type { Edges } from "../../graph/graph";
import { baseName, parentPath } from "../../manifest/tree";
import { basicMetrics, counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { changeFigures } from "../changes/change-marks";
import { Swatch } from "../parts/swatch";
import { rolesOf } from "../parts/wording";
import { useBesidePointer } from "./use-beside-pointer";

export function Tooltip() {
  const { city, comparison, dependencies, lenses, stage, fileColour } = usePage();
  const element = useBesidePointer();
  const hovered = stage.hovered.value;
  const compared = comparison.isShown.value;
  const tree = compared ? comparison.tree.value : city.tree.value;

  if (!hovered || !tree) return null;
  const { path } = hovered.place;
  const index = tree.fileByPath.get(path);
  const directory = tree.directoryByPath.get(path);
  const figures: [string, string][] = compared ? changeFigures(comparison, hovered.place) : [];
  if (directory) {
    figures.push(["Files", formatCount(directory.endFile - directory.firstFile)]);
    figures.push(["Subfolders", formatCount(directory.directories.length)]);
  } else if (index !== undefined) {
    const file = tree.manifest.files[index];
    if (file.binary || file.language) figures.push(file.language ? ["Language", file.language] : ["Kind", "Binary"]);
    const seen = lenses.recolours.value && lenses.figures.value?.(file);
    if (seen) figures.unshift(...seen);
    for (const { label, value, format } of seen ? [] : basicMetrics) {
      if (value(file) !== undefined) figures.push([label, format(value(file))]);
    }
    const graph = seen || compared ? undefined : dependencies.graph.value;
    const count = ({ starts }: Edges) => starts[index + 1] - starts[index];
    if (graph && file.imports) figures.push(["Uses", counted(count(graph.uses), "file")]);
    if (graph && (file.imports || count(graph.usedBy))) figures.push(["Used by", counted(count(graph.usedBy), "file")]);
    const distance = compared ? 0 : (dependencies.reach.value?.distances[index] ?? 0);
    if (distance > 0) figures.push(["Distance", counted(distance, "step")]);
    if (rolesOf(file).length > 0) figures.push(["Role", rolesOf(file).join(", ")]);
  }
  return (
    <div ref={element} class="tooltip floating" role="tooltip">
      <p class="tooltip-name">
        {index === undefined ? (
          <Folder aria-hidden="true" />
        ) : (
          <Swatch colour={compared ? comparison.colourAt(path) : fileColour.value?.(index)} />
        )}
        <span>{directory?.name ?? baseName(path)}</span>
      </p>
      <p class="clipped-start hint">
        <bdi>{parentPath(path)}</bdi>
      </p>
      <dl>
        {figures.map(([label, figure]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{figure}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
