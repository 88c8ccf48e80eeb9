import { type Lots, SLACK } from "./lots";

/** The lots from `from` up to `end` of a sequence, side by side. */
export interface Row {
  readonly from: number;
  readonly end: number;
  readonly thickness: number;
  readonly length: number;
  /** The least ground that its lots can take. */
  readonly area: number;
}

const THINNING_STEPS = 5;

/**
 * Takes lots in order for as long as they fit in `limit` and fill the row well, as a strip treemap does. The row
 * is empty if the first lot cannot be made narrow enough. In `sequence`, all buildings come before any group.
 */
export function takeRow(lots: Lots, sequence: readonly number[], from: number, limit: number): Row {
  const { buildings, leastFront, leastReach, area: areas } = lots;
  let thickness = 0;
  let length = 0;
  let area = 0;
  let end = from;
  // Most of a layout's time is spent in this loop, which is why buildings skip the search among shapes.
  for (; end < sequence.length; end++) {
    const lot = sequence[end];
    if (lot >= buildings) return withGroups(lots, sequence, { from, end, thickness, length, area }, limit);
    if (length + leastFront[lot] > limit + SLACK) break;
    if (leastReach[lot] > thickness) thickness = leastReach[lot];
    length += leastFront[lot];
    area += areas[lot];
  }
  return { from, end, thickness, length, area };
}

/** Goes on from a row of buildings with the groups that follow, then makes it as thin as its length allows. */
function withGroups(lots: Lots, sequence: readonly number[], start: Row, limit: number): Row {
  let { end, thickness, length, area } = start;
  let thinnest = thickness;
  for (; end < sequence.length; end++) {
    const lot = sequence[end];
    const front = lots.frontWithin(lot, thickness);
    if (lots.leastReach[lot] <= thickness && length + front <= limit + SLACK) {
      length += front;
    } else {
      const wanted = Math.max(lots.naturalReach[lot], end === start.from ? lots.reachFor(lot, limit) : 0);
      const emptier = (area + lots.area[lot]) * thickness < area * wanted;
      if (wanted === Number.POSITIVE_INFINITY || wanted <= thickness || emptier) break;
      const longer = lengthOf(lots, sequence, start, end + 1, wanted);
      if (longer > limit + SLACK) break;
      thickness = wanted;
      length = longer;
    }
    area += lots.area[lot];
    thinnest = Math.max(thinnest, lots.leastReach[lot]);
  }
  if (end === start.end) return start;

  let tooThin = Math.max(thinnest, area / limit);
  if (lengthOf(lots, sequence, start, end, tooThin) <= limit) thickness = tooThin;
  for (let step = 0; step < THINNING_STEPS && tooThin < thickness; step++) {
    const middle = (tooThin + thickness) / 2;
    if (lengthOf(lots, sequence, start, end, middle) <= limit) thickness = middle;
    else tooThin = middle;
  }
  let used = start.thickness;
  for (let at = start.end; at < end; at++) used = Math.max(used, lots.reachWithin(sequence[at], thickness));
  return { from: start.from, end, thickness: used, length: lengthOf(lots, sequence, start, end, used), area };
}

function lengthOf(lots: Lots, sequence: readonly number[], start: Row, end: number, reach: number): number {
  let { length } = start;
  for (let at = start.end; at < end; at++) length += lots.frontWithin(sequence[at], reach);
  return length;
}
