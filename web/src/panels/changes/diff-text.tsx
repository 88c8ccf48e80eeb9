import { ChevronDown, ChevronUp, UnfoldVertical } from "lucide-preact";
import { useEffect, useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { ChangedFile, FileDiff } from "../../changes/comparison";
import { type DiffRow, diffRows, editedPart, type Lines, linesOf, spanOf } from "../../changes/diff-rows";
import type { ManifestFile } from "../../manifest/manifest";
import { counted, formatCount } from "../../mapping/metrics";
import { usePage } from "../../state/page";
import { grammarCandidates } from "../../text/grammars";
import { segments, type Tokens } from "../../text/tokens";
import { IconButton } from "../parts/icon-button";
import { RowWindow, useVirtualRows } from "../parts/virtual-rows";
import { LineFigures } from "./change-marks";

interface Text extends Lines {
  readonly tokens?: Tokens;
}

const ROW_HEIGHT = 19;
const FEWEST_DIGITS = 2;
/** A longer text would hold up the highlighter for seconds. */
const LONGEST_COLOURED = 500_000;
const LONGEST_ROW = 2000;
const SIGNS = { added: "+", removed: "−", same: "", fold: "" } as const;

export function DiffText({ diff, file, change }: { diff: FileDiff; file: ManifestFile; change?: ChangedFile }) {
  const { stepInDiff } = usePage().comparison;
  const [before, after] = [useText(diff.before, file), useText(diff.after, file)];
  const [whole, setWhole] = useState(false);
  const [opened, setOpened] = useState<ReadonlySet<number>>(new Set());
  const [wanted, setWanted] = useState(0);
  const { hunks } = diff;
  const current = Math.min(wanted, hunks.length - 1);
  const lines = useMemo(
    () => diffRows(hunks, before.starts.length - 1, (fold) => whole || opened.has(fold)),
    [diff, whole, opened],
  );
  const rows = useVirtualRows(lines.count, ROW_HEIGHT);

  function step(by: 1 | -1): boolean {
    if (!hunks[current + by]) return false;
    setWanted(current + by);
    rows.reveal(lines.hunkRows[current + by], "start");
    return true;
  }
  useLayoutEffect(() => {
    if (current >= 0) rows.reveal(lines.hunkRows[current], "middle");
  }, [whole]);
  useLayoutEffect(() => {
    stepInDiff.value = step;
    return () => {
      stepInDiff.value = undefined;
    };
  });

  const digits = Math.max(FEWEST_DIGITS, String(Math.max(before.starts.length, after.starts.length)).length);
  return (
    <>
      <section
        {...rows.scrollerProps}
        class="source diff scroller mono"
        aria-label="Diff"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the keyboard must be able to scroll it
        tabIndex={0}
        style={{ "--digits": digits, "--row": `${ROW_HEIGHT}px` }}
      >
        <RowWindow rows={rows}>
          {(number) => {
            const row = lines.at(number);
            if (row.kind === "fold") {
              const open = () => setOpened(new Set([...opened, row.before]));
              return (
                <button key={number} type="button" class="source-row fold" tabIndex={-1} onClick={open}>
                  <span>
                    <UnfoldVertical aria-hidden="true" />
                    {counted(row.count, "unchanged line")}
                  </span>
                </button>
              );
            }
            const edited = row.hunk === undefined ? undefined : editedPart(row, hunks[row.hunk], before, after);
            const text = row.kind === "removed" ? before : after;
            return <Row key={number} row={row} text={text} edited={edited} current={row.hunk === current} />;
          }}
        </RowWindow>
      </section>
      <footer class="status-bar diff-bar">
        {change && <LineFigures of={change} />}
        <span role="status">
          {hunks.length > 0
            ? `Change ${formatCount(current + 1)} of ${formatCount(hunks.length)}`
            : change && change.similarity !== 100
              ? "Only the encoding differs"
              : "No line has changed"}
        </span>
        <IconButton
          icon={UnfoldVertical}
          label="Show the whole file"
          pressed={whole}
          onClick={() => setWhole(!whole)}
        />
        <IconButton
          icon={ChevronUp}
          label="Previous change"
          shortcut="Shift+K"
          disabled={current <= 0}
          onClick={() => step(-1)}
        />
        <IconButton
          icon={ChevronDown}
          label="Next change"
          shortcut="Shift+J"
          disabled={current === hunks.length - 1}
          onClick={() => step(1)}
        />
      </footer>
    </>
  );
}

function Row({ row, text, edited, current }: { row: DiffRow; text: Text; edited?: number[]; current: boolean }) {
  const { kind } = row;
  const line = kind === "removed" ? row.before : row.after;
  const { from, to } = spanOf(text, line);
  const shown = { from, to: Math.min(to, from + LONGEST_ROW) };
  const pieces = segments(shown, text.tokens, edited?.slice(0, 1) ?? [], edited ? edited[1] - edited[0] : 0);
  const ending = text.text.slice(to, text.starts[line + 1]);
  return (
    <div class="source-row" data-kind={kind} data-current={current || undefined}>
      <span class="diff-gutter">
        <span aria-hidden="true">{kind !== "added" && row.before + 1}</span>
        <span aria-hidden="true">{kind !== "removed" && row.after + 1}</span>
        <span>{SIGNS[kind]}</span>
      </span>
      <code>
        {pieces.map((piece) => (
          <span key={piece.from} class={piece.kind && `token-${piece.kind}`} data-edited={piece.match}>
            {text.text.slice(piece.from, piece.to)}
          </span>
        ))}
        {shown.to < to && <i>and {counted(to - shown.to, "more character")}</i>}
        {kind !== "same" && ending === "" && <i>no line ending</i>}
      </code>
    </div>
  );
}

/** Each text is coloured whole, so that a change in the middle of a comment or a string looks like one. */
function useText(text: string, { path, language }: ManifestFile): Text {
  const { highlight } = usePage();
  const plain = useMemo(() => linesOf(text), [text]);
  const [coloured, setColoured] = useState<Text>();
  useEffect(() => {
    let wanted = text !== "" && text.length <= LONGEST_COLOURED;
    void highlight({ text, grammars: grammarCandidates(path, language) }, () => wanted).then(
      (tokens) => wanted && setColoured({ ...plain, tokens }),
    );
    return () => {
      wanted = false;
    };
  }, [plain]);
  return coloured?.starts === plain.starts ? coloured : plain;
}
