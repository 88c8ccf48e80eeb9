import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import type { Hotspot } from "../../manifest/symbols";
import type { ShownPage } from "../../state/preview";
import type { Finder } from "../../text/find";
import { lineStartOf, type Row } from "../../text/page";
import { segments } from "../../text/tokens";
import { HotspotLink } from "../code/hotspot";

interface Props {
  page: ShownPage;
  row: Row;
  finder: Finder | undefined;
  /** Where in the page the current match starts. */
  current: number | undefined;
  panel: number;
  /** Those of the row's line. */
  spots: readonly Hotspot[] | undefined;
}

/** A row of minified code has hundreds of pieces, so it is made again only when one of them can have changed. */
export function RowText({ page, row, finder, current, panel, spots }: Props) {
  return useMemo(() => {
    const matches = finder?.offsetsIn(page.text) ?? [];
    const coloured = (start: number, end: number) =>
      segments({ from: start, to: end }, page.tokens, matches, finder?.query.length ?? 0).map(
        ({ from, to, kind, match }) => {
          const text = page.text.text.slice(from, to);
          if (match === undefined) return kind ? <span class={`token-${kind}`}>{text}</span> : text;
          return <mark aria-current={match === current || undefined}>{text}</mark>;
        },
      );
    const lineStart = lineStartOf(page.text, row) ?? Number.NaN;
    const pieces: ComponentChildren[] = [];
    let done = row.from;
    for (const spot of spots ?? []) {
      const [from, to] = [lineStart + spot.column, Math.min(row.to, lineStart + spot.endColumn)];
      if (!(from >= done && from < to)) continue;
      pieces.push(
        coloured(done, from),
        <HotspotLink panel={panel} spot={spot}>
          {coloured(from, to)}
        </HotspotLink>,
      );
      done = to;
    }
    return <code>{[...pieces, coloured(done, row.to)]}</code>;
  }, [page, row.from, finder, current, panel, spots]);
}
