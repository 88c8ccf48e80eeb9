import { type Box, middleOf } from "../../layout/box-tree";
import { nameAmong } from "../../manifest/paths";
import { freeArea, type Viewpoint } from "../camera/viewpoint";
import { type City, placeOf, type Site } from "../city";
import { spotlightOn, standsInFront } from "../spotlight";
import type { Point } from "../view";
import { type Measure, overlap, type Sign, shortened, within } from "./signs";

export interface RoofName extends Sign {
  readonly building: number;
  /** The middle of the roof, which the name may stand well above. */
  readonly roof: Point;
}

/** A file is named when its roof is this many pixels across, and until it has shrunk well below that. */
const APPEARING_PIXELS = 54;
const STAYING_PIXELS = 46;
const APPEARING_MARGIN = 6;
const FONT = 11;
const LIFT = 24;
const DROP = 13;
const LONGEST_NAME = 24;
const MOST_CANDIDATES = 140;
/** From further out than where a roof of this size is named, no roof is, so that the search stays short. */
const LARGEST_USUAL_ROOF = 14;

/** Names the files whose roofs are large and in plain view, in the room that `taken` leaves. */
export function placeRoofNames(
  city: City,
  view: Viewpoint,
  measure: Measure,
  taken: readonly Sign[],
  selected: Site | undefined,
  before: readonly RoofName[],
): RoofName[] {
  if (view.scale * LARGEST_USUAL_ROOF < STAYING_PIXELS) return [];
  const shown = new Set(before.map((name) => name.building));
  const sees = view.sees(freeArea(view.lens));
  const candidates: { building: number; pixels: number; stays: boolean }[] = [];
  city.buildings.search(
    (box) => roofPixels(view, box) >= STAYING_PIXELS && sees(box) !== "not",
    (box, building) => {
      const [pixels, stays] = [roofPixels(view, box), shown.has(building)];
      if (pixels >= (stays ? STAYING_PIXELS : APPEARING_PIXELS) && sees(box) !== "not") {
        candidates.push({ building, pixels, stays });
      }
    },
  );
  candidates.sort((a, b) => Number(b.stays) - Number(a.stays) || b.pixels - a.pixels);

  const spotlight = spotlightOn(city, selected, view);
  const placed: RoofName[] = [];
  for (const { building, stays } of candidates.slice(0, MOST_CANDIDATES)) {
    if (spotlight && standsInFront(spotlight, city.buildings.box(building))) continue;
    const name = roofNameOf(city, view, measure, building);
    if (city.buildings.firstHit(view.rayThrough(name.middle)) !== building) continue;
    const inTheWay = (other: Sign) => overlap(name, other, stays ? 0 : APPEARING_MARGIN);
    if (within(name, freeArea(view.lens), 0) && !taken.some(inTheWay) && !placed.some(inTheWay)) placed.push(name);
  }
  return placed;
}

/** A roof too small to bear its name has the name above it. Arcs come from above, so among them it goes below. */
export function roofNameOf(
  city: City,
  view: Viewpoint,
  measure: Measure,
  building: number,
  { amongArcs = false, rivals = [] }: { amongArcs?: boolean; rivals?: readonly string[] } = {},
): RoofName {
  const box = city.buildings.box(building);
  const { x, y } = view.project(middleOf(box, 1));
  const lift = roofPixels(view, box) < STAYING_PIXELS / 2 ? LIFT : 0;
  const middle = { x, y: amongArcs ? y + DROP : y - lift };
  const text = shortened(nameAmong(placeOf(city, { kind: "file", index: building }).path, rivals), LONGEST_NAME);
  return { building, roof: { x, y }, text, middle, along: { x: 1, y: 0 }, width: measure(text) * FONT, size: FONT };
}

function roofPixels(view: Viewpoint, box: Box): number {
  return Math.sqrt((box.x1 - box.x0) * (box.z1 - box.z0)) * view.scaleAt(middleOf(box, 1));
}
