import { freeArea, NEAR_SHARE, type Viewpoint } from "../camera/viewpoint";
import type { ArcEnd } from "../overview";
import { HALF_HEIGHT, type Measure, overlap, PADDING_ALONG, type Sign, shortened, within } from "./signs";

const FONT = 10.5;
const LONGEST_NAME = 28;
/** Between a name and the dot that it belongs to. */
const GAP = 6;

/** Names the ends of the overview's arcs. Arcs come from above, so a name goes below its end, or else where it fits. */
export function placeEndNames(view: Viewpoint, measure: Measure, ends: readonly ArcEnd[]): Sign[] {
  const area = freeArea(view.lens);
  const placed: Sign[] = [];
  for (const { anchor, name } of ends) {
    if (view.remoteness(anchor) <= NEAR_SHARE) continue;
    const { x, y } = view.project(anchor);
    const text = shortened(name, LONGEST_NAME);
    const width = measure(text) * FONT;
    const [across, down] = [width / 2 + PADDING_ALONG * FONT + GAP, HALF_HEIGHT * FONT + GAP];
    const sign = [
      { x, y: y + down },
      { x: x + across, y },
      { x: x - across, y },
      { x, y: y - down },
    ]
      .map((middle): Sign => ({ text, middle, along: { x: 1, y: 0 }, width, size: FONT }))
      .find((spot) => within(spot, area, 0) && !placed.some((other) => overlap(spot, other, 1)));
    if (sign) placed.push(sign);
  }
  return placed;
}
