import { middleOf } from "../../layout/box-tree";
import { pointAlong, roadAt } from "../../layout/route";
import { baseName } from "../../manifest/tree";
import type { Viewpoint } from "../camera/viewpoint";
import { type City, namesakeOf, placeOf } from "../city";
import { isUnmatched } from "../looks";
import { placeEndNames } from "../overlay/end-names";
import { roofNameOf } from "../overlay/roof-names";
import {
  HALF_HEIGHT,
  type Measure,
  overlap,
  PADDING_ALONG,
  readingDirection,
  type Sign,
  shortened,
} from "../overlay/signs";
import { placeStreetNames, textsOf } from "../overlay/street-names";
import type { ArcEnd } from "../overview";
import type { Picture } from "../picture";
import { type Markup, rounded, tag } from "./markup";
import { buildingPaint } from "./paint";

/** Small print is for zooming in on. Below this size it would only be noise. */
const SMALLEST_PRINT = 2.2;
const LARGEST_PRINT = 11;
const LONGEST_NAME = 24;
/** The share of a roof or a road that its name may take. */
const FILL = 0.86;
const ROAD_FILL = 0.62;
const PLATE_OPACITY = 0.86;
/** From the middle of a line of text down to its baseline, as a share of its size. */
const BASELINE = 0.35;
/** Of 255. A brighter roof has dark print. */
const BRIGHT = 135;

/** Plates for the names that the page would show at this size, and small print for the other streets and the roofs. */
export function planNames(picture: Picture, view: Viewpoint, measure: Measure, ends: readonly ArcEnd[]): Markup {
  const { city, scenery, selected, named } = picture;
  const marked = placeEndNames(view, measure, ends);
  for (const building of new Set([...(selected?.kind === "file" ? [selected.index] : []), ...named])) {
    // On the roof, a plate would hide the colour that the building is named for.
    const box = city.buildings.box(building);
    const usual = roofNameOf(city, view, measure, building);
    const { x, y } = view.project({ ...middleOf(box, 0), z: box.z0 });
    const name = { ...usual, middle: { x, y: y - HALF_HEIGHT * usual.size - 1 } };
    if (!marked.some((other) => overlap(name, other, 1))) marked.push(name);
  }
  const streets = placeStreetNames(city, view, measure, marked, []);
  const plates = [...streets, ...marked];
  const plated = new Set(streets.map(({ directory }) => directory));
  const isClear = (sign: Sign) => sign.size >= SMALLEST_PRINT && !plates.some((other) => overlap(sign, other, 0));

  const paint = buildingPaint(picture);
  const roofs = [...city.heights.keys()].flatMap((building) => {
    const sign =
      city.heights[building] > 0 && !isUnmatched(picture.looks, building) && roofPrint(city, view, measure, building);
    return sign && isClear(sign) ? print(sign, isBright(paint(building)) ? "#10141c" : "#f4f7fc") : [];
  });
  const lanes = [...city.roster.directories.keys()]
    .filter(
      (directory) =>
        namesakeOf(city, directory) === directory && !plated.has(directory) && !city.works?.vacant[directory],
    )
    .map((directory) => roadPrint(city, view, measure, directory))
    .filter(isClear)
    .map((sign) => print(sign, city.layout.kind === "streets" ? scenery.marking : scenery.ink));
  // The names let the pointer through to the buildings, whose titles a browser shows.
  return tag("g", { id: "names", "font-weight": 600, "text-anchor": "middle", "pointer-events": "none" }, [
    tag("g", { opacity: 0.8 }, roofs),
    ...lanes,
    ...streets.flatMap((sign) => [plate(sign, scenery.halo), print(sign, scenery.ink)]),
    ...marked.flatMap((sign) => [plate(sign, scenery.ink), print(sign, scenery.halo)]),
  ]);
}

function roofPrint(city: City, view: Viewpoint, measure: Measure, building: number): Sign | undefined {
  const box = city.buildings.box(building);
  const [across, down] = [(box.x1 - box.x0) * view.scale * FILL, (box.z1 - box.z0) * view.scale * FILL];
  if (Math.max(across, down) < 2 * SMALLEST_PRINT) return undefined;
  const text = shortened(baseName(placeOf(city, { kind: "file", index: building }).path), LONGEST_NAME);
  const size = Math.min(LARGEST_PRINT, across / measure(text), down);
  return { text, size, middle: view.project(middleOf(box, 0)), along: { x: 1, y: 0 }, width: measure(text) * size };
}

function roadPrint(city: City, view: Viewpoint, measure: Measure, directory: number): Sign {
  const road = roadAt(city.layout, city.layout.directoryRoad[directory]);
  const length = road.length * (1 - (city.works?.unbuilt[city.layout.directoryRoad[directory]] ?? 0));
  const [text = ""] = textsOf(city, directory);
  const size = Math.min(
    LARGEST_PRINT,
    road.width * view.scale * ROAD_FILL,
    (length * view.scale * FILL) / measure(text),
  );
  const [middle, end] = [length / 2, length].map((distance) => view.project(pointAlong(road, distance)));
  return { text, size, middle, along: readingDirection(middle, end), width: measure(text) * size };
}

function print(sign: Sign, fill: string): Markup {
  const { text, size, middle } = sign;
  return tag(
    "text",
    { x: middle.x, y: middle.y + BASELINE * size, "font-size": size, fill, transform: turn(sign) },
    text,
  );
}

function plate(sign: Sign, fill: string): Markup {
  const [width, height] = [sign.width + 2 * PADDING_ALONG * sign.size, 2 * HALF_HEIGHT * sign.size];
  const place = { x: sign.middle.x - width / 2, y: sign.middle.y - height / 2, width, height, rx: height / 4 };
  return tag("rect", { ...place, fill, opacity: PLATE_OPACITY, transform: turn(sign) });
}

function turn({ along, middle }: Sign): string | undefined {
  const degrees = Math.round((Math.atan2(along.y, along.x) * 180) / Math.PI);
  return degrees === 0 ? undefined : `rotate(${degrees} ${rounded(middle.x)} ${rounded(middle.y)})`;
}

function isBright(css: string): boolean {
  const [red, green, blue] = [1, 3, 5].map((at) => Number.parseInt(css.slice(at, at + 2), 16));
  return 0.3 * red + 0.59 * green + 0.11 * blue > BRIGHT;
}
