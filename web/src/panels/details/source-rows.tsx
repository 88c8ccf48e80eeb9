import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { ManifestFile } from "../../manifest/manifest";
import { usePage } from "../../state/page";
import type { Preview, ShownPage } from "../../state/preview";
import type { Finder } from "../../text/find";
import { type Row, rowOf } from "../../text/page";
import { segments } from "../../text/tokens";
import { SOURCE_ID } from "../parts/focus";
import { RowWindow, useVirtualRows } from "../parts/virtual-rows";

const ROW_HEIGHT = 19;
const FEWEST_DIGITS = 3;

export function SourceRows({ preview, file }: { preview: Preview; file: ManifestFile }) {
  const { navigation, shell } = usePage();
  const index = preview.file.value?.index;
  const indexed = preview.indexed.value;
  const found = preview.found.value;
  const pages = preview.pages.value;
  const line = navigation.line.value;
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
  }, [preview, line, shell.lineJumps.value]);
  useLayoutEffect(() => setTarget(found?.current && { row: found.current.row }), [found?.current]);
  // A row can be found a moment before the index that holds it is published.
  const reachable = target !== undefined && target.row < knownRows;
  useLayoutEffect(() => {
    if (reachable) rows.reveal(target.row, "middle");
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
      id={SOURCE_ID}
      class="source scroller mono"
      aria-label="Source"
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
          const mark = () => navigation.amend({ line: row.line === line ? undefined : row.line });
          return (
            <div key={number} class="source-row" data-marked={row.line === line || undefined}>
              <span class="line-number" aria-hidden="true" onClick={mark}>
                {row.number ?? "↪"}
              </span>
              <RowText page={page} row={row} finder={found?.finder} current={current} />
            </div>
          );
        }}
      </RowWindow>
    </section>
  );
}

interface RowTextProps {
  page: ShownPage;
  row: Row;
  finder: Finder | undefined;
  /** Where in the page the current match starts. */
  current: number | undefined;
}

/** A row of minified code has hundreds of pieces, so it is made again only when one of them can have changed. */
function RowText({ page, row, finder, current }: RowTextProps) {
  return useMemo(() => {
    const pieces = segments(row, page.tokens, finder?.offsetsIn(page.text) ?? [], finder?.query.length ?? 0);
    return (
      <code>
        {pieces.map(({ from, to, kind, match }) => {
          const text = page.text.text.slice(from, to);
          if (match === undefined) return kind ? <span class={`token-${kind}`}>{text}</span> : text;
          return <mark aria-current={match === current || undefined}>{text}</mark>;
        })}
      </code>
    );
  }, [page, row.from, finder, current]);
}
