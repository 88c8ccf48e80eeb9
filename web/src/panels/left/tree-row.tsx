import { ChevronDown, ChevronRight, Eye, EyeOff } from "lucide-preact";
import { chainStart } from "../../manifest/outline";
import { baseName, type Tree } from "../../manifest/tree";
import { formatCount } from "../../mapping/metrics";
import type { Place } from "../../scene/view";
import { usePage } from "../../state/page";
import { Swatch } from "../parts/swatch";

export const TREE_ROW_HEIGHT = 24;
const MOST_INDENTS = 11;

interface Props {
  tree: Tree;
  row: number;
  entry: number;
  level: number;
  indent: number;
  selected: boolean;
  atCursor: boolean;
  onToggle(): void;
  onActivate(): void;
}

export const treeRowId = (row: number) => `tree-row-${row}`;

export function placeOfEntry(entry: number, tree: Tree): Place {
  return entry < 0
    ? { kind: "directory", path: tree.directories[~entry].path }
    : { kind: "file", path: tree.manifest.files[entry].path };
}

/** The tree has the keyboard's focus and handles its keys, so the parts of a row are for the pointer alone. */
export function TreeRow({ tree, row, entry, level, indent, selected, atCursor, onToggle, onActivate }: Props) {
  const { actions, filter, shell, stage, fileColour } = usePage();
  const place = placeOfEntry(entry, tree);
  const directory = entry < 0 ? tree.directories[~entry] : undefined;
  const above = directory && chainStart(directory).parent?.path;
  const name = directory ? place.path.slice(above ? above.length + 1 : 0) : baseName(place.path);
  const expanded = directory && shell.expanded.value.has(place.path);
  const matching = filter.countIn(place.path);
  const absence = stage.absence(place) ?? (matching === 0 ? "filtered" : undefined);
  const hidden = absence === "hidden";

  function onClick({ target, detail }: MouseEvent): void {
    const part = target instanceof Element ? target.closest(".tree-twisty, .tree-eye") : undefined;
    if (part?.matches(".tree-eye")) actions.toggleHidden(place.path);
    else if (part) onToggle();
    else if (detail < 2) onActivate();
    else if (directory) actions.enter(place.path);
  }

  return (
    // biome-ignore lint/a11y: the tree names its active row with aria-activedescendant
    <div
      id={treeRowId(row)}
      class="tree-row"
      role="treeitem"
      aria-label={name}
      aria-description={hidden ? "Hidden" : absence === "filtered" ? "Left out by the filter" : undefined}
      aria-level={level + 1}
      aria-selected={selected}
      aria-expanded={expanded}
      data-cursor={atCursor || undefined}
      data-absent={absence}
      title={place.path}
      style={{ height: `${TREE_ROW_HEIGHT}px`, "--indent": Math.min(indent, MOST_INDENTS) }}
      onClick={onClick}
    >
      {directory ? (
        <span class="tree-twisty">{expanded ? <ChevronDown /> : <ChevronRight />}</span>
      ) : (
        <Swatch colour={fileColour.value?.(entry)} />
      )}
      <span class={name.includes("/") ? "tree-name clipped-start" : "tree-name clipped"}>
        <bdi>{name}</bdi>
      </span>
      {directory && (
        <span class="tree-count">
          {matching !== undefined && `${formatCount(matching)} of `}
          {formatCount(directory.endFile - directory.firstFile)}
        </span>
      )}
      <span class="tree-eye" title={hidden ? "Bring back (H)" : "Hide (H)"}>
        {hidden ? <EyeOff /> : <Eye />}
      </span>
    </div>
  );
}
