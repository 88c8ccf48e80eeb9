import { Folder } from "lucide-preact";
import { baseName, parentPath } from "../../manifest/tree";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import type { Player } from "../../state/player";
import { Swatch } from "../parts/swatch";
import { useBesidePointer } from "../stage/use-beside-pointer";
import { fileFacts } from "./file-moment";
import { useEraColours } from "./use-era-colours";
import { linesIn } from "./wording";

export function MomentTooltip({ player }: { player: Player }) {
  const place = usePage().stage.hovered.value?.place;
  const element = useBesidePointer();
  const colourOf = useEraColours(player);
  const [era, moment] = [player.era.value, place && player.moment.value];
  if (!era || !moment || !place) return null;
  const file = place.kind === "file" ? era.tree.fileByPath.get(place.path) : undefined;
  const directory = place.kind === "directory" ? era.tree.directoryByPath.get(place.path) : undefined;
  const totals = directory && era.totalsOf(moment, directory);
  const facts = totals
    ? [
        { label: "Files", figure: formatCount(totals.files) },
        { label: "Lines", figure: linesIn(totals) },
      ]
    : fileFacts(era.chronicle, moment.editions[file ?? -1] ?? -1);
  return (
    <div ref={element} class="tooltip floating" role="tooltip">
      <p class="tooltip-name">
        {file === undefined ? <Folder aria-hidden="true" /> : <Swatch colour={colourOf(file)} />}
        <span>{directory?.name ?? baseName(place.path)}</span>
      </p>
      <p class="clipped-start hint">
        <bdi>{parentPath(place.path)}</bdi>
      </p>
      <dl>
        {facts
          .filter(({ figure }) => figure)
          .map(({ label, figure }) => (
            <div key={label}>
              <dt>{label}</dt>
              <dd>{figure}</dd>
            </div>
          ))}
      </dl>
    </div>
  );
}
