import { type Box, cornersOf } from "../../layout/box-tree";
import type { Area, Viewpoint } from "../camera/viewpoint";
import type { Point } from "../view";

/** A name as it lies on the canvas: a rectangle about `middle`, turned so that it reads along `along`. */
export interface Sign {
  readonly text: string;
  readonly middle: Point;
  /** A unit vector that never points left, so that text is never upside down. */
  readonly along: Point;
  readonly width: number;
  readonly size: number;
}

/** Gives the width of a text at a font size of one pixel. */
export type Measure = (text: string) => number;

/** The room that a sign takes around its letters, as shares of its font size. */
export const PADDING_ALONG = 0.5;
export const HALF_HEIGHT = 0.76;

export function readingDirection(from: Point, to: Point): Point {
  const length = Math.hypot(to.x - from.x, to.y - from.y) || 1;
  const [x, y] = [(to.x - from.x) / length, (to.y - from.y) / length];
  // An upright road reads from the bottom up. The bias keeps rounding from flipping it to and fro.
  return x - 0.02 * y < 0 ? { x: -x, y: -y } : { x, y };
}

/** Half the length of a sign's shadow on a unit axis. */
function halfExtent({ along, width, size }: Sign, axis: Point): number {
  const lengthwise = Math.abs(along.x * axis.x + along.y * axis.y);
  const crosswise = Math.abs(along.x * axis.y - along.y * axis.x);
  return (width / 2 + size * PADDING_ALONG) * lengthwise + size * HALF_HEIGHT * crosswise;
}

/** Two rectangles are apart exactly when the direction of one of their sides separates them. */
export function overlap(a: Sign, b: Sign, margin: number): boolean {
  const [dx, dy] = [b.middle.x - a.middle.x, b.middle.y - a.middle.y];
  const meetOn = (axis: Point) =>
    Math.abs(dx * axis.x + dy * axis.y) < halfExtent(a, axis) + halfExtent(b, axis) + margin;
  const meetBy = ({ along }: Sign) => meetOn({ x: -along.y, y: along.x }) && meetOn(along);
  return meetBy(a) && meetBy(b);
}

export function within(sign: Sign, area: Area, margin: number): boolean {
  const { x, y } = sign.middle;
  const across = halfExtent(sign, { x: 1, y: 0 }) + margin;
  const down = halfExtent(sign, { x: 0, y: 1 }) + margin;
  return x - across >= area.left && x + across <= area.right && y - down >= area.top && y + down <= area.bottom;
}

/** A blank sign that covers a box. */
export function signAround(view: Viewpoint, box: Box): Sign {
  const corners = cornersOf(box).map((corner) => view.project(corner));
  const [xs, ys] = [corners.map(({ x }) => x), corners.map(({ y }) => y)];
  const [left, top, right, bottom] = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const size = (bottom - top) / 2 / HALF_HEIGHT;
  const middle = { x: (left + right) / 2, y: (top + bottom) / 2 };
  return { text: "", middle, along: { x: 1, y: 0 }, width: right - left - 2 * PADDING_ALONG * size, size };
}

export function covers(sign: Sign, point: Point): boolean {
  return overlap(sign, { text: "", middle: point, along: sign.along, width: 0, size: 0 }, 0);
}

const graphemes = typeof Intl.Segmenter === "function" ? new Intl.Segmenter() : undefined;

/** Drops the middle of a long name, and never splits a letter from its marks. */
export function shortened(name: string, most: number): string {
  if (name.length <= most) return name;
  const letters = graphemes ? Array.from(graphemes.segment(name), ({ segment }) => segment) : [...name];
  if (letters.length <= most) return name;
  const kept = Math.floor((most - 1) / 2);
  return `${letters.slice(0, most - 1 - kept).join("")}…${letters.slice(-kept).join("")}`;
}
