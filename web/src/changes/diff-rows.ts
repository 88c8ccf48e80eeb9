import { lastWhere } from "../text/line-index";
import type { FileDiff, Hunk } from "./comparison";

/** A text, and where each of its lines starts. The last start is the end of the text. */
export interface Lines {
  readonly text: string;
  readonly starts: readonly number[];
}

/** Lines count from 0. A fold stands for `count` unchanged lines, and is named by its first line before. */
export interface DiffRow {
  readonly kind: "same" | "removed" | "added" | "fold";
  readonly before: number;
  readonly after: number;
  readonly count: number;
  /** The index of the hunk that a removed or added line is in. */
  readonly hunk?: number;
}

export interface DiffRows {
  readonly count: number;
  /** The first row of each hunk. */
  readonly hunkRows: readonly number[];
  at(row: number): DiffRow;
}

const CONTEXT = 3;
/** A fold takes a row itself. */
const FEWEST_FOLDED = 4;
/** Two lines with less than this in common are not one line that was edited. */
const LEAST_ALIKE = 0.4;

export function linesOf(text: string): Lines {
  const starts = [0];
  for (let feed = text.indexOf("\n"); feed >= 0; feed = text.indexOf("\n", feed + 1)) starts.push(feed + 1);
  if (starts.at(-1) !== text.length) starts.push(text.length);
  return { text, starts };
}

/** Where a line starts and ends, without its line ending. */
export function spanOf({ text, starts }: Lines, line: number): { from: number; to: number } {
  const [from, end] = [starts[line], starts[line + 1]];
  const ending = text.endsWith("\r\n", end) ? 2 : Number(text[end - 1] === "\n");
  return { from, to: Math.max(from, end - ending) };
}

/** A unified diff, as runs of rows, so that its size costs nothing. `isOpen` is asked of each fold. */
export function diffRows(hunks: FileDiff["hunks"], linesBefore: number, isOpen: (fold: number) => boolean): DiffRows {
  const runs: (DiffRow & { readonly row: number })[] = [];
  const hunkRows: number[] = [];
  let [row, before, after] = [0, 0, 0];
  function add(kind: DiffRow["kind"], count: number, hunk?: number): void {
    if (count === 0) return;
    runs.push({ kind, before, after, count, hunk, row });
    row += kind === "fold" ? 1 : count;
    if (kind !== "added") before += count;
    if (kind !== "removed") after += count;
  }
  function addUnchanged(count: number, lead: number, trail: number): void {
    const folded = count - lead - trail;
    if (hunks.length === 0 || folded < FEWEST_FOLDED || isOpen(before + lead)) add("same", count);
    else {
      add("same", lead);
      add("fold", folded);
      add("same", trail);
    }
  }
  hunks.forEach((hunk, index) => {
    addUnchanged(hunk.before - before, index === 0 ? 0 : CONTEXT, CONTEXT);
    hunkRows.push(row);
    add("removed", hunk.removed, index);
    add("added", hunk.added, index);
  });
  addUnchanged(linesBefore - before, CONTEXT, 0);

  return {
    count: row,
    hunkRows,
    at(wanted) {
      const { row: first, ...run } = runs[lastWhere(runs.length, (at) => runs[at].row <= wanted)];
      const steps = wanted - first;
      return {
        ...run,
        before: run.kind === "added" ? run.before : run.before + steps,
        after: run.kind === "removed" ? run.after : run.after + steps,
      };
    },
  };
}

/** The part of a line that differs from its counterpart, where a hunk replaces each of its lines with a like one. */
export function editedPart(row: DiffRow, hunk: Hunk, before: Lines, after: Lines): [number, number] | undefined {
  if (hunk.removed !== hunk.added) return undefined;
  const place = row.kind === "removed" ? row.before - hunk.before : row.after - hunk.after;
  const [was, is] = [spanOf(before, hunk.before + place), spanOf(after, hunk.after + place)];
  const [shorter, longer] = [was.to - was.from, is.to - is.from].sort((a, b) => a - b);
  let [head, tail] = [0, 0];
  while (head < shorter && before.text[was.from + head] === after.text[is.from + head]) head++;
  while (head + tail < shorter && before.text[was.to - 1 - tail] === after.text[is.to - 1 - tail]) tail++;
  if (head + tail < LEAST_ALIKE * longer) return undefined;
  // Whole words, which also keeps the halves of a surrogate pair together.
  const inWord = (at: number) => /[\w\u0080-\uffff]/.test(before.text[at]);
  while (head > 0 && inWord(was.from + head - 1)) head--;
  while (tail > 0 && inWord(was.to - tail)) tail--;
  const { from, to } = row.kind === "removed" ? was : is;
  return from + head < to - tail ? [from + head, to - tail] : undefined;
}
