import { FolderOpen } from "lucide-preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { chainEnd, outline } from "../../manifest/outline";
import { foldersAbove } from "../../manifest/paths";
import type { Tree } from "../../manifest/tree";
import type { Place } from "../../scene/view";
import { usePage } from "../../state/page";
import { TREE_ID } from "../parts/focus";
import { Message } from "../parts/message";
import { RowWindow, useVirtualRows } from "../parts/virtual-rows";
import { placeOfEntry, TREE_ROW_HEIGHT, TreeRow, treeRowId } from "./tree-row";

/** Deep in a tree, the rows in view move left together, so that their names stay in sight. */
const MOST_SHARED_INDENTS = 5;
const SKELETON_WIDTHS = [46, 62, 38, 54, 70, 44, 58];

export function FileTree() {
  const { city, filter } = usePage();
  const tree = city.tree.value;
  if (filter.hides.value && filter.countIn("") === 0) return <Message icon={FolderOpen} title="No file matches" />;
  if (tree?.manifest.files.length) return <TreeRows tree={tree} />;
  if (tree || city.error.value || city.gone.value) return <Message icon={FolderOpen} title="No files" />;
  return (
    <div class="skeleton" aria-hidden="true">
      {SKELETON_WIDTHS.map((width) => (
        <span key={width} style={{ width: `${width}%` }} />
      ))}
    </div>
  );
}

function TreeRows({ tree }: { tree: Tree }) {
  const { actions, filter, navigation, shell } = usePage();
  const expanded = shell.expanded.value;
  const selection = navigation.selection.value;
  const kept = filter.kept.value;
  const { entries, levels } = useMemo(() => outline(tree, expanded, kept), [tree, expanded, kept]);
  const rows = useVirtualRows(entries.length, TREE_ROW_HEIGHT);
  const [cursorPlace, setCursorPlace] = useState(selection);
  const selected = useMemo(() => rowOf(selection, tree, entries), [selection, tree, entries]);
  const cursor = useMemo(() => Math.max(0, rowOf(cursorPlace, tree, entries)), [cursorPlace, tree, entries]);
  const revealed = useRef<Place | undefined>(undefined);

  useLayoutEffect(() => {
    if (!selection) return;
    setCursorPlace(selection);
    const closed = foldersAbove(selection.path).filter((folder) => !expanded.has(folder));
    if (selected < 0 && closed.length > 0) shell.expanded.value = new Set([...expanded, ...closed]);
  }, [selection]);
  useLayoutEffect(() => {
    if (selected < 0 || revealed.current === selection) return;
    revealed.current = selection;
    rows.reveal(selected, "middle");
  }, [selection, selected]);

  function toggle(row: number): void {
    const place = placeOfEntry(entries[row], tree);
    const next = new Set(expanded);
    if (!next.delete(place.path)) next.add(place.path);
    shell.expanded.value = next;
    setCursorPlace(place);
  }

  function activate(row: number): void {
    const place = placeOfEntry(entries[row], tree);
    if (place.kind === "directory" && (row === selected || !expanded.has(place.path))) toggle(row);
    setCursorPlace(place);
    // In a narrow window a visit closes the drawer, which would end the way down to a file at its first folder.
    if (place.kind === "file" || !shell.narrow.value) actions.visit(place);
    else actions.select(place);
  }

  function moveTo(wanted: number): void {
    const row = Math.max(0, Math.min(entries.length - 1, wanted));
    setCursorPlace(placeOfEntry(entries[row], tree));
    rows.reveal(row, "nearest");
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { kind, path } = placeOfEntry(entries[cursor], tree);
    const isOpen = kind === "directory" && expanded.has(path);
    const parent = () => (levels[cursor] === 0 ? cursor : levels.lastIndexOf(levels[cursor] - 1, cursor));
    const handlers: Readonly<Record<string, () => unknown>> = {
      ArrowDown: () => moveTo(cursor + 1),
      ArrowUp: () => moveTo(cursor - 1),
      PageDown: () => moveTo(cursor + rows.rowsPerScreen),
      PageUp: () => moveTo(cursor - rows.rowsPerScreen),
      Home: () => moveTo(0),
      End: () => moveTo(entries.length),
      ArrowRight: () => (isOpen ? moveTo(cursor + 1) : kind === "directory" && toggle(cursor)),
      ArrowLeft: () => (isOpen ? toggle(cursor) : moveTo(parent())),
      Enter: () => activate(cursor),
      " ": () => activate(cursor),
      h: () => actions.toggleHidden(path),
    };
    if (!handlers[event.key] || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    handlers[event.key]();
  }

  const outdent = Math.max(0, Math.min(...levels.subarray(rows.first, rows.end)) - MOST_SHARED_INDENTS);
  return (
    <div
      {...rows.scrollerProps}
      id={TREE_ID}
      class="tree scroller"
      role="tree"
      aria-label="Files"
      aria-activedescendant={cursor >= rows.first && cursor < rows.end ? treeRowId(cursor) : undefined}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <RowWindow rows={rows}>
        {(row) => (
          <TreeRow
            key={entries[row]}
            tree={tree}
            row={row}
            entry={entries[row]}
            level={levels[row]}
            indent={levels[row] - outdent}
            selected={row === selected}
            atCursor={row === cursor}
            onToggle={() => toggle(row)}
            onActivate={() => activate(row)}
          />
        )}
      </RowWindow>
    </div>
  );
}

function rowOf(place: Place | undefined, tree: Tree, entries: Int32Array): number {
  const directory = place && tree.directoryByPath.get(place.path);
  const entry = directory ? ~chainEnd(directory).index : place && tree.fileByPath.get(place.path);
  return entry === undefined ? -1 : entries.indexOf(entry);
}
