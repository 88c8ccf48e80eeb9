import "./moment-details.css";
import { Folder, History, LocateFixed, X } from "lucide-preact";
import { isWithin } from "../../manifest/paths";
import { baseName, parentPath } from "../../manifest/tree";
import { formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import type { Player } from "../../state/player";
import { Facts } from "../details/facts";
import { CITY_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Resizer } from "../parts/resizer";
import { Swatch } from "../parts/swatch";
import { CommitMoment } from "./commit-moment";
import { FileMoment } from "./file-moment";
import { useEraColours } from "./use-era-colours";
import { dayOf, linesIn } from "./wording";

/** The right sidebar while the timeline is open. It tells only what was so at that moment. */
export function MomentDetails({ player }: { player: Player }) {
  const { actions, navigation, shell, stage } = usePage();
  const colourOf = useEraColours(player);
  const era = player.era.value;
  const moment = shell.rightOpen.value ? player.moment.value : undefined;
  if (!era || !moment) return null;
  const { tree, chronicle } = era;
  const place = navigation.selection.value;
  const path = place?.path ?? navigation.focus.value;
  const file = place?.kind === "file" ? tree.fileByPath.get(path) : undefined;
  const directory = place?.kind === "file" ? undefined : tree.directoryByPath.get(path);
  const totals = directory && era.totalsOf(moment, directory);
  const hasPlot = file !== undefined || directory !== undefined;
  const hasNested = tree.manifest.repositories.some((nested) => nested.path !== "" && isWithin(nested.path, path));
  const narrow = shell.narrow.value;
  const width = `${shell.rightWidth.value}px`;
  const close = () => {
    if (place) actions.select(undefined);
    else shell.toggleRight();
    focusOn(CITY_ID);
  };
  const Icon = place ? Folder : History;
  return (
    <aside class="right-side" aria-label="At this commit" style={narrow ? {} : { width, "--column": width }}>
      <div class="columns">
        <div class="sidebar details">
          <header class="sidebar-head">
            {place?.kind === "file" ? <Swatch colour={colourOf(file ?? -1)} /> : <Icon aria-hidden="true" />}
            <h2 title={path}>{baseName(path) || tree.manifest.name}</h2>
            {place && (
              <IconButton
                icon={LocateFixed}
                label="Fly there"
                shortcut="Z"
                disabled={!hasPlot}
                onClick={() => stage.show(place)}
              />
            )}
            <IconButton icon={X} label="Close" shortcut={place ? "Esc" : "]"} onClick={close} />
          </header>
          <p class="folders">
            {[parentPath(path), `as of ${dayOf(chronicle, moment.commit)}`].filter(Boolean).join(" · ")}
          </p>
          <div class="scroller">
            {file !== undefined && <FileMoment player={player} era={era} file={file} />}
            {totals && (
              <Facts
                facts={[
                  { label: "Files", figure: formatCount(totals.files) },
                  { label: "Lines", figure: linesIn(totals) },
                ]}
              />
            )}
            {directory && hasNested && (
              <p class="moment-note hint">
                Submodules and nested repositories are left out. Each has its own timeline.
              </p>
            )}
            {!hasPlot && <p class="moment-absence">No commit in this range has it.</p>}
            <CommitMoment player={player} chronicle={chronicle} folder={directory?.path ?? ""} />
          </div>
          {!narrow && <Resizer side="right" />}
        </div>
      </div>
    </aside>
  );
}
