import { LocateFixed, X } from "lucide-preact";
import { rangeOf } from "../../graph/graph";
import type { Tree } from "../../manifest/tree";
import { counted } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { CITY_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { FileRow } from "./file-row";

/** The right sidebar while a link points at files, and none of them is selected. */
export function Pointed({ tree, paths }: { tree: Tree; paths: readonly string[] }) {
  const { actions, dependencies, stage } = usePage();
  const files = dependencies.pointed.value ?? [];
  const missing = paths.filter((path) => !rangeOf(tree, path));
  const close = () => {
    actions.code.inquire(undefined);
    focusOn(CITY_ID);
  };
  return (
    <aside class="sidebar overview" aria-label="Pointed at">
      <header class="sidebar-head">
        <h2>
          Pointed at <span>{counted(files.length, "file")}</span>
        </h2>
        <IconButton icon={LocateFixed} label="Frame them all" shortcut="Shift+Z" onClick={stage.showTraced} />
        <IconButton icon={X} label="Show the whole city" shortcut="Esc" onClick={close} />
      </header>
      <div class="scroller">
        <div class="section">
          <BoundedList items={files}>
            {(file) => (
              <li key={file}>
                <FileRow tree={tree} file={file} />
              </li>
            )}
          </BoundedList>
          {missing.length > 0 && <p class="hint">Not in this city: {missing.join(", ")}</p>}
        </div>
      </div>
    </aside>
  );
}
