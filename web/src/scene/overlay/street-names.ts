import { type Box, middleOf } from "../../layout/box-tree";
import { pointAlong, type Road, roadAt } from "../../layout/route";
import { clamp } from "../camera/pose";
import { type Area, freeArea, NEAR_SHARE, type Viewpoint } from "../camera/viewpoint";
import type { City } from "../city";
import { type Measure, overlap, readingDirection, type Sign, shortened, within } from "./signs";

export interface StreetName extends Sign {
  readonly directory: number;
  /** Where on its road the name is, from 0 at the entrance to 1. */
  readonly station: number;
  /** The breadcrumbs name the whole city already, so its name is only painted on the road, where that is in view. */
  readonly painted: boolean;
  /** Other blocks hide its road, so it is drawn faint, not to be taken for their name. */
  readonly behind?: boolean;
}

interface Candidate {
  readonly directory: number;
  /** The side, in pixels, of a square as large as the directory's block. */
  readonly pixels: number;
}

/** A name appears when its block is this large, and stays until the block has shrunk well below that. */
const APPEARING_PIXELS = 74;
const STAYING_PIXELS = 58;
/** A name that is on screen already, such as `src`, is repeated for a block of this share of the canvas's height. */
const LEAST_REPEATED = 0.25;
/** A block between these shares of it is named even where other blocks hide most of its road. */
const LEAST_LANDMARK = 0.3;
const LARGEST_LANDMARK = 1.5;
/** What a name is worth over its own road, over its own buildings, and over others, where it would mislead. */
const OVER_GROUND = 3;
const OVER_OWN = 2;
const OVER_OTHERS = -1;
/** A name appears only where no other building is under it, and stays until they are under most of it. */
const CLEAR_ENOUGH = 5;
const CLEAR_TO_STAY = 1;
const SMALLEST_FONT_PIXELS = 105;
/** A new name needs this much room around it, and one on screen needs none. So none flickers. */
const APPEARING_MARGIN = 14;
const MOST_CANDIDATES = 160;
const MOST_NAMES = 48;
const SMALLEST_FONT = 11;
const LARGEST_FONT = 17;
const FONT_PER_DOUBLING = 1.5;
/** A name may be this many times as long as its road. */
const APPEARING_OVERHANG = 1.15;
const STAYING_OVERHANG = 1.5;
const STATIONS = [0.5, 0.35, 0.65, 0.2, 0.8, 0.08, 0.92];
const SIGHT_LINES = [-0.4, 0, 0.4];
const WHOLLY_CLEAR = SIGHT_LINES.length * OVER_GROUND;
const ROOT = 0;
const LONGEST_NAME = 32;

/**
 * Chooses the names to show, and where. Those of the last frame keep their places while they fit, and new ones take
 * what room is left, the largest blocks first.
 */
export function placeStreetNames(
  city: City,
  view: Viewpoint,
  measure: Measure,
  taken: readonly Sign[],
  before: readonly StreetName[],
): StreetName[] {
  const area = freeArea(view.lens);
  const candidates = candidatesIn(city, view, area);
  const shown = new Map(before.map((name) => [name.directory, name]));
  const placed: StreetName[] = [];
  const free = (name: StreetName, margin: number) =>
    within(name, area, margin / 2) &&
    !taken.some((other) => overlap(name, other, margin / 2)) &&
    !placed.some((other) => overlap(name, other, margin));

  const newcomers: Candidate[] = [];
  for (const candidate of candidates) {
    const last = shown.get(candidate.directory);
    const spot = new Spot(city, view, measure, candidate);
    const name = last && spot.nameAt(last.station, [last.text], STAYING_OVERHANG);
    const behind = name !== undefined && spot.clarityOf(name) <= CLEAR_TO_STAY;
    if (name && free(name, 0) && (!behind || last.behind)) placed.push({ ...name, behind });
    else if (candidate.pixels >= APPEARING_PIXELS) newcomers.push(candidate);
  }

  for (const candidate of newcomers) {
    if (placed.length >= MOST_NAMES) break;
    const spot = new Spot(city, view, measure, candidate);
    const texts = textsOf(city, candidate.directory);
    const share = candidate.pixels / view.lens.height;
    if (share < LEAST_REPEATED && placed.some(({ text }) => texts.includes(text))) continue;
    let best: StreetName | undefined;
    let clearest =
      share >= LEAST_LANDMARK && share <= LARGEST_LANDMARK ? SIGHT_LINES.length * OVER_OTHERS : CLEAR_ENOUGH;
    if (candidate.directory === ROOT) clearest = WHOLLY_CLEAR - 1;
    for (const station of spot.stationsIn(area)) {
      const name = spot.nameAt(station, texts, APPEARING_OVERHANG);
      if (!name || !free(name, APPEARING_MARGIN)) continue;
      const clear = spot.clarityOf(name);
      if (clear > clearest) [best, clearest] = [name, clear];
      if (clear === WHOLLY_CLEAR) break;
    }
    if (best) placed.push({ ...best, behind: clearest <= CLEAR_TO_STAY });
  }
  return placed;
}

/** The search stops at groups of blocks that are too small or out of view, so the canvas bounds it, not the city. */
function candidatesIn({ blocks, layout }: City, view: Viewpoint, area: Area): Candidate[] {
  const sees = view.sees(area);
  const pixelsOf = (box: Box) => Math.sqrt((box.x1 - box.x0) * (box.z1 - box.z0)) * view.scaleAt(middleOf(box, 0));
  const worthy = (box: Box) => pixelsOf(box) >= STAYING_PIXELS && sees(box) !== "not";
  const candidates: Candidate[] = [];
  blocks.search(worthy, (box, directory) => {
    const ownsRoad = layout.roadDirectory[layout.directoryRoad[directory]] === directory;
    if (ownsRoad && worthy(box)) candidates.push({ directory, pixels: pixelsOf(box) });
  });
  return candidates.sort((a, b) => b.pixels - a.pixels).slice(0, MOST_CANDIDATES);
}

/** From the fullest to the shortest. A road that a chain of directories shares bears all their names. */
export function textsOf({ roster, layout }: City, directory: number): string[] {
  const names: string[] = [];
  const road = layout.directoryRoad[directory];
  for (let at = directory; layout.directoryRoad[at] === road; at = roster.parents[at]) {
    names.unshift(shortened(roster.directories[at].name, LONGEST_NAME));
  }
  const last = names[names.length - 1];
  const texts = [names.join("/"), `${names[0]}/…/${last}`, `…/${last}`];
  return names.length === 1
    ? names
    : texts.filter((text) => text.length <= Math.min(texts[0].length, LONGEST_NAME + 2));
}

/** One directory's road, as it is seen now. */
class Spot {
  private readonly road: Road;

  constructor(
    private readonly city: City,
    private readonly view: Viewpoint,
    private readonly measure: Measure,
    private readonly candidate: Candidate,
  ) {
    this.road = roadAt(city.layout, city.layout.directoryRoad[candidate.directory]);
  }

  /** Stations spread over the stretch of the road that is near the view. */
  stationsIn({ left, top, right, bottom }: Area): number[] {
    const { start, direction, length } = this.road;
    const stations = [left, right].flatMap((x) =>
      [top, bottom].map((y) => {
        const ground = this.view.groundAt({ x, y });
        return clamp(((ground.x - start.x) * direction.x + (ground.z - start.z) * direction.z) / length, 0, 1);
      }),
    );
    const [first, last] = [Math.min(...stations), Math.max(...stations)];
    const shares = this.candidate.directory === ROOT ? STATIONS.toSorted((a, b) => a - b) : STATIONS;
    return shares.map((share) => first + (last - first) * share);
  }

  nameAt(station: number, texts: readonly string[], overhang: number): StreetName | undefined {
    const { road, view } = this;
    const { directory, pixels } = this.candidate;
    const ground = pointAlong(road, station * road.length);
    if (view.remoteness(ground) <= NEAR_SHARE) return undefined;
    const middle = view.project(ground);
    const ahead = view.project(pointAlong(road, station * road.length + 1));
    const room = 2 * Math.min(station, 1 - station) * road.length * Math.hypot(ahead.x - middle.x, ahead.y - middle.y);
    const size = clamp(
      SMALLEST_FONT + FONT_PER_DOUBLING * Math.log2(pixels / SMALLEST_FONT_PIXELS),
      SMALLEST_FONT,
      directory === ROOT ? SMALLEST_FONT : LARGEST_FONT,
    );
    const text = texts.find((text) => this.measure(text) * size <= room * overhang);
    if (text === undefined) return undefined;
    return {
      directory,
      station,
      painted: directory === ROOT,
      text,
      middle,
      size,
      along: readingDirection(middle, ahead),
      width: this.measure(text) * size,
    };
  }

  clarityOf({ middle, along, width }: Sign): number {
    const { roster, buildings } = this.city;
    const { firstFile, endFile } = roster.directories[this.candidate.directory];
    let clarity = 0;
    for (const share of SIGHT_LINES) {
      const point = { x: middle.x + along.x * width * share, y: middle.y + along.y * width * share };
      const hit = buildings.firstHit(this.view.rayThrough(point));
      if (hit < 0) clarity += OVER_GROUND;
      else if (roster.files[hit] >= firstFile && roster.files[hit] < endFile) clarity += OVER_OWN;
      else clarity += OVER_OTHERS;
    }
    return clarity;
  }
}
