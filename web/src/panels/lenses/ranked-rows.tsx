import { Folder } from "lucide-preact";
import type { Row } from "../../lenses/ranking";
import { type Page, usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { PathLabel, roomIn } from "../parts/path-label";
import { Swatch } from "../parts/swatch";

const ROWS_A_PAGE = 25;
const PATHS_OF_A_ROW = 3;

export function RankedRows({ rows }: { rows: readonly Row[] }) {
  return (
    <BoundedList items={rows} pageSize={ROWS_A_PAGE}>
      {(row) => (
        <li key={row.paths.join("\0")}>
          <RankedRow row={row} />
        </li>
      )}
    </BoundedList>
  );
}

function RankedRow({ row }: { row: Row }) {
  const page = usePage();
  const { city, fileColour, navigation, shell } = page;
  const { kind, paths, figure, reason } = row;
  const tree = city.tree.value;
  const more = paths.length - PATHS_OF_A_ROW;
  const room = roomIn(shell.leftWidth.value);
  return (
    <button
      type="button"
      class="row ranked-row"
      aria-current={navigation.selection.value?.path === paths[0] || undefined}
      onClick={() => show(page, row)}
    >
      {paths.slice(0, PATHS_OF_A_ROW).map((path, at) => {
        const file = tree?.fileByPath.get(path);
        return (
          <span key={path} class="ranked-name">
            {file === undefined ? <Folder aria-hidden="true" /> : <Swatch colour={fileColour.value?.(file)} />}
            <PathLabel path={path || (tree?.manifest.name ?? "")} room={at === 0 ? room - figure.length : room} />
            {at === 0 && <span class="figure">{figure}</span>}
          </span>
        );
      })}
      <span class="hint">{kind === "cycle" && more > 0 ? `And ${more} more. ${reason}` : reason}</span>
    </button>
  );
}

function show({ actions, lenses, shell, stage }: Page, { kind, paths }: Row): void {
  if (kind === "cycle") actions.code.showCycle(paths);
  else if (kind === "directory") actions.visit({ kind, path: paths[0] });
  else if (lenses.arcs.value !== "coupling" || kind === "file") actions.visit({ kind: "file", path: paths[0] });
  else {
    actions.select({ kind: "file", path: paths[0] });
    if (shell.narrow.value) shell.leftOpen.value = false;
    stage.showTraced();
  }
}
