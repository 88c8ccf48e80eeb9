import type { Chronicle } from "./chronicle";

/** What one commit did to one file. */
export interface Deed {
  readonly edition: number;
  readonly kind: "added" | "edited" | "moved" | "deleted";
  /** The change in lines. Undefined while either side is an estimate. */
  readonly growth: number | undefined;
}

/** The edition before one in its file's life, under its old name if need be, or -1. */
function before(chronicle: Chronicle, edition: number): number {
  const path = chronicle.origins.get(edition) ?? chronicle.pathOf[edition];
  const earlier = chronicle.editionAt(path, chronicle.commitOf[edition] - 1);
  // A name that is used again after a rename starts afresh.
  return earlier >= 0 && isDeparture(chronicle, earlier) ? -1 : earlier;
}

function after(chronicle: Chronicle, edition: number): number {
  const editions = chronicle.editionsOf(chronicle.pathOf[edition]);
  const later = editions[editions.indexOf(edition) + 1];
  if (later === undefined || chronicle.origins.has(later)) return -1;
  return isDeparture(chronicle, later) ? later + 1 : later;
}

/** Whether an edition is the end of a path whose file moved elsewhere. The next edition is its arrival. */
export function isDeparture(chronicle: Chronicle, edition: number): boolean {
  return chronicle.origins.has(edition + 1);
}

/** Every edition of the file that one edition belongs to, under all its names, oldest first. */
export function lifeOf(chronicle: Chronicle, edition: number): number[] {
  const start = isDeparture(chronicle, edition) ? edition + 1 : edition;
  const life: number[] = [];
  for (let at = start; at >= 0; at = before(chronicle, at)) life.push(at);
  life.reverse();
  for (let at = after(chronicle, start); at >= 0; at = after(chronicle, at)) life.push(at);
  return life;
}

function deedOf(chronicle: Chronicle, edition: number): Deed {
  const earlier = before(chronicle, edition);
  const stood = chronicle.stands(earlier);
  const isExact = chronicle.isExact(edition) && (!stood || chronicle.isExact(earlier));
  const growth = isExact ? chronicle.lines[edition] - (stood ? chronicle.lines[earlier] : 0) : undefined;
  if (!chronicle.stands(edition)) return { edition, kind: "deleted", growth };
  return { edition, kind: chronicle.origins.has(edition) ? "moved" : stood ? "edited" : "added", growth };
}

export function deedsOf(chronicle: Chronicle, commit: number): Deed[] {
  const deeds: Deed[] = [];
  for (let edition = chronicle.firstEdition[commit]; edition < chronicle.firstEdition[commit + 1]; edition++) {
    if (!isDeparture(chronicle, edition)) deeds.push(deedOf(chronicle, edition));
  }
  return deeds;
}
