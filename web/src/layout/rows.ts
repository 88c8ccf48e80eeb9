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
 * is empty if the first lot cannot be made narrow enough.
 */
export function takeRow(lots: Lots, sequence: readonly number[], from: number, limit: number): Row {
  let thickness = 0;
  let thinnest = 0;
  let length = 0;
  let area = 0;
  let flexible = false;
  let end = from;
  for (; end < sequence.length; end++) {
    const lot = sequence[end];
    const alone = end === from;
    const wanted = alone ? Math.max(lots.naturalReach[lot], lots.reachFor(lot, limit)) : lots.naturalReach[lot];
    if (wanted === Number.POSITIVE_INFINITY) break;
    const front = lots.frontWithin(lot, thickness);
    const fits = lots.leastReach[lot] <= thickness && length + front <= limit + SLACK;
    if (fits) {
      length += front;
    } else {
      if (wanted <= thickness) break;
      const others = flexible ? lengthOf(lots, sequence, from, end, wanted) : length;
      const longer = others + lots.frontWithin(lot, wanted);
      const emptier = !lots.isBuilding(lot) && (area + lots.area[lot]) * thickness < area * wanted;
      if (longer > limit + SLACK || emptier) break;
      thickness = wanted;
      length = longer;
    }
    area += lots.area[lot];
    thinnest = Math.max(thinnest, lots.leastReach[lot]);
    flexible ||= !lots.isBuilding(lot);
  }
  if (!flexible) return { from, end, thickness, length, area };

  let tooThin = Math.max(thinnest, area / limit);
  if (lengthOf(lots, sequence, from, end, tooThin) <= limit) thickness = tooThin;
  for (let step = 0; step < THINNING_STEPS && tooThin < thickness; step++) {
    const middle = (tooThin + thickness) / 2;
    if (lengthOf(lots, sequence, from, end, middle) <= limit) thickness = middle;
    else tooThin = middle;
  }
  let used = 0;
  for (let at = from; at < end; at++) used = Math.max(used, lots.reachWithin(sequence[at], thickness));
  return { from, end, thickness: used, length: lengthOf(lots, sequence, from, end, used), area };
}

function lengthOf(lots: Lots, sequence: readonly number[], from: number, end: number, reach: number): number {
  let length = 0;
  for (let at = from; at < end; at++) length += lots.frontWithin(sequence[at], reach);
  return length;
}
