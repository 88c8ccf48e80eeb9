import { useMemo } from "preact/hooks";
import type { ChangedFile, ChangedStreet, ChangeTotals } from "../../changes/comparison";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { BoundedList } from "../parts/bounded-list";
import { PathLabel, roomIn } from "../parts/path-label";
import { Section } from "../parts/section";
import { visitChange } from "./change-commands";
import { KIND_MEANINGS, KindBar, KindMark, kindsOf, LineFigures } from "./change-marks";

const FILES_A_PAGE = 10;
const STREETS_A_PAGE = 8;

/** About how many characters a file's added and removed lines take. */
function figuresLength({ linesAdded, linesRemoved }: ChangedFile): number {
  return [linesAdded, linesRemoved].reduce((sum: number, lines) => sum + (lines ? `+${lines}`.length : 0), 0);
}

export function Totals({ totals }: { totals: ChangeTotals }) {
  return (
    <div class="section change-totals">
      <p>
        <b>{formatCount(totals.files)}</b> {totals.files === 1 ? "file" : "files"} changed
        <LineFigures of={totals} />
      </p>
      <KindBar totals={totals} />
      <ul>
        {kindsOf(totals).map((kind) => (
          <li key={kind} title={KIND_MEANINGS[kind]}>
            <KindMark kind={kind} named={false} />
            {formatCount(totals[kind])} {kind}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface ChangedFilesProps {
  files: readonly ChangedFile[];
  /** Of the sidebar, in pixels. */
  width: number;
  pageSize?: number;
}

export function ChangedFiles({ files, width, pageSize = FILES_A_PAGE }: ChangedFilesProps) {
  const page = usePage();
  const selected = page.navigation.selection.value?.path;
  return (
    <Section title="Changed files">
      <BoundedList items={files} pageSize={pageSize} current={files.findIndex(({ path }) => path === selected)}>
        {(file) => (
          <li key={file.path}>
            <button
              type="button"
              class="row"
              aria-current={file.path === selected || undefined}
              onClick={() => visitChange(page, file.path)}
            >
              <KindMark kind={file.kind} />
              <PathLabel path={file.path} room={roomIn(width) - figuresLength(file)} />
              <LineFigures of={file} />
            </button>
          </li>
        )}
      </BoundedList>
    </Section>
  );
}

/** Each street with the files directly on it, so that the rows add up to the totals. */
export function ChangedStreets({ streets }: { streets: readonly ChangedStreet[] }) {
  const { actions, city, navigation } = usePage();
  const rows = useMemo(
    () =>
      streets
        .flatMap(({ path, own }) => (own ? [{ path, own, lines: own.linesAdded + own.linesRemoved }] : []))
        .sort((a, b) => b.lines - a.lines),
    [streets],
  );
  return (
    <Section title="Streets" aside="most lines first">
      <BoundedList items={rows} pageSize={STREETS_A_PAGE}>
        {({ path, own, lines }) => (
          <li key={path}>
            <button
              type="button"
              class="row two-lines street-row"
              title={path}
              aria-current={navigation.selection.value?.path === path || undefined}
              onClick={() => actions.visit({ kind: "directory", path })}
            >
              <span>
                <span class="clipped-start">
                  <bdi>{path || city.name.value}</bdi>
                </span>
                <LineFigures of={own} />
              </span>
              <span>
                <span class="bar-room">
                  <KindBar totals={own} width={lines / (rows[0].lines || 1)} />
                </span>
                <span class="figure">{counted(own.files, "file")}</span>
              </span>
            </button>
          </li>
        )}
      </BoundedList>
    </Section>
  );
}
