import type { Tree } from "../manifest/tree";

/** As a count of lines: the file does not exist. */
export const ABSENT = -1;

/**
 * Another state of a city on the same ground. Arrays have an entry for each file of `tree`, and are compared by
 * identity. A new tree is laid out, and nothing else is.
 */
export interface Staging {
  /** Every file that needs a plot. Its manifest's sizes decide the footprints and the scale of heights. */
  readonly tree: Tree;
  /** Heights follow these. A file that is `ABSENT` leaves its plot vacant. */
  readonly lines: Int32Array;
  /** What a building has lost since these counts is a ghost above its roof, and what it has gained stands out. */
  readonly linesBefore?: Int32Array;
  /** 0xRRGGBB in place of the mapping's colour, or -1. */
  readonly tints?: Int32Array;
  /** Files without a flag are dimmed. It gives way to a search and to a tracing. */
  readonly lit?: Uint8Array;
  /** Files that are named at any distance, as far as there is room. The first go first. */
  readonly named?: readonly number[];
  /** `tree` has all of today's files, as they are today, so a tracing holds for it too. */
  readonly extendsToday?: boolean;
  /** Files that flash as this state arrives. */
  readonly touched?: Iterable<number>;
  /** Files that fly from another's plot as this state arrives: the file, then the one that it was. */
  readonly moved?: ReadonlyMap<number, number>;
}
