import "./details.css";
import { Copy, Eye, EyeOff, Folder, LocateFixed, X } from "lucide-preact";
import { foldersAbove } from "../../manifest/paths";
import { baseName, type Tree } from "../../manifest/tree";
import type { Place } from "../../scene/view";
import { usePage } from "../../state/page";
import { ComparedDetails } from "../changes/compared-details";
import { CallPath } from "../code/call-path";
import { Pointed } from "../code/pointed";
import { Branches } from "../code/trail";
import { Overview } from "../overview/overview";
import { CITY_ID, focusOn } from "../parts/focus";
import { IconButton } from "../parts/icon-button";
import { Resizer } from "../parts/resizer";
import { Swatch } from "../parts/swatch";
import { DirectoryDetails } from "./directory-details";
import { FileDetails } from "./file-details";

const MOST_FOLDERS = 8;

/** The right sidebar, which tells of the selection, or else of the whole city. */
export function Details() {
  const { city, comparison, dependencies, navigation, shell } = usePage();
  const tree = city.tree.value;
  const place = navigation.selection.value;
  if (!tree || !shell.rightOpen.value) return null;
  const asked = navigation.inquiry.value;
  if (!place) return asked?.kind === "point" ? <Pointed tree={tree} paths={asked.paths} /> : <Overview tree={tree} />;
  const directory = tree.directoryByPath.get(place.path);
  const file = tree.manifest.files[tree.fileByPath.get(place.path) ?? -1];
  const elsewhere = comparison.isElsewhere.value || !(directory ?? file);
  const compared = elsewhere ? comparison.tree.value : undefined;
  const narrow = shell.narrow.value;
  const { uses, usedBy } = dependencies.colours.value;
  const widths = narrow ? {} : { width: `${shell.trailWidth.value}px`, "--column": `${shell.rightWidth.value}px` };
  return (
    <aside class="right-side" aria-label="Details" style={{ ...widths, "--uses": uses, "--used-by": usedBy }}>
      <CallPath tree={tree} start={place.path} />
      <div class="columns">
        <div class="sidebar details">
          <Heading tree={tree} place={place} />
          {compared ? (
            <ComparedDetails key={place.path} tree={compared} place={place} />
          ) : directory ? (
            <DirectoryDetails key={place.path} tree={tree} directory={directory} />
          ) : (
            <FileDetails key={place.path} tree={tree} file={file} />
          )}
          {!narrow && navigation.trail.value.length === 0 && <Resizer side="right" />}
        </div>
        <Branches tree={tree} parent={0} />
      </div>
    </aside>
  );
}

function Heading({ tree, place }: { tree: Tree; place: Place }) {
  const { actions, comparison, stage, fileColour } = usePage();
  const { path } = place;
  const index = tree.fileByPath.get(path);
  const colour =
    comparison.isShown.value || index === undefined ? comparison.colourAt(path) : fileColour.value?.(index);
  const absence = stage.absence(place);
  const hidden = absence === "hidden";
  const folders = path === "" ? [] : ["", ...foldersAbove(path)];
  const close = () => {
    actions.select(undefined);
    focusOn(CITY_ID);
  };
  return (
    <>
      <header class="sidebar-head">
        {place.kind === "directory" ? <Folder aria-hidden="true" /> : <Swatch colour={colour} />}
        <h2 title={path}>{baseName(path) || tree.manifest.name}</h2>
        <IconButton
          icon={LocateFixed}
          label="Fly there"
          shortcut="Z"
          disabled={absence !== undefined || !stage.view.value}
          onClick={() => stage.show(place)}
        />
        {path !== "" && (
          <>
            <IconButton
              icon={hidden ? Eye : EyeOff}
              label={hidden ? "Bring back" : "Hide"}
              shortcut="H"
              onClick={() => actions.toggleHidden(path)}
            />
            <IconButton icon={Copy} label="Copy the path" onClick={() => actions.copy(path, "Path")} />
          </>
        )}
        <IconButton icon={X} label="Close" shortcut="Esc" onClick={close} />
      </header>
      {folders.length > 0 && (
        <nav class="folders" aria-label="Folders above">
          {folders.length > MOST_FOLDERS && <span>…</span>}
          {folders.slice(-MOST_FOLDERS).map((folder) => (
            <span key={folder}>
              <button type="button" onClick={() => actions.visit({ kind: "directory", path: folder })}>
                {baseName(folder) || tree.manifest.name}
              </button>
            </span>
          ))}
        </nav>
      )}
      {absence === "filtered" && (
        <p class="absent">
          The filter hides it.
          <button type="button" class="link" onClick={actions.toggleUnmatched}>
            Dim instead
          </button>
        </p>
      )}
      {(hidden || absence === "generated") && (
        <p class="absent">
          {hidden ? "Hidden from the city." : "Generated and vendored files are hidden."}
          <button
            type="button"
            class="link"
            onClick={() => (hidden ? actions.toggleHidden(path) : actions.setHideGenerated(false))}
          >
            {hidden ? "Show it again" : "Show them"}
          </button>
        </p>
      )}
    </>
  );
}
