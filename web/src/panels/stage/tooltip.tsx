import { Folder } from "lucide-preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { baseName, parentPath } from "../../manifest/tree";
import { formatCount, metrics } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { Swatch } from "../parts/swatch";

const POINTER_GAP = 16;

export function Tooltip() {
  const { city, stage, fileColour } = usePage();
  const element = useRef<HTMLDivElement>(null);
  const hovered = stage.hovered.value;
  const tree = city.tree.value;

  useLayoutEffect(() => {
    if (!element.current || !hovered) return;
    const { offsetWidth, offsetHeight, style } = element.current;
    const beside = (at: number, size: number, room: number) =>
      Math.round(Math.max(0, at + POINTER_GAP + size < room ? at + POINTER_GAP : at - POINTER_GAP - size));
    const { x, y } = hovered.point;
    style.translate = `${beside(x, offsetWidth, innerWidth)}px ${beside(y, offsetHeight, innerHeight)}px`;
  });

  if (!hovered || !tree) return null;
  const { path } = hovered.place;
  const index = tree.fileByPath.get(path);
  const directory = tree.directoryByPath.get(path);
  const figures: [string, string][] = [];
  if (directory) {
    figures.push(["Files", formatCount(directory.endFile - directory.firstFile)]);
    figures.push(["Subfolders", formatCount(directory.directories.length)]);
  } else if (index !== undefined) {
    const file = tree.manifest.files[index];
    if (file.binary || file.language) figures.push(file.language ? ["Language", file.language] : ["Kind", "Binary"]);
    for (const { label, value, format } of metrics) {
      if (value(file) !== undefined) figures.push([label, format(value(file))]);
    }
  }
  return (
    <div ref={element} class="tooltip floating" role="tooltip">
      <p class="tooltip-name">
        {index === undefined ? <Folder aria-hidden="true" /> : <Swatch colour={fileColour.value?.(index)} />}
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
