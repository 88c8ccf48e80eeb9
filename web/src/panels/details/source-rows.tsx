import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { usePage } from "../../state/page";
import type { Preview } from "../../state/preview";
import { rowOf } from "../../text/page";
import { useCode } from "../code/use-code";
import { SOURCE_ID } from "../parts/focus";
import { RowWindow, useVirtualRows } from "../parts/virtual-rows";
import { RowText } from "./row-text";

const ROW_HEIGHT = 19;
const FEWEST_DIGITS = 3;

export function SourceRows({ preview, file, panel }: { preview: Preview; file: ManifestFile; panel: number }) {
  const { navigation, shell } = usePage();
  const index = preview.file.value?.index;
  const indexed = preview.indexed.value;
  const found = preview.found.value;
  const pages = preview.pages.value;
  const selected = panel === 0;
  const line = selected ? navigation.line.value : navigation.trail.value[panel - 1]?.shown?.line;
  const { hotspots } = useCode(file);
  const knownRows = indexed?.end.row ?? 0;
  // Until the file has been read through, each line that is left counts as one row.
  const linesLeft = indexed && !indexed.complete ? Math.max(0, (file.lines ?? 0) - indexed.end.line + 1) : 0;
  const rows = useVirtualRows(knownRows + linesLeft, ROW_HEIGHT);
  const [target, setTarget] = useState<{ row: number }>();
  const shownMatch = useRef<unknown>(undefined);

  useLayoutEffect(() => preview.showRows(rows.first, rows.end), [preview, rows.first, rows.end, knownRows]);
  useLayoutEffect(() => {
    let wanted = true;
    if (line) void preview.rowOfLine(line).then((row) => wanted && row !== undefined && setTarget({ row }));
    return () => {
      wanted = false;
    };
  }, [line, selected && shell.lineJumps.value]);
  useLayoutEffect(() => setTarget(found?.current && { row: found.current.row }), [found?.current]);
  // A row can be found a moment before the index that holds it is published.
  const reachable = target !== undefined && target.row < knownRows;
  useLayoutEffect(() => {
    if (reachable) rows.reveal(target.row, selected ? "middle" : "start");
  }, [target, reachable]);
  useLayoutEffect(() => {
    const scroller = rows.scrollerProps.ref.current;
    const mark = scroller?.querySelector<HTMLElement>("mark[aria-current]");
    if (!scroller || !mark || shownMatch.current === found?.current) return;
    shownMatch.current = found?.current;
    const fits = mark.offsetLeft + mark.offsetWidth < scroller.clientWidth;
    scroller.scrollLeft = fits ? 0 : mark.offsetLeft - scroller.clientWidth / 2;
  });

  const digits = Math.max(FEWEST_DIGITS, String(file.lines ?? 0).length);
  return (
    <section
      {...rows.scrollerProps}
      id={selected ? SOURCE_ID : undefined}
      class="source scroller mono"
      aria-label={selected ? "Source" : `Text of panel ${panel}`}
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
      tabIndex={0}
      style={{ "--digits": digits, "--row": `${ROW_HEIGHT}px` }}
    >
      <RowWindow rows={rows}>
        {(number) => {
          const pageNumber = index && number < knownRows ? index.pageOfRow(number) : -1;
          const page = pages.get(pageNumber);
          const row = page && rowOf(page.text, number);
          if (!row) return <div key={number} class="source-row pending" />;
          const current = found?.current?.page === pageNumber ? found.current.offset : undefined;
          const mark = () => selected && navigation.amend({ line: row.line === line ? undefined : row.line });
          return (
            <div key={number} class="source-row" data-marked={row.line === line || undefined}>
              <span class="line-number" aria-hidden="true" onClick={mark}>
                {row.number ?? "↪"}
              </span>
              <RowText
                page={page}
                row={row}
                finder={found?.finder}
                current={current}
                panel={panel}
                spots={hotspots?.get(row.line)}
              />
            </div>
          );
        }}
      </RowWindow>
    </section>
  );
}
