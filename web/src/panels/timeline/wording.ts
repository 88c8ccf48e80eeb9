import { counted, formatCount, formatDate } from "../../mapping/metrics";
import type { Chronicle } from "../../timeline/chronicle";
import type { Totals } from "../../timeline/era";
import { isDeparture } from "../../timeline/lives";

export function dayOf(chronicle: Chronicle, commit: number): string {
  return formatDate(chronicle.times[commit]);
}

export function about(isExact: boolean, amount: number): string {
  return `${isExact ? "" : "≈ "}${formatCount(amount)}`;
}

export function linesIn({ lines, pending, missing }: Totals): string {
  return about(pending + missing === 0, lines);
}

export function summaryOf(totals: Totals): string {
  return `${counted(totals.files, "file")} · ${linesIn(totals)} ${totals.lines === 1 ? "line" : "lines"}`;
}

/** The newest tag at or before a commit. */
export function releaseAt({ annals }: Chronicle, commit: number): string | undefined {
  return annals.tags.findLast((tag) => tag.commit <= commit)?.name;
}

/** Why a path holds no file, given its latest edition, and the latest of its file under any name. */
export function absenceOf(chronicle: Chronicle, edition: number, elsewhere = -1): string {
  const { paths } = chronicle.annals;
  if (edition < 0) {
    return chronicle.stands(elsewhere)
      ? `It is still ${paths[chronicle.pathOf[elsewhere]]}.`
      : "It does not exist yet.";
  }
  const day = dayOf(chronicle, chronicle.commitOf[edition]);
  if (!isDeparture(chronicle, edition)) return `Deleted on ${day}.`;
  return `Moved to ${paths[chronicle.pathOf[edition + 1]]} on ${day}.`;
}
