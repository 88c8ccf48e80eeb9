import { type Box, middleOf } from "../../layout/box-tree";
import { homePose } from "../camera/pose";
import { Viewpoint } from "../camera/viewpoint";
import { boxOf, groundOf, placeOf } from "../city";
import type { Measure } from "../overlay/signs";
import { Traffic } from "../overlay/traffic";
import type { Shown } from "../view";
import { bandOf, type Caption, svgOf } from "./caption";
import { groundPlanOf } from "./ground-plan";
import { type Attributes, type Markup, tag } from "./markup";
import { blockPaint, buildingPaint, GHOST_OPACITY } from "./paint";
import { planArcs } from "./plan-arcs";
import { planNames } from "./plan-names";

/** The longer side of the ground, and the least width of the sheet, in the SVG's pixels. */
const SIDE = 1400;
const LEAST_WIDTH = 1000;
const MARGIN = 36;
/** A city of a few files is drawn no larger than this many pixels to a unit. */
const LARGEST_SCALE = 14;
const EDGE_OPACITY = 0.25;
const KERB = 0.5;
const PARK_RADIUS = 1.8;
const SELECTION_WIDTH = 2;

/** The whole city from above as an SVG document. Each building is a rectangle with its path as its title. */
export function planOf({ picture, view: screen }: Shown, caption: Caption, measure: Measure): string {
  const { city, scenery, selected } = picture;
  const view = fromAbove(groundOf(city.layout));
  const { width, height } = view.lens;
  const rect = (box: Box, attributes: Attributes = {}, title?: string): Markup => {
    const middle = view.project(middleOf(box, 0));
    const [across, down] = [(box.x1 - box.x0) * view.scale, (box.z1 - box.z0) * view.scale];
    const place = { x: middle.x - across / 2, y: middle.y - down / 2, width: across, height: down };
    return tag("rect", { ...place, ...attributes }, title === undefined ? [] : tag("title", {}, title));
  };

  const { blocks, parks, roads } = groundPlanOf(city);
  const streets = roads.map((box) => rect(box));
  const hairline = Math.min(1, view.scale / 4);
  const border = { stroke: scenery.border, "stroke-width": hairline };
  const ground = [
    rect(groundOf(city.layout), { fill: scenery.ground, ...border }),
    tag(
      "g",
      city.layout.kind === "districts" ? border : {},
      blocks.map(({ box, level }) => rect(box, { fill: blockPaint(picture, level) })),
    ),
    tag(
      "g",
      { fill: scenery.lawn },
      parks.map((box) => rect(box, { rx: PARK_RADIUS * view.scale })),
    ),
    // All kerbs lie under all asphalt, so that none crosses a junction.
    tag("g", { fill: "none", stroke: scenery.pavement, "stroke-width": KERB * view.scale }, streets),
    tag("g", { fill: scenery.asphalt }, streets),
  ];

  const paint = buildingPaint(picture);
  const buildings = [...city.heights.keys()]
    .filter((building) => city.heights[building] > 0)
    .map((index) => {
      const fill = paint(index);
      const ghost = city.works?.standing[index] === 0 && {
        "fill-opacity": GHOST_OPACITY,
        stroke: fill,
        "stroke-opacity": 1,
      };
      return rect(city.buildings.box(index), { fill, ...ghost }, placeOf(city, { kind: "file", index }).path);
    });

  const traffic = new Traffic(() => {});
  const arcs = planArcs(traffic.strokes(picture, screen, undefined), view, scenery);
  const outline = { id: "selection", fill: "none", stroke: scenery.accent, "stroke-width": SELECTION_WIDTH };
  // A plan shows no heights.
  const band = bandOf(
    { ...caption, legend: caption.legend.filter(({ property }) => property !== "Height") },
    width,
    measure,
  );
  return svgOf(width, height + band.height, [
    tag("title", {}, caption.title),
    tag("rect", { width, height, fill: scenery.sky }),
    tag("g", { id: "ground" }, ground),
    tag(
      "g",
      { id: "buildings", stroke: scenery.shadow, "stroke-opacity": EDGE_OPACITY, "stroke-width": hairline },
      buildings,
    ),
    ...(selected ? [rect(boxOf(city, selected), outline)] : []),
    arcs,
    planNames(picture, view, measure, traffic.ends(picture) ?? []),
    tag("g", { transform: `translate(0 ${height})` }, band.markup),
  ]);
}

function fromAbove({ x0, z0, x1, z1 }: Box): Viewpoint {
  const scale = Math.min(LARGEST_SCALE, SIDE / Math.max(x1 - x0, z1 - z0));
  const width = Math.max(LEAST_WIDTH, Math.ceil((x1 - x0) * scale) + 2 * MARGIN);
  const height = Math.ceil((z1 - z0) * scale) + 2 * MARGIN;
  const insets = { left: 0, top: 0, right: 0, bottom: 0 };
  return new Viewpoint(
    { ...homePose, span: height / scale, azimuth: 0, tilt: 0 },
    { width, height, projection: "isometric", insets },
  );
}
