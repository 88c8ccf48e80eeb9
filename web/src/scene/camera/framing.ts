import { type Box, cornersOf, middleOf, type Vector } from "../../layout/box-tree";
import { boxOf, buildingsBelow, type City, groundOf, type Site } from "../city";
import type { Picture } from "../picture";
import { pointOfArc } from "../spans";
import { LEAST_SPAN } from "./pose";
import { freeArea, freeMiddle, type Viewpoint } from "./viewpoint";

const CITY_FILL = 0.94;
const BLOCK_FILL = 0.8;
const BUILDING_FILL = 0.45;
/** A flight stops this far out, so that a small place is seen among its neighbours. */
const NEIGHBOURHOOD_SPAN = 150;
const SMALLEST_CITY_SPAN = 70;
const TRACED_FILL = 0.78;
const TRACED_SPAN = 320;
/** Close enough to tell the arcs and the names of two neighbours apart. */
const CHAIN_SPAN = 80;
const FITTING_ROUNDS = 8;

export function frameCity(view: Viewpoint, city: City): Viewpoint {
  const around = (skyline: Vector[]) =>
    fitted(view, [...cornersOf(groundOf(city.layout)), ...skyline], CITY_FILL, SMALLEST_CITY_SPAN);
  return withSkyline(around, city, 0, city.buildings.count);
}

export function frameSite(view: Viewpoint, city: City, site: Site): Viewpoint {
  const corners = cornersOf(boxOf(city, site));
  if (site.kind === "file") return fitted(view, corners, BUILDING_FILL, NEIGHBOURHOOD_SPAN);
  if (site.index === 0) return frameCity(view, city);
  const around = (skyline: Vector[]) => fitted(view, [...corners, ...skyline], BLOCK_FILL, NEIGHBOURHOOD_SPAN);
  return withSkyline(around, city, ...buildingsBelow(city, site.index));
}

/** Fits the buildings that reach furthest toward each edge of the view, and the crowns of the arcs among them. */
export function frameTraced(view: Viewpoint, { city, matched, spans, tracing }: Picture): Viewpoint {
  const boxes = matched.map((building) => city.buildings.box(building));
  const outermost = [view.right, view.up].flatMap((axis) =>
    [1, -1].flatMap((sign) => {
      const outward = (box: Box) =>
        sign * (axis.x * box.x0 + axis.z * box.z0) + Math.max(0, sign * axis.y * box.height);
      return cornersOf(boxes.reduce((best, box) => (outward(box) > outward(best) ? box : best)));
    }),
  );
  const leastSpan = tracing?.bold && spans.length > 0 ? CHAIN_SPAN : TRACED_SPAN;
  return fitted(view, [...outermost, ...spans.map((span) => pointOfArc(span, 0.5))], TRACED_FILL, leastSpan);
}

/** Fits with the tallest building of a range, then again with those that reach furthest toward each edge. */
function withSkyline(
  around: (skyline: Vector[]) => Viewpoint,
  { buildings }: City,
  from: number,
  to: number,
): Viewpoint {
  const cornersOfMost = (measure: (box: Box) => number, toward?: Vector) => {
    let most = Number.NEGATIVE_INFINITY;
    let best = -1;
    buildings.search(
      (box, first, end) => first < to && end > from && measure(box) > most,
      (box, item) => {
        if (item >= from && item < to && measure(box) > most) [most, best] = [measure(box), item];
      },
      toward,
    );
    return best < 0 ? [] : cornersOf(buildings.box(best));
  };
  const tallest = cornersOfMost((box) => box.height);
  const view = around(tallest);
  const outermost = [view.right, view.up].flatMap((axis) =>
    [1, -1].flatMap((sign) => {
      const outward = (corner: Vector) => sign * (axis === view.up ? -view.project(corner).y : view.project(corner).x);
      const toward = { x: sign * axis.x, y: 0, z: sign * axis.z };
      return cornersOfMost((box) => Math.max(...cornersOf(box).map(outward)), toward);
    }),
  );
  return around([...tallest, ...outermost]);
}

/** Perspective has no closed form for this, but a few rounds of measuring and correcting converge from afar. */
function fitted(start: Viewpoint, points: readonly Vector[], fill: number, leastSpan: number): Viewpoint {
  const area = freeArea(start.lens);
  const [x0, x1] = extent(points.map((point) => point.x));
  const [z0, z1] = extent(points.map((point) => point.z));
  const height = extent(points.map((point) => point.y))[1];
  const { x, z } = middleOf({ x0, z0, x1, z1, height }, 0);
  let view = start.with({ x, z, span: Math.max(LEAST_SPAN, 2 * Math.hypot(x1 - x0, height, z1 - z0)) });
  for (let round = 0; round < FITTING_ROUNDS; round++) {
    const projected = points.map((point) => view.project(point));
    const [left, right] = extent(projected.map((point) => point.x));
    const [top, bottom] = extent(projected.map((point) => point.y));
    const excess =
      Math.max((right - left) / (area.right - area.left), (bottom - top) / (area.bottom - area.top)) / fill;
    const anchor = view.groundAt({ x: (left + right) / 2, y: (top + bottom) / 2 }, height / 2);
    const damped = view.convergence > 0 ? excess ** (2 / 3) : excess;
    view = view.with({ span: Math.max(leastSpan, view.pose.span * damped) }).holding(anchor, freeMiddle(view.lens));
  }
  return view;
}

function extent(values: readonly number[]): [number, number] {
  return [Math.min(...values), Math.max(...values)];
}
